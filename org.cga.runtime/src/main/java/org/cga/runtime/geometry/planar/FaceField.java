package org.cga.runtime.geometry.planar;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/**
 * Spreads what the corners of a face carry over its plane, by mean value coordinates. They suit any
 * polygon with holes, inside and outside of it, run evenly along its edges, and continue a flat
 * projection exactly.
 */
public final class FaceField {
  /** A point this near to a corner, or an angle this near to straight, is on the outline. */
  private static final double ON_OUTLINE = 1e-10;

  private final List<List<Vec2>> rings;
  private final List<Corner> corners;
  private final boolean plain;

  /** The polygon is the face in some plane, point for corner. */
  public FaceField(Face face, Polygon polygon) {
    rings = polygon.rings();
    corners = face.corners();
    plain = corners.stream().allMatch(corner -> corner.uvs().isEmpty() && !corner.hasNormal());
  }

  /** A corner for {@code vertex} with the texture coordinates and the normal at {@code point}. */
  public Corner cornerAt(Vec2 point, int vertex) {
    if (plain) {
      return Corner.at(vertex);
    }
    double[] weights = weightsAt(point);
    Vec3 normal = Vec3.ZERO;
    for (int i = 0; i < weights.length; i++) {
      normal = normal.plus(corners.get(i).normal().times(weights[i]));
    }
    return new Corner(vertex, mixUvs(weights), normal.normalized(), Tags.NONE);
  }

  /** The value at {@code point}, given the value at each corner by its index. */
  public double valueAt(Vec2 point, IntToDoubleFunction valueOfCorner) {
    double[] weights = weightsAt(point);
    double value = 0;
    for (int i = 0; i < weights.length; i++) {
      value += weights[i] * valueOfCorner.applyAsDouble(i);
    }
    return value;
  }

  private Uvs mixUvs(double[] weights) {
    Uvs mixed = Uvs.NONE;
    for (int set = 0; set < Uvs.SET_COUNT; set++) {
      if (corners.get(0).uvs().has(set)) {
        Vec2 uv = Vec2.ZERO;
        for (int i = 0; i < weights.length; i++) {
          uv = uv.plus(corners.get(i).uvs().get(set).times(weights[i]));
        }
        mixed = mixed.with(set, uv);
      }
    }
    return mixed;
  }

  private double[] weightsAt(Vec2 point) {
    double[] weights = new double[corners.size()];
    int first = 0;
    for (List<Vec2> ring : rings) {
      for (int i = 0; i < ring.size(); i++) {
        int next = (i + 1) % ring.size();
        Vec2 toStart = ring.get(i).minus(point);
        Vec2 toEnd = ring.get(next).minus(point);
        double startDistance = toStart.length();
        double endDistance = toEnd.length();
        double product = startDistance * endDistance;
        double cross = toStart.cross(toEnd);
        double dot = toStart.dot(toEnd);
        boolean atEnd = Math.min(startDistance, endDistance) < ON_OUTLINE;
        if (atEnd || (dot < 0 && Math.abs(cross) < ON_OUTLINE * product)) {
          return onEdge(first + i, first + next, startDistance, endDistance);
        }
        // Each form of the tangent of the half angle is exact where the other is not.
        double halfTangent = dot > 0 ? cross / (product + dot) : (product - dot) / cross;
        weights[first + i] += halfTangent / startDistance;
        weights[first + next] += halfTangent / endDistance;
      }
      first += ring.size();
    }
    double sum = Arrays.stream(weights).sum();
    Arrays.setAll(weights, i -> weights[i] / sum);
    return weights;
  }

  private double[] onEdge(int start, int end, double startDistance, double endDistance) {
    double[] weights = new double[corners.size()];
    double share = startDistance < ON_OUTLINE ? 0 : startDistance / (startDistance + endDistance);
    weights[start] = 1 - share;
    weights[end] += share;
    return weights;
  }
}
