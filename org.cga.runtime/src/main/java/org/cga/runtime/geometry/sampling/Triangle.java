package org.cga.runtime.geometry.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.triangulation.Triangulator;

/** A triangle of a face, with that face's normal. */
record Triangle(Vec3 first, Vec3 second, Vec3 third, Vec3 normal) {
  /** The triangles of all faces, apart from those without area. */
  static List<Triangle> allOf(Mesh mesh) {
    List<Triangle> triangles = new ArrayList<>();
    for (Face face : mesh.faces()) {
      Vec3 normal = mesh.normal(face);
      for (Face part : Triangulator.triangles(mesh, face)) {
        List<Vec3> corners = mesh.positionsOf(part.outline());
        triangles.add(new Triangle(corners.get(0), corners.get(1), corners.get(2), normal));
      }
    }
    triangles.removeIf(triangle -> triangle.area() == 0 || !Double.isFinite(triangle.area()));
    return triangles;
  }

  double area() {
    return second.minus(first).cross(third.minus(first)).length() / 2;
  }

  Vec3 center() {
    return first.plus(second).plus(third).times(1.0 / 3);
  }

  /** This triangle, starting at its second corner. */
  Triangle turned() {
    return new Triangle(/* first= */ second, /* second= */ third, /* third= */ first, normal);
  }

  /** The two halves that meet in the middle of the edge from the first corner to the second. */
  List<Triangle> halves() {
    Vec3 middle = first.towards(second, 0.5);
    return List.of(
        new Triangle(first, middle, third, normal), new Triangle(middle, second, third, normal));
  }

  Vec3 randomPoint(DoubleSupplier random) {
    Vec3 onFarEdge = second.towards(third, random.getAsDouble());
    return first.towards(onFarEdge, Math.sqrt(random.getAsDouble()));
  }

  /** Whether the ray that rises along y from a point passes through this triangle. */
  boolean isAbove(Vec3 point) {
    double firstWeight = spanFromAbove(point, second, third);
    double secondWeight = spanFromAbove(point, third, first);
    double thirdWeight = spanFromAbove(point, first, second);
    if (firstWeight * secondWeight <= 0 || firstWeight * thirdWeight <= 0) {
      return false;
    }
    double moment = firstWeight * first.y() + secondWeight * second.y() + thirdWeight * third.y();
    return moment / (firstWeight + secondWeight + thirdWeight) > point.y();
  }

  private static double spanFromAbove(Vec3 origin, Vec3 one, Vec3 other) {
    return one.minus(origin).cross(other.minus(origin)).y();
  }
}
