package org.cga.formats.internal.write;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.formats.internal.material.MaterialColor;
import org.cga.formats.internal.material.Shading;
import org.cga.runtime.encode.PreparedMaterial;
import org.cga.runtime.encode.PreparedMaterial.MappedTexture;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.resource.Resource;

/**
 * A material for the formats that came before glTF. They have no alpha mode, and their readers let
 * a map replace the value that CGA multiplies it with, so both are worked into copies of the maps.
 */
public final class PlainMaterial {
  private static final Map<TextureLayer, MaterialColor> TINTS =
      new EnumMap<>(
          Map.of(
              TextureLayer.COLOR,
              MaterialColor.DIFFUSE,
              TextureLayer.SPECULAR,
              MaterialColor.SPECULAR,
              TextureLayer.EMISSIVE,
              MaterialColor.EMISSIVE));

  /** What a format's material can hold. */
  public enum Slots {
    /** A colour and a map for each property. */
    COLOR_AND_MAP,
    /** A colour or a map for each property. */
    COLOR_OR_MAP,
    /** One image, for both colour and opacity. */
    ONE_IMAGE
  }

  /** An image by its path from the model. */
  public record Copy(String path, int uvSet) {}

  private final Textures textures;
  private final Map<TextureLayer, MappedTexture> sources = new EnumMap<>(TextureLayer.class);
  private final Map<TextureLayer, Copy> maps = new EnumMap<>(TextureLayer.class);
  private final Map<MaterialColor, Vec3> colors = new EnumMap<>(MaterialColor.class);
  private final Optional<Retouch.Cover> cover;
  private final double opacity;

  /** Writes the images that it needs for those textures of the material that are given. */
  public PlainMaterial(
      PreparedMaterial material, List<MappedTexture> usable, Slots slots, Textures textures)
      throws IOException {
    this.textures = textures;
    Material properties = material.properties();
    usable.forEach(texture -> sources.put(texture.layer(), texture));
    Stream.of(MaterialColor.values()).forEach(color -> colors.put(color, color.of(properties)));
    boolean lacksItsMap =
        material.texture(TextureLayer.EMISSIVE).isPresent()
            && !sources.containsKey(TextureLayer.EMISSIVE);
    if (!Shading.isPhysical(properties) || lacksItsMap) {
      colors.put(MaterialColor.EMISSIVE, Vec3.ZERO);
    }
    cover = coverOf(properties);
    opacity = cover.isPresent() ? 1 : Shading.opacity(properties);
    if (slots == Slots.ONE_IMAGE && cover.isPresent()) {
      copyAsOneImage();
    } else {
      for (MappedTexture source : sources.values()) {
        copy(source, slots);
      }
    }
  }

  public Vec3 color(MaterialColor which) {
    return colors.get(which);
  }

  public double opacity() {
    return opacity;
  }

  /** In the order of the layers. */
  public Map<TextureLayer, Copy> maps() {
    return maps;
  }

  private Optional<Retouch.Cover> coverOf(Material properties) throws IOException {
    MappedTexture map = sources.get(TextureLayer.OPACITY);
    if (map == null || !textures.hidesAnything(map.image())) {
      return Optional.empty();
    }
    return Optional.of(
        new Retouch.Cover(
            map.image(),
            Shading.share(properties, MaterialNumber.OPACITY),
            Shading.cutoff(properties)));
  }

  private void copyAsOneImage() throws IOException {
    MappedTexture leading =
        sources.getOrDefault(TextureLayer.COLOR, sources.get(TextureLayer.OPACITY));
    Optional<Resource> color =
        Optional.of(leading.image()).filter(it -> leading.layer() == TextureLayer.COLOR);
    Retouch both = new Retouch(color, color(MaterialColor.DIFFUSE), cover, false);
    maps.put(TextureLayer.COLOR, new Copy(textures.copy(both), leading.uvSet()));
    colors.put(MaterialColor.DIFFUSE, Vec3.ONE);
  }

  private void copy(MappedTexture source, Slots slots) throws IOException {
    TextureLayer layer = source.layer();
    MaterialColor factor = TINTS.get(layer);
    String path;
    if (layer == TextureLayer.OPACITY) {
      if (cover.isEmpty()) {
        return;
      }
      path = textures.copy(new Retouch(Optional.empty(), Vec3.ONE, cover, true));
    } else if (factor == null || (layer == TextureLayer.SPECULAR && slots == Slots.COLOR_AND_MAP)) {
      path = textures.copy(source.image());
    } else if (color(factor).length() == 0) {
      return;
    } else {
      path = copyTinted(source, factor, slots);
    }
    maps.put(layer, new Copy(path, source.uvSet()));
  }

  /** Some readers take a colour map's alpha as opacity, so it stays only where it is that. */
  private String copyTinted(MappedTexture source, MaterialColor factor, Slots slots)
      throws IOException {
    Resource image = source.image();
    Vec3 tint = color(factor);
    Optional<Retouch.Cover> own =
        cover.filter(
            it ->
                it.map().equals(image)
                    && sources.get(TextureLayer.OPACITY).uvSet() == source.uvSet());
    boolean hasAlpha = textures.hasAlpha(image);
    Retouch tinted = new Retouch(Optional.of(image), tint, own.filter(it -> hasAlpha), false);
    if (!tint.equals(Vec3.ONE) && (slots != Slots.COLOR_AND_MAP || textures.affords(tinted))) {
      colors.put(factor, Vec3.ONE);
      return textures.copy(tinted);
    }
    boolean isRight =
        !hasAlpha || (own.isEmpty() && opacity == 1 && !textures.hidesAnything(image));
    return isRight
        ? textures.copy(image)
        : textures.copy(new Retouch(tinted.color(), Vec3.ONE, tinted.cover(), false));
  }
}
