package org.cga.formats.internal.gltf;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.cga.formats.image.Channels;
import org.cga.formats.internal.material.MaterialColor;
import org.cga.formats.internal.material.Shading;
import org.cga.formats.internal.write.Textures;
import org.cga.formats.internal.write.UvSets;
import org.cga.runtime.decode.Image;
import org.cga.runtime.encode.PreparedMaterial.MappedTexture;
import org.cga.runtime.encode.PreparedModel.Part;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.resource.Resource;

/**
 * Puts materials in glTF's terms. glTF has no dirt map, so that one goes in as the occlusion map,
 * which darkens in much the same way.
 */
public final class MaterialWriter {
  private static final Set<TextureLayer> LAYERS =
      EnumSet.complementOf(EnumSet.of(TextureLayer.BUMP, TextureLayer.SPECULAR));

  private final Textures images;
  private final Consumer<String> warnings;
  private final TextureStore store;
  private final Map<TextureKey, Integer> textures = new HashMap<>();

  /** Takes each texture once, and gives the index by which materials name it. */
  @FunctionalInterface
  public interface TextureStore {
    int add(Textures.Encoded image) throws IOException;
  }

  /** A material, and the UV set that each of its texture coordinate channels holds. */
  public record Translated(JsonObject json, List<Integer> uvSets) {}

  /** How two layers that share one texture in glTF are packed into it. */
  private enum Packing {
    NONE,
    COLOR_AND_OPACITY,
    ROUGHNESS_AND_METALLIC
  }

  private record TextureKey(Packing packing, Optional<Resource> first, Optional<Resource> second) {}

  public MaterialWriter(Textures images, Consumer<String> warnings, TextureStore store) {
    this.images = images;
    this.warnings = warnings;
    this.store = store;
  }

  public Translated translate(Part part) throws IOException {
    return new Translation(part).write();
  }

  private int textureOf(TextureKey key) throws IOException {
    if (!textures.containsKey(key)) {
      textures.put(key, store.add(encode(key)));
    }
    return textures.get(key);
  }

  private Textures.Encoded encode(TextureKey key) throws IOException {
    Resource namesake = key.first.or(key::second).orElseThrow();
    return switch (key.packing) {
      case NONE -> images.encode(namesake);
      case COLOR_AND_OPACITY -> images.encode(namesake, images.withOpacity(key.first, key.second));
      case ROUGHNESS_AND_METALLIC ->
          images.encode(
              namesake, Channels.roughnessAndMetallic(pixels(key.first), pixels(key.second)));
    };
  }

  private Image pixels(Optional<Resource> image) throws IOException {
    return images.pixelsOrWhite(image);
  }

  private boolean hasAlpha(Optional<Resource> image) throws IOException {
    return image.isPresent() && images.hasAlpha(image.get());
  }

  /** The writing of one material. */
  private final class Translation {
    private final Part part;
    private final Material properties;
    private final Map<TextureLayer, MappedTexture> layers = new EnumMap<>(TextureLayer.class);
    private final List<Integer> uvSets = new ArrayList<>();

    Translation(Part part) {
      this.part = part;
      this.properties = part.material().properties();
      images.usable(part.material(), LAYERS).forEach(it -> layers.put(it.layer(), it));
    }

    Translated write() throws IOException {
      JsonObject material = new JsonObject();
      material.addProperty("name", part.material().name());
      material.add("pbrMetallicRoughness", surface());
      addSingle(material, "normalTexture", TextureLayer.NORMAL);
      addSingle(material, "emissiveTexture", TextureLayer.EMISSIVE);
      boolean hasOcclusion = layers.containsKey(TextureLayer.OCCLUSION);
      addSingle(
          material, "occlusionTexture", hasOcclusion ? TextureLayer.OCCLUSION : TextureLayer.DIRT);
      if (Shading.linearEmission(properties).length() > 0) {
        material.add("emissiveFactor", Gltf.array(Shading.linearEmission(properties)));
      }
      addAlphaMode(material);
      material.addProperty("doubleSided", properties.get(MaterialNumber.DOUBLE_SIDED) != 0);
      return new Translated(material, List.copyOf(uvSets));
    }

