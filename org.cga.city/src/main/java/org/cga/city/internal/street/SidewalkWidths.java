package org.cga.city.internal.street;

import java.util.List;
import org.cga.city.network.CentreLine;
import org.cga.city.network.CrossSection;
import org.cga.city.network.StreetIndex;
import org.cga.city.plane.Edge;
import org.cga.city.plane.LineRange;

/**
 * How wide the sidewalk is behind each kerb. A block's side has one width from corner to corner,
 * since a step in it would leave the lots ragged: the greatest that one of its streets asks for.
 */
final class SidewalkWidths {
  /** A kerb lies this near the side of its street, in metres. */
  private static final double TOUCH = 0.3;

  /** The cosine of the greatest angle between a kerb and a street that it follows. */
  private static final double ALONG = 0.95;

  /** A street that shares less with a kerb only ends at it, in metres. */
  private static final double LEAST_SHARED = 1;

  private final double usual;
  private final StreetIndex special;

  SidewalkWidths(List<CentreLine> streets, double usual) {
    this.usual = usual;
    special =
        new StreetIndex(
            streets.stream().filter(it -> it.profile().sidewalk().isPresent()).toList());
  }

  double usual() {
    return usual;
  }

  double of(CrossSection street) {
    return street.sidewalk().orElse(usual);
  }

  double behind(List<Edge> kerbs) {
    return kerbs.stream()
        .flatMap(kerb -> special.near(kerb.line(), TOUCH).stream().filter(it -> follows(kerb, it)))
        .mapToDouble(it -> of(it.profile()))
        .max()
        .orElse(usual);
  }

  private static boolean follows(Edge kerb, StreetIndex.Stretch street) {
    LineRange along = new LineRange(0, kerb.length());
    double from = along.clamp(kerb.measure(street.edge().start()).x());
    double to = along.clamp(kerb.measure(street.edge().end()).x());
    return Math.abs(kerb.direction().dot(street.edge().direction())) > ALONG
        && Math.abs(to - from) > Math.min(LEAST_SHARED, kerb.length() / 2)
        && street.distanceFromKerb(kerb.at((from + to) / 2)) < TOUCH;
  }
}
