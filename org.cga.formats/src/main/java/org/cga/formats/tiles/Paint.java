package org.cga.formats.tiles;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Vec3;

/**
 * A glTF material without its base colour. The vertices hold that, so that buildings of all colours
 * are drawn in one go.
 *
 * @param material its JSON, in which a reference to a texture has a {@code uri} for an index
 * @param uvChannels how many sets of coordinates it needs
 * @param shade the mean of its colour map, linear
 */
record Paint(String material, int uvChannels, Vec3 shade) {
  static final Paint PLAIN =
      new Paint(
          "{\"pbrMetallicRoughness\":{\"metallicFactor\":0},\"doubleSided\":true}", 0, Vec3.ONE);

  static List<JsonObject> textureReferences(JsonObject material) {
    return Stream.of(material, material.getAsJsonObject("pbrMetallicRoughness"))
        .flatMap(owner -> owner.entrySet().stream())
        .filter(member -> member.getKey().endsWith("Texture"))
        .map(member -> member.getValue().getAsJsonObject())
        .toList();
  }
}
