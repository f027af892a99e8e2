package org.cga.formats.internal.read;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.Texture;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.material.TexturePlacement;

/**
 * A material of a file whose meshes may have several channels of texture coordinates.
 *
 * @param channels for each layer, the name of the channel that it reads
 */
public record MappedMaterial(Material material, Map<TextureLayer, String> channels) {
  public static final MappedMaterial PLAIN = new MappedMaterial(Material.DEFAULT, Map.of());

  /** This with a texture, which is scaled, then turned by degrees, then shifted. */
  public MappedMaterial with(
      TextureLayer layer,
      Texture texture,
      String channel,
      Map<TexturePlacement, Double> placement) {
    Material textured = material.with(layer, texture);
    for (TexturePlacement step : placement.keySet()) {
      if (placement.get(step) != step.defaultValue()) {
        textured = textured.with(layer, step, placement.get(step));
      }
    }
    Map<TextureLayer, String> more = new EnumMap<>(TextureLayer.class);
    more.putAll(channels);
    more.put(layer, channel);
    return new MappedMaterial(textured, more);
  }

  public MappedMaterial map(UnaryOperator<Material> change) {
    return new MappedMaterial(change.apply(material), channels);
  }

  /** CGA's UV sets, from those of a corner that has the named channels in their order. */
  public Uvs pick(List<String> names, Uvs all) {
    if (names.size() <= 1) {
      return all;
    }
    int main = Math.max(0, names.indexOf(channels.getOrDefault(TextureLayer.COLOR, names.get(0))));
    Uvs picked = all.has(main) ? Uvs.of(all.get(main)) : Uvs.NONE;
    for (TextureLayer layer : channels.keySet()) {
      int channel = names.indexOf(channels.get(layer));
      if (channel >= 0 && channel != main && all.has(channel)) {
        picked = picked.with(layer.uvSet(), all.get(channel));
      }
    }
    return picked;
  }
}
