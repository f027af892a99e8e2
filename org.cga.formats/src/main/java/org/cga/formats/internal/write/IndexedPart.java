package org.cga.formats.internal.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.encode.PreparedMaterial.MappedTexture;
import org.cga.runtime.encode.PreparedModel;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.TextureLayer;

/** The corners of a part without holes, face after face, and their properties by index. */
public final class IndexedPart {
  private final PreparedModel.Part part;
  private final List<Corner> corners;

  public IndexedPart(PreparedModel.Part part) {
    this.part = part;
    this.corners = new ArrayList<>(3 * part.mesh().faces().size());
    part.mesh().faces().forEach(face -> face.outline().forEach(corners::add));
  }

  /** Whether two UV sets have the same coordinates all over a part. */
  public static boolean uvSetsAgree(PreparedModel.Part part, int first, int second) {
    return first == second
        || part.mesh().faces().stream()
            .flatMap(face -> face.outline().stream())
            .allMatch(corner -> corner.uvs().get(first).equals(corner.uvs().get(second)));
  }

  public List<Corner> corners() {
    return corners;
  }

  public Indexed<Vec3> normals() {
    return new Indexed<>(corners, Corner::normal);
  }

  public Indexed<Vec2> uvs(int set) {
    return new Indexed<>(corners, corner -> corner.uvs().get(set));
  }

  /** For formats that hold only one UV set: that of the map that shows most. */
  public static Optional<Integer> mainUvSet(PreparedModel.Part part) {
    return Stream.of(TextureLayer.COLOR, TextureLayer.OPACITY)
        .flatMap(layer -> part.material().texture(layer).stream())
        .findFirst()
        .or(() -> part.material().textures().stream().findFirst())
        .map(MappedTexture::uvSet)
        .or(() -> part.uvSets().stream().findFirst());
  }

  public Optional<Indexed<Vec2>> mainUvs() {
    return mainUvSet(part).map(this::uvs);
  }
}
