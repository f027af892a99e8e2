package org.cga.formats.gis;

import java.nio.charset.StandardCharsets;
import org.cga.formats.report.ReportJson;
import org.cga.runtime.value.BoolValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.StringValue;
import org.cga.runtime.value.Value;

/**
 * A property of the features that are written.
 *
 * @param type the narrowest that holds all its values
 * @param textBytes the length of the longest as text in UTF-8
 * @param longestOn the name of the shape that has that value
 */
public record Column(String name, Type type, int textBytes, String longestOn) {
  private static final double GREATEST_WHOLE = 1e15;

  /** The types that tables have. A list is text there. */
  public enum Type {
    WHOLE,
    REAL,
    BOOL,
    TEXT
  }

  static Column of(String name, Value value, String shape) {
    Type type = value instanceof BoolValue ? Type.BOOL : Type.TEXT;
    if (value instanceof FloatValue number) {
      boolean isWhole =
          number.value() == Math.rint(number.value()) && Math.abs(number.value()) < GREATEST_WHOLE;
      type = isWhole ? Type.WHOLE : Type.REAL;
    }
    return new Column(name, type, textOf(value).getBytes(StandardCharsets.UTF_8).length, shape);
  }

  /** A list is written as JSON. */
  public static String textOf(Value value) {
    return value instanceof StringValue text ? text.value() : ReportJson.of(value).toString();
  }

  Column widenedBy(Column other) {
    Type mixed = isNumber() && other.isNumber() ? Type.REAL : Type.TEXT;
    Column longer = other.textBytes > textBytes ? other : this;
    return new Column(name, type == other.type ? type : mixed, longer.textBytes, longer.longestOn);
  }

  Column named(String title) {
    return new Column(title, type, textBytes, longestOn);
  }

  public boolean isNumber() {
    return type == Type.WHOLE || type == Type.REAL;
  }

  /** Whether its lists are in the {@link ListCopy} too, so that a table may go without them. */
  public boolean isCopied() {
    return ShapeProperties.followsGeometry(name);
  }
}
