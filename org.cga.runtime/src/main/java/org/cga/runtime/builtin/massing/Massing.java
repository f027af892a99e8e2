package org.cga.runtime.builtin.massing;

import org.cga.runtime.builtin.scope.Refit;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.tags.MeshTags;
import org.cga.runtime.geometry.tags.TagPlace;
import org.cga.runtime.geometry.tags.TagQuery;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.shape.Shape;

/** What the operations that build on faces share: their automatic tags and their new scope. */
public final class Massing {
  private Massing() {}

  /** Whether the shape has faces to work on. Warns if it has only edges or points. */
  public static boolean hasFaces(Call call) {
    Mesh mesh = call.shape().unitMesh();
    if (mesh.faces().isEmpty() && !mesh.isEmpty()) {
      call.warn(RunCode.NO_FACES, "'" + call.name() + "' needs faces, but the shape has none");
    }
    return !mesh.faces().isEmpty();
  }

  /** The shape's geometry without the automatic tags that an earlier call gave its faces. */
  static Mesh untagged(Shape shape, String family) {
    return MeshTags.without(shape.localMesh(), TagQuery.parse(family + ".*"), TagPlace.FACES);
  }

  /** The shape with the bodies in a scope whose y axis is {@code up}, and x as near to the old. */
  static Shape standing(Shape shape, Mesh bodies, Vec3 up) {
    return Refit.scope(shape, bodies, Refit.upright(up));
  }

  /** The normal of the first face that has one. */
  static Vec3 firstNormal(Mesh mesh) {
    for (Face face : mesh.faces()) {
      if (mesh.area(face) > 0) {
        return mesh.normal(face);
      }
    }
    return Vec3.UNIT_Y;
  }
}
