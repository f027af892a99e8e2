package org.cga.city.internal.citygen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cga.city.internal.citygen.Instruction.Tiling;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/**
 * The meshes of the three drawings in the unit box, with texture coordinates for their true size.
 */
record DrawingMeshes(Vec3 size, Optional<Tiling> tiling) {
  /** The corners v0 to v3 of the floor. */
  private static final List<Vec3> BASE =
      List.of(new Vec3(0, 0, 1), new Vec3(1, 0, 1), new Vec3(1, 0, 0), Vec3.ZERO);

  private static final List<Vec2> SQUARE =
      List.of(Vec2.ZERO, new Vec2(1, 0), new Vec2(1, 1), new Vec2(0, 1));
  private static final List<Vec2> TRIANGLE = List.of(Vec2.ZERO, new Vec2(1, 0), new Vec2(0.5, 1));
  private static final Vec3 TIP = new Vec3(0.5, 1, 0.5);

  Mesh floor(boolean pointingDown) {
    MeshBuilder mesh = new MeshBuilder();
    mesh.addFace(pointingDown ? level(mesh, 0).reversed() : level(mesh, 0));
    return mesh.build();
  }

  Mesh box(Instruction.Lids lids) {
    MeshBuilder mesh = new MeshBuilder();
    for (int side = 0; side < BASE.size(); side++) {
      Vec3 start = BASE.get(side);
      Vec3 end = BASE.get((side + 1) % BASE.size());
      mesh.addFace(face(mesh, List.of(start, end, end.plus(Vec3.UNIT_Y), start.plus(Vec3.UNIT_Y))));
    }
    if (lids.top()) {
      mesh.addFace(level(mesh, 1));
    }
    if (lids.bottom()) {
      mesh.addFace(level(mesh, 0).reversed());
    }
    return mesh.build();
  }

  Mesh pyramid() {
    MeshBuilder mesh = new MeshBuilder();
    for (int side = 0; side < BASE.size(); side++) {
      mesh.addFace(face(mesh, List.of(BASE.get(side), BASE.get((side + 1) % BASE.size()), TIP)));
    }
    return mesh.build();
  }

  private Face level(MeshBuilder mesh, double height) {
    return face(mesh, BASE.stream().map(corner -> corner.with(Axis.Y, height)).toList());
  }

  /** A rectangle or an even triangle, with the texture upright on its first edge. */
  private Face face(MeshBuilder mesh, List<Vec3> points) {
    Vec3 foot = points.get(1).minus(points.get(0)).times(size);
    double width = foot.length();
    double height =
        points
            .get(2)
            .minus(points.get(0))
            .times(size)
            .perpendicularPart(foot.normalized())
            .length();
    List<Vec2> shares = points.size() == TRIANGLE.size() ? TRIANGLE : SQUARE;
    List<Corner> corners = new ArrayList<>();
    for (int index = 0; index < points.size(); index++) {
      Vec2 share = shares.get(index);
      Uvs uvs =
          tiling.map(texture -> Uvs.of(coordinate(texture, share, width, height))).orElse(Uvs.NONE);
      corners.add(Corner.at(mesh.sharedVertex(points.get(index))).withUvs(uvs));
    }
    return new Face(corners, List.of(), Surface.PLAIN);
  }

  private static Vec2 coordinate(Tiling texture, Vec2 share, double width, double height) {
    return new Vec2(
        share.x() * texture.scaleX() * (texture.relativeToWidth() ? width : 1),
        share.y() * texture.scaleY() * (texture.relativeToHeight() ? height : 1));
  }
}
