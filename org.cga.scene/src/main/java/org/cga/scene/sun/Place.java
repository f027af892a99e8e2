package org.cga.scene.sun;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/**
 * Where on Earth a model stands, in degrees.
 *
 * @param north how far true north lies clockwise from the world's minus z
 */
public record Place(double latitude, double longitude, double north) {
  private static final String ANGLE = "([+-]?\\d+(?:\\.\\d*)?)\\s*°?\\s*";
  private static final Pattern TYPED =
      Pattern.compile(
          ANGLE + "([NS]?)\\s*[,;\\s]\\s*" + ANGLE + "([EW]?)", Pattern.CASE_INSENSITIVE);

  /** Metres over which the map's north is taken. */
  private static final double STRIDE = 10;

  public Place {
    if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) {
      throw new IllegalArgumentException(
          "a latitude lies from -90 to 90, and a longitude from -180 to 180");
    }
  }

  /**
   * Reads {@code 60.17,24.94} or {@code 33.9° S, 18.4° E}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Place parse(String text) {
    Matcher parts = TYPED.matcher(text.strip().replace('−', '-'));
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "a place is a latitude and a longitude such as 60.17,24.94, not '" + text + "'");
    }
    return new Place(
        angle(parts.group(1), parts.group(2).equalsIgnoreCase("S")),
        angle(parts.group(3), parts.group(4).equalsIgnoreCase("W")),
        0);
  }

  private static double angle(String number, boolean isNegative) {
    double angle = Double.parseDouble(number);
    return isNegative ? -Math.abs(angle) : angle;
  }

  /** One that the user gives wins over that of the models, whose north stays. */
  public static Optional<Place> of(List<Model> models, Optional<Place> given) {
    Optional<Place> own = of(models);
    return given
        .map(it -> new Place(it.latitude, it.longitude, own.map(Place::north).orElse(0.0)))
        .or(() -> own);
  }

  /** That of the middle of the models which come from a map; empty if none does. */
  public static Optional<Place> of(List<Model> models) {
    List<InitialShape> mapped =
        models.stream()
            .map(Model::initialShape)
            .filter(it -> it.georeference().isPresent() && !it.geometry().isEmpty())
            .toList();
    return mapped.stream()
        .map(shape -> shape.geometry().bounds())
        .reduce(Bounds::union)
        .flatMap(box -> at(mapped.get(0).georeference().orElseThrow(), box.center()));
  }

  private static Optional<Place> at(Georeference map, Vec3 world) {
    Optional<Vec2> here = map.toLongitudeLatitude(world);
    Optional<Vec2> right = map.toLongitudeLatitude(world.plus(new Vec3(STRIDE, 0, 0)));
    Optional<Vec2> ahead = map.toLongitudeLatitude(world.plus(new Vec3(0, 0, -STRIDE)));
    if (here.isEmpty() || right.isEmpty() || ahead.isEmpty()) {
      return Optional.empty();
    }
    // True north is the way along which the longitude stays the same.
    double longitude = here.get().x();
    double north =
        Math.atan2(
            -Math.IEEEremainder(ahead.get().x() - longitude, 360),
            Math.IEEEremainder(right.get().x() - longitude, 360));
    return Optional.of(
        new Place(here.get().y(), Math.IEEEremainder(longitude, 360), Math.toDegrees(north)));
  }

  /** In a form that {@link #parse} reads. */
  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%.2f° %s, %.2f° %s",
        Math.abs(latitude),
        latitude < 0 ? "S" : "N",
        Math.abs(longitude),
        longitude < 0 ? "W" : "E");
  }
}
