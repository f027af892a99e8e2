package org.cga.scene.settings;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cga.city.block.LotSettings;
import org.cga.city.district.DistrictPlan;
import org.cga.city.network.CentreLine;
import org.cga.city.network.CrossSection;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Vec2;

/** A street to try rules on. It is laid out as in a district, so it has all that those have. */
final class TestRoad {
  /** From the middle of one crossing to that of the other, in metres. */
  private static final double LENGTH = 80;

  private static final double WIDTH = 13;
  private static final double SIDEWALK = 3.5;

  private TestRoad() {}

  /** The street, which runs along x, and then its sidewalks. */
  static List<InitialShape> shapes() {
    List<CentreLine> lines =
        List.of(line(Vec2.ZERO, new Vec2(LENGTH, 0)), across(0), across(LENGTH));
    LotSettings noLots = new LotSettings(LotSettings.Method.RECURSIVE, 1, 2, 1, 1, 0);
    return DistrictPlan.of(
            new DistrictPlan.Settings(
                lines, Shapes2d.union(List.of()), SIDEWALK, noLots, 0, Optional.empty()))
        .shapes()
        .stream()
        .filter(shape -> shape.geometry().bounds().size().x() > LENGTH / 2)
        .sorted(Comparator.comparing(shape -> !shape.startRule().equals(Optional.of("Street"))))
        .toList();
  }

  private static CentreLine across(double x) {
    return line(new Vec2(x, -LENGTH / 2), new Vec2(x, LENGTH / 2));
  }

  private static CentreLine line(Vec2 start, Vec2 end) {
    return new CentreLine(List.of(start, end), CrossSection.ofWidth(WIDTH, ""));
  }
}
