package org.cga.city.drawing;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.cga.city.network.CentreLine;
import org.cga.city.network.CrossSection;

/**
 * All of a street but where it runs.
 *
 * @param width from kerb to kerb, in metres
 * @param lanes empty for as many as fit
 * @param sidewalk the width of both in metres; empty for that of the district
 * @param level 0 on the ground, more on a bridge and less in a cutting
 * @param name empty if it has none
 */
public record StreetStyle(
    double width,
    OptionalInt lanes,
    OptionalDouble sidewalk,
    int level,
    String name,
    boolean isRoundabout) {
  public static final StreetStyle USUAL =
      new StreetStyle(6.5, OptionalInt.empty(), OptionalDouble.empty(), 0, "", false);

  /** In metres. */
  public static final double WIDEST_SIDEWALK = 20;

  /** Throws an {@link IllegalArgumentException} for the user. The limits are those of a map. */
  public StreetStyle {
    require(width >= 1 && width <= 200, "a street is from 1 to 200 m wide");
    require(lanes.orElse(1) >= 1 && lanes.orElse(1) <= 20, "a street has from 1 to 20 lanes");
    require(
        sidewalk.orElse(0) >= 0 && sidewalk.orElse(0) <= WIDEST_SIDEWALK,
        "a sidewalk is from 0 to 20 m wide");
    require(level >= -5 && level <= 5, "a street's level is from -5 to 5");
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(rule);
    }
  }

  static StreetStyle of(CentreLine line) {
    CrossSection profile = line.profile();
    boolean fit = CrossSection.ofWidth(profile.width(), "").lanes() == profile.lanes();
    return new StreetStyle(
        profile.width(),
        fit ? OptionalInt.empty() : OptionalInt.of(profile.lanes()),
        profile.sidewalk(),
        line.level().layer(),
        profile.name(),
        profile.isRoundabout());
  }

  public CrossSection profile() {
    return new CrossSection(
        width, lanes.orElse(CrossSection.ofWidth(width, "").lanes()), name, isRoundabout, sidewalk);
  }

  /** Another width has as many lanes as fit. */
  public StreetStyle withWidth(double metres) {
    return metres == width
        ? this
        : new StreetStyle(metres, OptionalInt.empty(), sidewalk, level, name, isRoundabout);
  }

  public StreetStyle withSidewalk(OptionalDouble metres) {
    return new StreetStyle(width, lanes, metres, level, name, isRoundabout);
  }

  public StreetStyle withLevel(int newLevel) {
    return new StreetStyle(width, lanes, sidewalk, newLevel, name, isRoundabout);
  }

  public StreetStyle withName(String newName) {
    return new StreetStyle(width, lanes, sidewalk, level, newName, isRoundabout);
  }
}
