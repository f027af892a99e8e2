package org.cga.city.drawing;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.runtime.geometry.Vec2;

/** How exactly a drawing holds its places, and the ids that it makes of them. */
final class Places {
  /** What comes this near is joined, in metres, as the lines of a map are. */
  static final double JOIN = 0.5;

  /** Anything shorter has no length, in metres. */
  static final double LEAST_LENGTH = 0.01;

  /** No drawn street or edge is longer, in metres. */
  private static final double LONGEST = 10_000;

  /** No coordinate on earth is larger, in metres. */
  private static final double FARTHEST = 1e9;

  /** Five digits in base 32. */
  private static final long CODES = 1L << 25;

  private static final Pattern NAMED =
      Pattern.compile("at (-?\\d{1,9}(?:\\.\\d+)?),(-?\\d{1,9}(?:\\.\\d+)?)(?: #\\d+)?");

  private Places() {}

  /** To millimetres, so that a file stays readable. */
  static Vec2 rounded(Vec2 place) {
    return new Vec2(rounded(checked(place).x()), rounded(place.y()));
  }

  static double rounded(double metres) {
    return Math.round(metres * 1000) / 1000.0;
  }

  static Vec2 checked(Vec2 place) {
    if (!(place.length() < FARTHEST)) {
      throw new DrawingException("no place on earth has such coordinates", place);
    }
    return place;
  }

  static void checkLength(String what, double length, Vec2 place) {
    if (length > LONGEST) {
      throw new DrawingException(what + " cannot be longer than 10 km", place);
    }
  }

  /**
   * An id that no other has. It comes from where the thing is made, so that what two scenarios or
   * two people draw in different places gets different ids.
   */
  static String newId(String prefix, Vec2 place, Predicate<String> isTaken) {
    long hash = new SplittableRandom(Math.round(place.x() * 10)).nextLong();
    long code = new SplittableRandom(hash ^ Math.round(place.y() * 10)).nextLong(CODES);
    String id;
    do {
      id = prefix + Long.toString(CODES + code++ % CODES, 32).substring(1);
    } while (isTaken.test(id));
    return id;
  }

  /**
   * The id of a source's node, such as {@code at 45.00,5.00}. It tells the place without the
   * source.
   */
  static String nameOf(Vec2 place, Predicate<String> isTaken) {
    String name = "at " + centimetres(place.x()) + "," + centimetres(place.y());
    String id = name;
    for (int number = 2; isTaken.test(id); number++) {
      id = name + " #" + number;
    }
    return id;
  }

  static Optional<Vec2> namedBy(String id) {
    return Optional.of(NAMED.matcher(id))
        .filter(Matcher::matches)
        .map(it -> new Vec2(Double.parseDouble(it.group(1)), Double.parseDouble(it.group(2))));
  }

  private static String centimetres(double metres) {
    return BigDecimal.valueOf(Math.round(metres * 100), 2).toPlainString();
  }
}
