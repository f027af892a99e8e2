package org.cga.runtime.geometry.planar;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;

/** What the angles at a face's corners say about it. Edges without length are passed over. */
public final class CornerAngles {
  /** The unit directions of the edges before and after a corner. */
  private record Turn(Vec3 before, Vec3 after) {
    Vec3 axis() {
      return before.cross(after);
    }
  }

  private CornerAngles() {}

  /** Whether it has a hole, or a corner that turns inwards. */
  public static boolean isConcave(Mesh mesh, Face face) {
    Vec3 normal = mesh.normal(face);
    return !face.holes().isEmpty()
        || turns(mesh, face.outline()).stream()
            .anyMatch(turn -> turn.axis().dot(normal) < -Tolerances.STRAIGHT);
  }

  /** Whether it has four corners, each within the tolerance of a right angle, and no hole. */
  public static boolean isRectangular(Mesh mesh, Face face, double toleranceDegrees) {
    if (face.outline().size() != 4 || isConcave(mesh, face)) {
      return false;
    }
    List<Turn> turns = turns(mesh, face.outline());
    return turns.size() == 4
        && turns.stream()
            .allMatch(
                turn ->
                    90 - acuteAngle(turn.before, turn.after)
                        <= toleranceDegrees + Tolerances.DEGREES_ROUNDING);
  }

  /** Whether the plane of each corner is within the tolerance of the face's. */
  public static boolean isPlanar(Mesh mesh, Face face, double toleranceDegrees) {
    Vec3 normal = mesh.normal(face);
    return face.rings().stream()
        .flatMap(ring -> turns(mesh, ring).stream())
        .map(Turn::axis)
        .allMatch(
            axis ->
                axis.length() < Tolerances.STRAIGHT
                    || acuteAngle(axis, normal) <= toleranceDegrees + Tolerances.DEGREES_ROUNDING);
  }

  private static double acuteAngle(Vec3 one, Vec3 other) {
    return Angles.atan2(one.cross(other).length(), Math.abs(one.dot(other)));
  }

  private static List<Turn> turns(Mesh mesh, List<Corner> ring) {
    List<Vec3> directions = new ArrayList<>();
    for (int index = 0; index < ring.size(); index++) {
      Vec3 edge =
          mesh.position(ring.get((index + 1) % ring.size())).minus(mesh.position(ring.get(index)));
      if (edge.length() > Tolerances.NO_LENGTH) {
        directions.add(edge.normalized());
      }
    }
    List<Turn> turns = new ArrayList<>();
    for (int index = 0; index < directions.size(); index++) {
      turns.add(new Turn(directions.get(index), directions.get((index + 1) % directions.size())));
    }
    return turns;
  }
}
