package org.cga.runtime.geometry.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;

/** Draws points on the faces of a mesh. */
public final class SurfaceSampler {
  /** For a normal distribution, triangles are halved until they span this many deviations... */
  private static final double FINE = 0.3;

  /** ...or until this many were halved, the likeliest first. */
  private static final int MOST_HALVINGS = 3000;

  /** A point, and the normal of its face. */
  public record Spot(Vec3 position, Vec3 normal) {}

  /** A triangle that starts with its longest edge, and the logarithm of the most it may weigh. */
  private record Patch(Triangle triangle, double span, double greatestWeight) {}

  private final List<Triangle> triangles;
  private final double[] runningWeights;

  private SurfaceSampler(List<Triangle> triangles, ToDoubleFunction<Triangle> weightOf) {
    this.triangles = triangles;
    runningWeights = new double[triangles.size()];
    double sum = 0;
    for (int index = 0; index < runningWeights.length; index++) {
      sum += weightOf.applyAsDouble(triangles.get(index));
      runningWeights[index] = sum;
    }
  }

  public static SurfaceSampler uniform(Mesh mesh) {
    return new SurfaceSampler(Triangle.allOf(mesh), Triangle::area);
  }

  /** Points fall as densely as the distribution is on the surface, however far its mean may be. */
  public static SurfaceSampler gaussian(Mesh mesh, Gaussian gaussian) {
    PriorityQueue<Patch> coarse =
        new PriorityQueue<>(Comparator.comparingDouble(Patch::greatestWeight).reversed());
    Triangle.allOf(mesh).forEach(triangle -> coarse.add(patchOf(triangle, gaussian)));
    List<Triangle> fine = new ArrayList<>();
    for (int halvings = 0; !coarse.isEmpty(); ) {
      Patch patch = coarse.remove();
      if (patch.span > FINE && halvings++ < MOST_HALVINGS) {
        patch.triangle.halves().forEach(half -> coarse.add(patchOf(half, gaussian)));
      } else {
        fine.add(patch.triangle);
      }
    }
    ToDoubleFunction<Triangle> logWeight =
        triangle -> logWeight(triangle, gaussian.distance(gaussian.mean(), triangle.center()));
    double heaviest = fine.stream().mapToDouble(logWeight).max().orElse(0);
    return new SurfaceSampler(
        fine, triangle -> StrictMath.exp(logWeight.applyAsDouble(triangle) - heaviest));
  }

  private static Patch patchOf(Triangle triangle, Gaussian gaussian) {
    ToDoubleFunction<Triangle> firstEdge = turn -> gaussian.distance(turn.first(), turn.second());
    Triangle longestFirst =
        Collections.max(
            List.of(triangle, triangle.turned(), triangle.turned().turned()),
            Comparator.comparingDouble(firstEdge));
    double span = firstEdge.applyAsDouble(longestFirst);
    double nearest = Math.max(0, gaussian.distance(gaussian.mean(), triangle.center()) - span);
    return new Patch(longestFirst, span, logWeight(triangle, nearest));
  }

  private static double logWeight(Triangle triangle, double deviations) {
    return StrictMath.log(triangle.area()) - deviations * deviations / 2;
  }

  /** Whether the mesh has no area to draw from. */
  public boolean isEmpty() {
    return triangles.isEmpty();
  }

  public Spot draw(DoubleSupplier random) {
    double weight = random.getAsDouble() * runningWeights[runningWeights.length - 1];
    int found = Arrays.binarySearch(runningWeights, weight);
    Triangle triangle =
        triangles.get(Math.min(triangles.size() - 1, found < 0 ? -found - 1 : found));
    return new Spot(triangle.randomPoint(random), triangle.normal());
  }
}