    private JsonObject surface() throws IOException {
      JsonObject surface = new JsonObject();
      Vec3 color = MaterialColor.DIFFUSE.linearOf(properties);
      double opacity = Shading.share(properties, MaterialNumber.OPACITY);
      surface.add("baseColorFactor", Gltf.array(color.x(), color.y(), color.z(), opacity));
      surface.addProperty("metallicFactor", Shading.metallic(properties));
      surface.addProperty("roughnessFactor", Shading.roughness(properties));

      Packing colorPacking = colorMapHasRightAlpha() ? Packing.NONE : Packing.COLOR_AND_OPACITY;
      pair(TextureLayer.COLOR, TextureLayer.OPACITY, colorPacking)
          .ifPresent(texture -> surface.add("baseColorTexture", texture));

      boolean isPacked = image(TextureLayer.ROUGHNESS).equals(image(TextureLayer.METALLIC));
      Packing metalPacking = isPacked ? Packing.NONE : Packing.ROUGHNESS_AND_METALLIC;
      pair(TextureLayer.ROUGHNESS, TextureLayer.METALLIC, metalPacking)
          .ifPresent(texture -> surface.add("metallicRoughnessTexture", texture));
      return surface;
    }

    /** CGA ignores the alpha of a colour map, unless that is the opacity map too. */
    private boolean colorMapHasRightAlpha() throws IOException {
      Optional<Resource> color = image(TextureLayer.COLOR);
      Optional<Resource> cover = image(TextureLayer.OPACITY);
      if (cover.isPresent()) {
        return cover.equals(color) && hasAlpha(cover);
      }
      return properties.get(MaterialNumber.OPACITY) >= 1
          || !Shading.shows(properties, TextureLayer.OPACITY)
          || !hasAlpha(color);
    }

    /** Blending is slow and sorts badly, so an alpha channel that hides nothing does not count. */
    private boolean hasOpacityMapWithEffect() throws IOException {
      Optional<Resource> cover = image(TextureLayer.OPACITY);
      return cover.isPresent() && images.hidesAnything(cover.get());
    }

    private void addAlphaMode(JsonObject material) throws IOException {
      String mode = properties.get(MaterialText.OPACITY_MODE);
      boolean seeThrough = properties.get(MaterialNumber.OPACITY) < 1 || hasOpacityMapWithEffect();
      if (seeThrough && mode.equals("mask")) {
        material.addProperty("alphaMode", "MASK");
        material.addProperty(
            "alphaCutoff", Shading.share(properties, MaterialNumber.OPACITY_CUTOFF));
      } else if (seeThrough && !mode.equals("opaque")) {
        material.addProperty("alphaMode", "BLEND");
      }
    }

    private Optional<Resource> image(TextureLayer layer) {
      return Optional.ofNullable(layers.get(layer)).map(MappedTexture::image);
    }

    private void addSingle(JsonObject material, String property, TextureLayer layer)
        throws IOException {
      pair(layer, layer, Packing.NONE).ifPresent(texture -> material.add(property, texture));
    }

    /** The reference to the one texture that stands for two layers. */
    private Optional<JsonObject> pair(TextureLayer first, TextureLayer second, Packing packing)
        throws IOException {
      MappedTexture leading = layers.getOrDefault(first, layers.get(second));
      if (leading == null) {
        return Optional.empty();
      }
      if (second != TextureLayer.OPACITY
          && !UvSets.agree(part, leading.uvSet(), layers.getOrDefault(second, leading).uvSet())) {
        warnings.accept(
            "material.%s is placed as material.%s is, since glTF holds both in one texture"
                .formatted(second.key(), first.key()));
      }
      if (!uvSets.contains(leading.uvSet())) {
        uvSets.add(leading.uvSet());
      }
      Optional<Resource> other = packing == Packing.NONE ? Optional.empty() : image(second);
      JsonObject reference = new JsonObject();
      reference.addProperty("index", textureOf(new TextureKey(packing, image(first), other)));
      reference.addProperty("texCoord", uvSets.indexOf(leading.uvSet()));
      return Optional.of(reference);
    }
  }
}
