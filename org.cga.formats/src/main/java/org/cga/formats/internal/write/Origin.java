package org.cga.formats.internal.write;

import java.util.Locale;
import java.util.Optional;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/**
 * Where the origin of a file lies in the world, and on earth if that is known.
 *
 * @param offset what must be added to the file's coordinates to get those of the world
 */
public record Origin(Vec3 offset, Optional<Georeference> place) {
  /** A step north on the map, long enough for its bearing to be free of rounding. */
  private static final Vec3 NORTHWARDS = new Vec3(0, 0, -100);

  private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

  /** The code of the map's system, if it has one that any format can hold unquoted. */
  public Optional<String> system() {
    return place.flatMap(it -> it.map().code()).filter(code -> code.matches("[\\w:+. ]+"));
  }

  /** Degrees on WGS 84. The world's own origin has none: it may lie far outside the map. */
  public Optional<Vec2> longitudeLatitude() {
    return place.filter(it -> offset.length() > 0).flatMap(it -> it.toLongitudeLatitude(offset));
  }

  /** The bearing of the file's -z axis, in degrees clockwise from true north. */
  public Optional<Double> heading() {
    return longitudeLatitude()
        .flatMap(
            here ->
                place
                    .flatMap(it -> it.toLongitudeLatitude(offset.plus(NORTHWARDS)))
                    .map(there -> bearing(here, there)));
  }

  private static double bearing(Vec2 from, Vec2 to) {
    double sine = Angles.sine(from.y());
    double eastOverNorth =
        Angles.cosine(from.y())
            * (1 - ECCENTRICITY_SQUARED * sine * sine)
            / (1 - ECCENTRICITY_SQUARED);
    double east = Math.IEEEremainder(to.x() - from.x(), 360) * eastOverNorth;
    return Math.toDegrees(StrictMath.atan2(east, to.y() - from.y()));
  }

  /** What is known, as ASCII phrases that each start with a semicolon. */
  String description() {
    StringBuilder text = new StringBuilder();
    if (offset.length() > 0) {
      text.append("; offset ").append(TextOutput.format(offset, " "));
    }
    system().ifPresent(code -> text.append("; crs ").append(code));
    longitudeLatitude()
        .map(it -> String.format(Locale.ROOT, "; longitude %.8f; latitude %.8f", it.x(), it.y()))
        .ifPresent(text::append);
    heading().ifPresent(degrees -> text.append("; heading ").append(TextOutput.format(degrees)));
    return text.toString();
  }
}
