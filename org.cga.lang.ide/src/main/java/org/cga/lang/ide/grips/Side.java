package org.cga.lang.ide.grips;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;

/**
 * An edge of a face, in model coordinates.
 *
 * @param normal that of the face
 */
record Side(Vec3 from, Vec3 to, Vec3 normal) {
  /** Face by face and ring by ring, as arrays of distances count them. */
  static List<Side> allOf(ShapeNode shape) {
    Mesh mesh = meshOf(shape);
    return mesh.faces().stream().flatMap(face -> allOf(mesh, face).stream()).toList();
  }

  static List<Side> allOf(Mesh mesh, Face face) {
    List<Side> sides = new ArrayList<>();
    Vec3 normal = mesh.normal(face);
    for (List<Corner> ring : face.rings()) {
      List<Vec3> corners = mesh.positionsOf(ring);
      for (int index = 0; index < corners.size(); index++) {
        sides.add(new Side(corners.get(index), corners.get((index + 1) % corners.size()), normal));
      }
    }
    return sides;
  }

  static Mesh meshOf(ShapeNode shape) {
    return shape.mesh().withPositionsTransformed(shape.transform());
  }

  Vec3 middle() {
    return from.towards(to, 0.5);
  }

  double length() {
    return from.distanceTo(to);
  }

  /** The unit vector into its face. */
  Vec3 inwards() {
    return normal.cross(to.minus(from)).normalized();
  }

  /** A grip on the line that runs at a distance inside it. */
  Track.Line inside(double distance) {
    return new Track.Line(middle(), inwards(), List.of(from, to), false)
        .moved(inwards().times(distance));
  }

  /** How many metres of it another side runs along. */
  double overlap(Side other) {
    Vec3 along = to.minus(from).normalized();
    Vec3 first = other.from.minus(from);
    Vec3 second = other.to.minus(from);
    double apart =
        first.perpendicularPart(along).length() + second.perpendicularPart(along).length();
    double start = Math.max(0, Math.min(first.dot(along), second.dot(along)));
    double end = Math.min(length(), Math.max(first.dot(along), second.dot(along)));
    return apart < Tolerances.CONTACT ? Math.max(0, end - start) : 0;
  }
}
