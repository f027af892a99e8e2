package org.cga.city.drawing;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;

/**
 * Lengths as people type them. What is none gives an {@link IllegalArgumentException} for the user.
 */
public final class TypedLength {
  private static final double FOOT = 0.3048;

  /** A comma before three digits could part thousands as well as decimals, so it is refused. */
  private static final String NUMBER = "(\\d+(?:\\.\\d*|,\\d{1,2})?|\\.\\d+)";

  private static final Pattern LENGTH =
      Pattern.compile("(?i)\\h*" + NUMBER + "\\h*(m|cm|km|ft|')?\\h*");
  private static final Pattern ANGLE = Pattern.compile("\\h*([-+]?)" + NUMBER + "\\h*°?\\h*");

  private TypedLength() {}

  /** Such as {@code 40}, {@code 12,5 m} or {@code 30 ft}. */
  public static double metres(String typed) {
    Matcher length = LENGTH.matcher(typed);
    if (!length.matches()) {
      throw new IllegalArgumentException(
          "'" + typed + "' is no length; type one such as 40, 12.5 m or 30 ft");
    }
    return numberOf(length.group(1))
        * switch (Objects.requireNonNullElse(length.group(2), "m").toLowerCase(Locale.ROOT)) {
          case "m" -> 1;
          case "cm" -> 0.01;
          case "km" -> 1000;
          default -> FOOT;
        };
  }

  /**
   * The end of a leg of a typed length. It runs towards the pointer, or as in {@code 40<90} at so
   * many degrees counter-clockwise from east.
   */
  public static Vec2 end(Vec2 start, Vec2 pointer, String typed) {
    int mark = typed.indexOf('<');
    double length = metres(mark < 0 ? typed : typed.substring(0, mark));
    if (mark >= 0) {
      return start.plus(Shapes2d.heading(degrees(typed.substring(mark + 1))).times(length));
    } else if (pointer.equals(start)) {
      throw new DrawingException("point the way, or type it as in 40<90", start);
    }
    return new Edge(start, pointer).at(length);
  }

  private static double degrees(String typed) {
    Matcher angle = ANGLE.matcher(typed);
    if (!angle.matches()) {
      throw new IllegalArgumentException("'" + typed + "' is no angle; type degrees, as in 40<90");
    }
    return (angle.group(1).equals("-") ? -1 : 1) * numberOf(angle.group(2));
  }

  private static double numberOf(String digits) {
    return Double.parseDouble(digits.replace(',', '.'));
  }
}
