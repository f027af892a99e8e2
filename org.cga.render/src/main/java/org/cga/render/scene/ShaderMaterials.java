package org.cga.render.scene;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Image;
import org.cga.runtime.encode.ImagePlacement;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.resource.Resource;

/** Translates materials for the shaders, and reads their textures. Thread-safe. */
public final class ShaderMaterials {
  private static final String PHYSICAL_SHADER = "CityEnginePBRShader";
  private static final int MOST_FINISHES_KEPT = 4096;
  private static final Set<TextureLayer> STANDARD_LAYERS =
      EnumSet.range(TextureLayer.COLOR, TextureLayer.NORMAL);
  private static final Set<TextureLayer> PHYSICAL_LAYERS =
      EnumSet.complementOf(EnumSet.range(TextureLayer.BUMP, TextureLayer.SPECULAR));

  /** The layers are those that have texture coordinates, as bits by UV set. */
  private record Use(Material own, Material override, int layers) {}

  /** An alpha channel that hides nothing would only make a face slow to draw. */
  private record Picture(Image image, boolean hasAlpha, boolean hasIdleAlpha) {}

  private final ContentLoader loader;
  private final Map<Use, BatchMaterial> finishes = new HashMap<>();
  private final Map<Resource, Optional<Picture>> pictures = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Integer> ruleColors = new ConcurrentHashMap<>();

  /** Of the files behind this scene's buffers, those that it took over too. */
  private final Map<Resource, String> revisions = new HashMap<>();

  public ShaderMaterials(ContentLoader loader) {
    this.loader = loader;
  }

  public synchronized List<String> warnings() {
    return warnings.stream().sorted().toList();
  }

  /** Whether what was made with an earlier scene's materials still holds here. */
  boolean takeOver(ShaderMaterials earlier) {
    Map<Resource, String> read = earlier.revisions();
    boolean holds =
        loader.equals(earlier.loader)
            && earlier.warnings().isEmpty()
            && read.entrySet().stream()
                .allMatch(it -> it.getKey().revision().equals(it.getValue()));
    if (holds) {
      synchronized (this) {
        revisions.putAll(read);
      }
    }
    return holds;
  }

  private synchronized Map<Resource, String> revisions() {
    return Map.copyOf(revisions);
  }

  int ruleColor(String symbol) {
    return ruleColors.computeIfAbsent(symbol, Colors::ofRule);
  }

  /** For the faces of a shape with this material. */
  BatchBuilder.Finishes under(Material override) {
    return (own, layers) -> finishOf(own, override, layers);
  }

  /** The layers that can be shown on a face: each reads its own UV set, or else set 0. */
  static int layersOf(Face face) {
    Uvs uvs = face.outline().get(0).uvs();
    if (uvs.has(0)) {
      return (1 << Uvs.SET_COUNT) - 1;
    }
    int layers = 0;
    for (int set = 1; set < Uvs.SET_COUNT; set++) {
      layers |= uvs.has(set) ? 1 << set : 0;
    }
    return layers;
  }

  /** For a face's own material under its shape's. They are merged once, and not for each face. */
  private synchronized BatchMaterial finishOf(Material own, Material override, int layers) {
    if (finishes.size() > MOST_FINISHES_KEPT) {
      finishes.clear();
    }
    return finishes.computeIfAbsent(new Use(own, override, layers), this::translate);
  }

  private BatchMaterial translate(Use use) {
    Material material = use.own().overriddenBy(use.override());
    boolean isPhysical = material.get(MaterialText.SHADER).equals(PHYSICAL_SHADER);
    List<ShaderMaterial.Layer> maps = new ArrayList<>();
    for (TextureLayer layer : isPhysical ? PHYSICAL_LAYERS : STANDARD_LAYERS) {
      if ((use.layers() & (1 << layer.uvSet())) != 0) {
        material
            .get(layer)
            .image()
            .flatMap(this::picture)
            .filter(it -> layer != TextureLayer.OPACITY || !it.hasIdleAlpha())
            .ifPresent(it -> maps.add(new ShaderMaterial.Layer(layer, it.image(), it.hasAlpha())));
      }
    }
    Vec3 glow =
        isPhysical
            ? color(
                material,
                MaterialNumber.EMISSIVE_R,
                MaterialNumber.EMISSIVE_G,
                MaterialNumber.EMISSIVE_B)
            : color(
                material,
                MaterialNumber.AMBIENT_R,
                MaterialNumber.AMBIENT_G,
                MaterialNumber.AMBIENT_B);
    ShaderMaterial look =
        new ShaderMaterial(
            List.copyOf(maps),
            coverage(material, maps),
            material.get(MaterialNumber.OPACITY_CUTOFF),
            glow,
            material.get(MaterialNumber.BUMP_VALUE),
            reflection(material, isPhysical));
    return new BatchMaterial(
        look, colorOf(material), maps.stream().map(map -> placement(material, map.use())).toList());
  }

  static int colorOf(Material material) {
    Vec3 color =
        color(material, MaterialNumber.COLOR_R, MaterialNumber.COLOR_G, MaterialNumber.COLOR_B);
    return Colors.of(color.x(), color.y(), color.z(), material.get(MaterialNumber.OPACITY));
  }

  private static Vec3 color(
      Material material, MaterialNumber red, MaterialNumber green, MaterialNumber blue) {
    return new Vec3(share(material, red), share(material, green), share(material, blue));
  }

  private static double share(Material material, MaterialNumber property) {
    double value = material.get(property);
    return value > 0 ? Math.min(1, value) : 0;
  }

  private static ShaderMaterial.Coverage coverage(
      Material material, List<ShaderMaterial.Layer> maps) {
    String mode = material.get(MaterialText.OPACITY_MODE);
    boolean hasGaps =
        material.get(MaterialNumber.OPACITY) < 1 || ShaderMaterial.opacitySource(maps).isPresent();
    if (!hasGaps || mode.equals("opaque")) {
      return ShaderMaterial.Coverage.SOLID;
    }
    return mode.equals("mask") ? ShaderMaterial.Coverage.MASKED : ShaderMaterial.Coverage.BLENDED;
  }

  private static ShaderMaterial.Reflection reflection(Material material, boolean isPhysical) {
    if (isPhysical) {
      return new ShaderMaterial.Physical(
          share(material, MaterialNumber.METALLIC), share(material, MaterialNumber.ROUGHNESS));
    }
    Vec3 specular =
        color(
            material,
            MaterialNumber.SPECULAR_R,
            MaterialNumber.SPECULAR_G,
            MaterialNumber.SPECULAR_B);
    if (specular.length() == 0) {
      return new ShaderMaterial.Matte();
    }
    return new ShaderMaterial.Phong(
        specular,
        Math.max(1, material.get(MaterialNumber.SHININESS)),
        share(material, MaterialNumber.REFLECTIVITY));
  }

  private static BatchMaterial.MapPlacement placement(Material material, TextureLayer layer) {
    return new BatchMaterial.MapPlacement(layer.uvSet(), ImagePlacement.of(material, layer));
  }

  private Optional<Picture> picture(Resource file) {
    return pictures.computeIfAbsent(file, this::read);
  }

  private Optional<Picture> read(Resource file) {
    revisions.putIfAbsent(file, file.revision());
    try {
      Image image = loader.image(file);
      boolean hasAlpha = loader.imageHeader(file).hasAlpha();
      return Optional.of(new Picture(image, hasAlpha, hasAlpha && image.isOpaque()));
    } catch (IOException unreadable) {
      warnings.add(unreadable.getMessage() + "; the texture is left out");
      return Optional.empty();
    }
  }
}
