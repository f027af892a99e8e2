package org.cga.formats.internal.write;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.encode.Indexed;
import org.cga.runtime.encode.IndexedMesh;
import org.cga.runtime.encode.PreparedMaterial.MappedTexture;
import org.cga.runtime.encode.PreparedModel.Part;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.material.TextureLayer;

/** What formats with few UV sets need to know of those of a part. */
public final class UvSets {
  private UvSets() {}

  /** Whether two sets have the same coordinates all over a part. */
  public static boolean agree(Part part, int first, int second) {
    IndexedMesh mesh = part.indexed();
    return first == second
        || IntStream.range(0, mesh.wedgeCount())
            .allMatch(wedge -> mesh.uvOf(wedge, first).equals(mesh.uvOf(wedge, second)));
  }

  /** For formats that hold only one set: that of the map that shows most. */
  public static Optional<Integer> mainSet(Part part) {
    return Stream.of(TextureLayer.COLOR, TextureLayer.OPACITY)
        .flatMap(layer -> part.material().texture(layer).stream())
        .findFirst()
        .or(() -> part.material().textures().stream().findFirst())
        .map(MappedTexture::uvSet)
        .or(() -> part.uvSets().stream().findFirst());
  }

  public static Optional<Indexed<Vec2>> mainUvs(Part part) {
    return mainSet(part).map(part.indexed()::uvs);
  }
}
