package org.cga.city.network;

import java.util.List;

/** Centre lines sorted into those that meet wherever they touch, and those that pass above. */
public record StreetLevels(List<CentreLine> ground, List<Overpass> overpasses) {
  /** A bridge that crosses no street stays on the ground, like any other. */
  public static StreetLevels of(List<CentreLine> lines, double sidewalkWidth) {
    return lines.stream().allMatch(line -> line.level().equals(Level.GROUND))
        ? new StreetLevels(lines, List.of())
        : new Levelling(lines, sidewalkWidth).levels();
  }
}
