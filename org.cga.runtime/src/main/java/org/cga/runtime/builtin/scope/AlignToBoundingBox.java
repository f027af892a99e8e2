package org.cga.runtime.builtin.scope;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** {@code alignScopeToGeometryBBox}. */
final class AlignToBoundingBox {
  /** The axis for the longer side, then that for the shorter. */
  private enum Axes {
    XY(Axis.X, Axis.Z),
    YX(Axis.Y, Axis.Z),
    XZ(Axis.X, Axis.Y),
    ZX(Axis.Z, Axis.Y),
    YZ(Axis.Y, Axis.X),
    ZY(Axis.Z, Axis.X);

    private final Axis longer;
    private final Axis fixed;

    Axes(Axis longer, Axis fixed) {
      this.longer = longer;
      this.fixed = fixed;
    }
  }

  private AlignToBoundingBox() {}

  static void declare(Catalog.Builder catalog) {
    catalog
        .operation(
            "alignScopeToGeometryBBox",
            "Turns two axes of the scope and the pivot to the smallest rectangle around the geometry; the first named runs along its longer side.")
        .example("rotateScope(0, 30, 0) alignScopeToGeometryBBox(zx)")
        .does(AlignToBoundingBox::align, Parameter.selector("alignAxes", Axes.class));
  }

  private static void align(Call call) {
    Axes axes = call.selector(0, Axes.class);
    Mesh mesh = call.shape().localMesh();
    Axis first = axes.longer;
    Axis second = first.next() == axes.fixed ? axes.fixed.next() : first.next();
    Coordinate[] points =
        mesh.positions().stream()
            .map(it -> new Coordinate(it.get(first), it.get(second)))
            .toArray(Coordinate[]::new);
    List<Vec2> hull =
        Arrays.stream(
                new ConvexHull(points, new GeometryFactory()).getConvexHull().getCoordinates())
            .map(point -> new Vec2(point.x, point.y))
            .toList();
    Vec2 longSide = longSide(hull);
    Vec3 direction = Vec3.ZERO.with(first, longSide.x()).with(second, longSide.y());
    call.setShape(
        Refit.pivotInCorner(call.shape(), mesh, Refit.withAxis(first, direction, axes.fixed)));
  }

  /** The smallest rectangle has a side on the hull. Of equal ones, that nearest to x wins. */
  private static Vec2 longSide(List<Vec2> hull) {
    Vec2 best = new Vec2(1, 0);
    double bestArea = Double.POSITIVE_INFINITY;
    for (int index = 1; index < hull.size(); index++) {
      Vec2 along = hull.get(index).minus(hull.get(index - 1)).normalized();
      for (Vec2 direction : List.of(along, along.turnedLeft())) {
        double length = extent(hull, direction);
        double width = extent(hull, direction.turnedLeft());
        double area = length * width;
        boolean isSmaller = area < bestArea * (1 - Tolerances.TIE_SHARE);
        boolean isNearer =
            area <= bestArea * (1 + Tolerances.TIE_SHARE)
                && Math.abs(direction.x()) > Math.abs(best.x()) + Tolerances.TIE_SHARE;
        if (length >= width * (1 - Tolerances.TIE_SHARE) && (isSmaller || isNearer)) {
          best = direction;
          bestArea = area;
        }
      }
    }
    boolean pointsBack = Math.abs(best.x()) > Tolerances.TIE_SHARE ? best.x() < 0 : best.y() < 0;
    return pointsBack ? best.times(-1) : best;
  }

  private static double extent(List<Vec2> points, Vec2 direction) {
    DoubleSummaryStatistics span = points.stream().mapToDouble(direction::dot).summaryStatistics();
    return span.getMax() - span.getMin();
  }
}
