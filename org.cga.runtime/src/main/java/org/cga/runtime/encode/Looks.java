package org.cga.runtime.encode;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.cga.runtime.encode.PreparedMaterial.MappedTexture;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.Texture;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.resource.Resource;

/**
 * Settles, once for each material and choice of UV sets, how faces with them are shown.
 * Thread-safe.
 */
final class Looks {
  private final Map<Request, Look> known = new ConcurrentHashMap<>();

  private final Preparation.UvSets kept;

  Looks(Preparation.UvSets kept) {
    this.kept = kept;
  }

  private record Request(Material ofFace, Material ofShape, int presentSets) {}

  /** A prepared material without its name. */
  record Appearance(Material properties, List<MappedTexture> textures) {}

  /** How one UV set of the output comes from one of the input. */
  private record Mapping(int source, ImagePlacement placement) {
    boolean movesLike(Mapping other) {
      return placement.equals(other.placement);
    }
  }

  /** An appearance, the UV sets that go with it, and how a corner gets them. */
  static final class Look {
    private final Appearance appearance;
    private final List<Integer> uvSets;
    private final List<Mapping> mappings;

    private Look(Appearance appearance, SortedMap<Integer, Mapping> mappings) {
      this.appearance = appearance;
      this.uvSets = List.copyOf(mappings.keySet());
      this.mappings = List.copyOf(mappings.values());
    }

    Appearance appearance() {
      return appearance;
    }

    List<Integer> uvSets() {
      return uvSets;
    }

    /** A channel is a place among the UV sets. */
    Vec2 uvOf(Corner corner, int channel) {
      Mapping mapping = mappings.get(channel);
      Vec2 uv = mapping.placement.apply(corner.uvs().get(mapping.source));
      boolean fits = Float.isFinite((float) uv.x()) && Float.isFinite((float) uv.y());
      return new Vec2(fits ? uv.x() : 0, fits ? uv.y() : 0);
    }
  }

  /** A bit for each UV set that the face has. */
  static int presentSets(Face face) {
    Uvs uvs = face.outline().get(0).uvs();
    int presentSets = 0;
    for (int set = 0; set < Uvs.SET_COUNT; set++) {
      presentSets |= uvs.has(set) ? 1 << set : 0;
    }
    return presentSets;
  }

  Look of(Face face, Material ofShape) {
    return known.computeIfAbsent(
        new Request(face.surface().material(), ofShape, presentSets(face)),
        request ->
            settle(request.ofFace.overriddenBy(request.ofShape), face.outline().get(0).uvs()));
  }

  private Look settle(Material material, Uvs present) {
    SortedMap<Integer, Mapping> mappings = new TreeMap<>();
    List<MappedTexture> textures = new ArrayList<>();
    for (TextureLayer layer : TextureLayer.values()) {
      int own = layer.uvSet();
      Optional<Resource> image = material.get(layer).image();
      if (image.isPresent() && (present.has(own) || present.has(0))) {
        Mapping mapping = mapping(material, layer, present.has(own) ? own : 0);
        boolean sharesFirstSet = own > 0 && !present.has(own) && mapping.movesLike(mappings.get(0));
        if (!sharesFirstSet) {
          mappings.put(own, mapping);
        }
        textures.add(new MappedTexture(layer, image.get(), sharesFirstSet ? 0 : own));
      } else if (present.has(own)) {
        mappings.put(own, mapping(Material.DEFAULT, layer, own));
      }
    }
    if (kept == Preparation.UvSets.NONE) {
      textures.clear();
    }
    if (kept != Preparation.UvSets.ALL) {
      mappings.keySet().retainAll(textures.stream().map(MappedTexture::uvSet).toList());
    }
    return new Look(new Appearance(withoutDefaults(material), textures), mappings);
  }

  private static Mapping mapping(Material material, TextureLayer layer, int source) {
    return new Mapping(source, ImagePlacement.of(material, layer));
  }

  private static Material withoutDefaults(Material material) {
    Texture color = material.get(TextureLayer.COLOR);
    Material plain =
        color.isRemote() ? Material.DEFAULT.with(TextureLayer.COLOR, color) : Material.DEFAULT;
    for (MaterialNumber property : MaterialNumber.values()) {
      double value = material.get(property);
      if (Double.isFinite(value) && value != property.defaultValue()) {
        plain = plain.with(property, value);
      }
    }
    for (MaterialText property : MaterialText.values()) {
      if (!material.get(property).equals(property.defaultValue())) {
        plain = plain.with(property, material.get(property));
      }
    }
    return plain;
  }
}
