package org.cga.runtime.geometry.uv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/**
 * Converts between one texture coordinate and metres on the surface. Between two neighbouring
 * values that corners have, a unit of the coordinate is as long as it is on average on the faces
 * there, so a street whose segments are textured at different densities is measured correctly.
 */
public final class UvRuler {
  private final double[] marks;
  private final double[] metres;

  /** A face's range of the coordinate, its metres per unit, and its mean width across that. */
  private record Stretch(UvRange range, double metresPerUnit, double weight) {}

  private UvRuler(double[] marks, double[] metres) {
    this.marks = marks;
    this.metres = metres;
  }

  /** The ruler for a mesh that is given in metres. */
  public static UvRuler of(Mesh mesh, int set, UvAxis axis) {
    List<Stretch> stretches = new ArrayList<>();
    mesh.faces().forEach(face -> stretchOf(mesh, face, set, axis).ifPresent(stretches::add));
    double[] marks = marksOf(stretches, UvRange.of(mesh.faces(), set, axis));
    double[] weightedSums = new double[marks.length];
    double[] weights = new double[marks.length];
    for (Stretch stretch : stretches) {
      int last = nearest(marks, stretch.range.max());
      for (int mark = nearest(marks, stretch.range.min()) + 1; mark <= last; mark++) {
        weightedSums[mark] += stretch.weight * stretch.metresPerUnit;
        weights[mark] += stretch.weight;
      }
    }
    double overall = mean(Arrays.stream(weightedSums).sum(), Arrays.stream(weights).sum(), 0);
    double[] metres = new double[marks.length];
    for (int mark = 1; mark < marks.length; mark++) {
      double metresPerUnit = mean(weightedSums[mark], weights[mark], overall);
      metres[mark] = metres[mark - 1] + (marks[mark] - marks[mark - 1]) * metresPerUnit;
    }
    return new UvRuler(marks, metres);
  }

  /** The length of the whole range in metres. */
  public double length() {
    return metres[metres.length - 1];
  }

  /** The coordinate that lies this many metres from the lowest. */
  public double coordinateAt(double distance) {
    return interpolate(metres, marks, distance);
  }

  private static double mean(double weightedSum, double weight, double fallback) {
    return weight > 0 ? weightedSum / weight : fallback;
  }

  /** The surface's derivative along the axis is the integral of position around the UV outline. */
  private static Optional<Stretch> stretchOf(Mesh mesh, Face face, int set, UvAxis axis) {
    Corner first = face.outline().get(0);
    Vec3 derivativeTimesArea = Vec3.ZERO;
    double uvArea = 0;
    for (List<Corner> ring : face.rings()) {
      for (int index = 0; index < ring.size(); index++) {
        Corner start = ring.get(index);
        Corner end = ring.get((index + 1) % ring.size());
        double across = axis.other().of(end.uvs().get(set).minus(start.uvs().get(set)));
        Vec3 middle = mesh.position(start).towards(mesh.position(end), 0.5);
        Vec2 uvMiddle = start.uvs().get(set).towards(end.uvs().get(set), 0.5);
        derivativeTimesArea =
            derivativeTimesArea.plus(middle.minus(mesh.position(first)).times(across));
        uvArea += axis.of(uvMiddle.minus(first.uvs().get(set))) * across;
      }
    }
    UvRange range = UvRange.of(List.of(face), set, axis);
    double breadth = UvRange.of(List.of(face), set, axis.other()).span();
    if (Math.abs(uvArea) <= Tolerances.TIE_SHARE * range.span() * breadth || breadth == 0) {
      return alongEdges(mesh, face, set, axis, range);
    }
    double metresPerUnit = derivativeTimesArea.length() / Math.abs(uvArea);
    double length = metresPerUnit * range.span();
    return length > 0
        ? Optional.of(new Stretch(range, metresPerUnit, mesh.area(face) / length))
        : Optional.empty();
  }

  /** For a face whose coordinates have no area: the steepest edge gives the scale. */
  private static Optional<Stretch> alongEdges(
      Mesh mesh, Face face, int set, UvAxis axis, UvRange range) {
    double metresPerUnit = Double.POSITIVE_INFINITY;
    Corner start = face.outline().get(face.outline().size() - 1);
    for (Corner end : face.outline()) {
      double step = Math.abs(axis.of(end.uvs().get(set).minus(start.uvs().get(set))));
      double length = mesh.position(start).distanceTo(mesh.position(end));
      if (step > 0 && length > 0) {
        metresPerUnit = Math.min(metresPerUnit, length / step);
      }
      start = end;
    }
    // The tiny weight lets any properly textured face in the same range decide.
    return Double.isFinite(metresPerUnit) && range.span() > Tolerances.TIE_SHARE
        ? Optional.of(new Stretch(range, metresPerUnit, Double.MIN_NORMAL))
        : Optional.empty();
  }

  private static double[] marksOf(List<Stretch> stretches, UvRange whole) {
    double[] sorted =
        stretches.stream()
            .flatMapToDouble(stretch -> DoubleStream.of(stretch.range.min(), stretch.range.max()))
            .sorted()
            .toArray();
    double least = Tolerances.TIE_SHARE * whole.span();
    DoubleStream.Builder marks = DoubleStream.builder().add(whole.min());
    double last = whole.min();
    for (double value : sorted) {
      if (value - last > least && whole.max() - value > least) {
        marks.add(value);
        last = value;
      }
    }
    return marks.add(whole.max()).build().toArray();
  }

  private static int nearest(double[] sorted, double value) {
    int upper = upperEnd(sorted, value);
    return value - sorted[upper - 1] < sorted[upper] - value ? upper - 1 : upper;
  }

  /** The index that ends the step in which the value lies, or the nearest step. */
  private static int upperEnd(double[] sorted, double value) {
    int found = Arrays.binarySearch(sorted, value);
    return Math.max(1, Math.min(sorted.length - 1, found >= 0 ? found : -found - 1));
  }

  private static double interpolate(double[] from, double[] to, double value) {
    int upper = upperEnd(from, value);
    double step = from[upper] - from[upper - 1];
    double share = step > 0 ? (value - from[upper - 1]) / step : 0;
    return to[upper - 1] + share * (to[upper] - to[upper - 1]);
  }
}
