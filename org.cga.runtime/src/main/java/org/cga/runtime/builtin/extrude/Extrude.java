package org.cga.runtime.builtin.extrude;

import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.selector;

import org.cga.runtime.builtin.scope.Refit;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Keyword;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.extrusion.Extrusion;
import org.cga.runtime.geometry.extrusion.VertexOffsets;
import org.cga.runtime.geometry.topology.AverageNormals;
import org.cga.runtime.geometry.topology.Topology;
import org.cga.runtime.shape.CoordinateSpace;
import org.cga.runtime.shape.Shape;

/** {@code extrude} in all its forms. */
public final class Extrude {
  private enum Type implements Keyword {
    FACE_NORMAL("face.normal"),
    VERTEX_NORMAL("vertex.normal"),
    WORLD_UP("world.up"),
    FLAT_TOP("world.up.flatTop"),
    WORLD_X("world.x"),
    WORLD_Y("world.y"),
    WORLD_Z("world.z"),
    X("x"),
    Y("y"),
    Z("z");

    private final String keyword;

    Type(String keyword) {
      this.keyword = keyword;
    }

    @Override
    public String keyword() {
      return keyword;
    }
  }

  private Extrude() {}

  public static void declare(Catalog.Builder catalog) {
    Selectors types =
        Selectors.of(Type.FACE_NORMAL, Type.VERTEX_NORMAL, Type.WORLD_UP, Type.FLAT_TOP);
    Selectors axes = Selectors.of(Type.WORLD_X, Type.WORLD_Y, Type.WORLD_Z, Type.X, Type.Y, Type.Z);
    catalog
        .operation(
            "extrude",
            "Sweeps each face into a solid, and each edge into a face. The scope's y axis turns to the direction of the sweep.")
        .example("extrude(12)")
        .does(call -> extrude(call, Type.FACE_NORMAL, call.finite(0)), number("distance"))
        .does(Extrude::extrudeByType, selector("extrusionType", types), number("distance"))
        .does(Extrude::extrudeByType, selector("axis", axes), number("distance"))
        .deprecated(
            "write world.up for y and world.y, or turn the shape and extrude along its normal");
  }

  private static void extrudeByType(Call call) {
    extrude(call, call.selector(0, Type.class), call.finite(1));
  }

  private static void extrude(Call call, Type type, double distance) {
    Shape shape = call.shape();
    Mesh mesh = shape.localMesh();
    if (mesh.isEmpty()) {
      return;
    }
    Vec3 direction = direction(type, shape, mesh);
    VertexOffsets sweep =
        switch (type) {
          case FACE_NORMAL -> VertexOffsets.alongFaceNormals(distance);
          case VERTEX_NORMAL -> VertexOffsets.alongVertexNormals(mesh, distance);
          case FLAT_TOP -> VertexOffsets.toLevel(mesh, direction, distance);
          default -> VertexOffsets.by(direction.times(distance));
        };
    Shape solid = Refit.scope(shape, Extrusion.of(mesh, sweep), Refit.upright(direction), distance);
    call.setShape(distance < 0 ? Refit.mirrored(solid, Axis.Y) : solid);
  }

  /** The new y axis, in the scope system. */
  private static Vec3 direction(Type type, Shape shape, Mesh mesh) {
    return switch (type) {
      case FACE_NORMAL -> firstNormal(mesh);
      case VERTEX_NORMAL -> firstVertexNormal(mesh);
      case WORLD_UP, FLAT_TOP, WORLD_Y, Y -> shape.localUp();
      case WORLD_X, X -> worldAxes(shape).x();
      case WORLD_Z, Z -> worldAxes(shape).z();
    };
  }

  private static Rotation worldAxes(Shape shape) {
    return shape.frameOf(CoordinateSpace.WORLD, CoordinateSpace.SCOPE).rotation();
  }

  private static Vec3 firstNormal(Mesh mesh) {
    for (Face face : mesh.faces()) {
      Vec3 normal = mesh.normal(face);
      if (normal.length() > 0) {
        return normal;
      }
    }
    Corner first = firstCorner(mesh);
    return first.hasNormal() ? first.normal() : Vec3.UNIT_Y;
  }

  private static Vec3 firstVertexNormal(Mesh mesh) {
    Vec3 normal = new AverageNormals(Topology.of(mesh)).ofVertex(firstCorner(mesh).vertex());
    return normal.length() > 0 ? normal : firstNormal(mesh);
  }

  private static Corner firstCorner(Mesh mesh) {
    if (!mesh.faces().isEmpty()) {
      return mesh.faces().get(0).outline().get(0);
    }
    return mesh.looseEdges().isEmpty()
        ? mesh.loosePoints().get(0)
        : mesh.looseEdges().get(0).start();
  }
}
