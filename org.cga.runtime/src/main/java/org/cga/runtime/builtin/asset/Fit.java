package org.cga.runtime.builtin.asset;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cga.runtime.decode.ImageHeader;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;

/** How well something of one size fits a scope. A misfit is zero at best and may be infinite. */
final class Fit {
  /** The scope axes that count. For an image, the first is its width and the second its height. */
  enum Axes {
    X(Axis.X),
    Y(Axis.Y),
    Z(Axis.Z),
    XY(Axis.X, Axis.Y),
    XZ(Axis.X, Axis.Z),
    YX(Axis.Y, Axis.X),
    YZ(Axis.Y, Axis.Z),
    ZX(Axis.Z, Axis.X),
    ZY(Axis.Z, Axis.Y),
    XYZ(Axis.X, Axis.Y, Axis.Z);

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<Axis> list;

    Axes(Axis... axes) {
      list = List.of(axes);
    }

    Vec3 sizeOf(ImageHeader image) {
      return Vec3.ZERO.with(list.get(0), image.width()).with(list.get(1), image.height());
    }
  }

  private final Vec3 scopeSize;

  /** An axis on which the scope has no size takes anything, as it does for {@code i}. */
  private final List<Axis> axes;

  Fit(Vec3 scopeSize, Axes axes) {
    this.scopeSize = scopeSize;
    this.axes = axes.list.stream().filter(axis -> scopeSize.get(axis) != 0).toList();
  }

  /** By how much the thing would be distorted: halving and doubling count alike. */
  double ratioMisfit(Vec3 size) {
    DoubleSummaryStatistics stretches = scales(size).map(StrictMath::log).summaryStatistics();
    if (stretches.getMax() == Double.POSITIVE_INFINITY) {
      return Double.POSITIVE_INFINITY;
    }
    return axes.isEmpty() ? 0 : rounded(stretches.getMax() - stretches.getMin());
  }

  /** By how much the thing would be scaled, over all axes. */
  double sizeMisfit(Vec3 size) {
    return rounded(scales(size).map(scale -> Math.abs(StrictMath.log(scale))).sum());
  }

  /** Whether no axis needs a scale that differs from one by more than a share. */
  boolean isWithin(Vec3 size, double share) {
    return scales(size).allMatch(scale -> Math.abs(scale - 1) <= share + Tolerances.TIE_SHARE);
  }

  private DoubleStream scales(Vec3 size) {
    return axes.stream().mapToDouble(axis -> Math.abs(scopeSize.get(axis)) / size.get(axis));
  }

  private static double rounded(double misfit) {
    // Rounded, so that noise does not decide between equals.
    return Math.rint(misfit / Tolerances.TIE_SHARE) * Tolerances.TIE_SHARE;
  }
}
