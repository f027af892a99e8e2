package org.cga.preview.internal.widgets;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.StringValue;
import org.cga.runtime.value.Value;

/** Numbers, shapes and places as the views write them. Numbers have a point, as in CGA. */
public final class Labels {
  private static final int DECIMALS = 3;

  /** What stands for the values of shapes that differ. */
  public static final String MIXED = "(mixed)";

  private Labels() {}

  public static String number(double value) {
    return number(value, DECIMALS);
  }

  /** Rounded, without trailing zeros. */
  public static String number(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Value.of(value).text();
    }
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    return rounded.stripTrailingZeros().toPlainString();
  }

  /** Such as "1 shape" and "2,400 shapes". */
  public static String count(long count, String noun) {
    return count(count, noun, noun + "s");
  }

  public static String count(long count, String singular, String plural) {
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? singular : plural);
  }

  public static String vector(Vec3 vector) {
    return number(vector.x()) + ", " + number(vector.y()) + ", " + number(vector.z());
  }

  public static String size(Vec3 size) {
    return number(size.x(), 2) + " × " + number(size.y(), 2) + " × " + number(size.z(), 2);
  }

  /** A value as it would be written in CGA, on one line. */
  public static String literal(Value value) {
    if (value instanceof ArrayValue array) {
      StringBuilder text = new StringBuilder("[");
      for (int index = 0; index < array.size(); index++) {
        if (index > 0) {
          text.append(index % array.columns() == 0 ? "; " : ", ");
        }
        text.append(literal(array.element(index)));
      }
      return text.append(']').toString();
    }
    return value instanceof StringValue text ? '"' + text.value() + '"' : value.text();
  }

  /** A shape's arguments in parentheses, if it has any. */
  public static String arguments(ShapeNode shape) {
    return arguments(shape.parameters().values());
  }

  public static String arguments(Collection<Value> values) {
    return values.isEmpty()
        ? ""
        : values.stream().map(Labels::rounded).collect(Collectors.joining(", ", "(", ")"));
  }

  public static String place(SourceSpan span) {
    return span.file().name() + ":" + span.line();
  }

  public static String scenario(Optional<String> name) {
    return name.orElse("Base");
  }

  /** From a folder if the file lies near it, else whole. */
  public static String path(Path file, Path folder) {
    boolean isNear = folder.getParent() != null && file.startsWith(folder.getParent());
    return (isNear ? folder.relativize(file) : file).toString();
  }

  /** The name itself, or with the first number that makes it new. */
  public static String unused(String name, Collection<String> taken) {
    String free = name;
    for (int number = 2; taken.contains(free); number++) {
      free = name + " " + number;
    }
    return free;
  }

  /** A message that was written to follow a colon, on its own. */
  public static String sentence(String message) {
    return Character.toUpperCase(message.charAt(0)) + message.substring(1) + ".";
  }

  /** Text for a label, which would take an ampersand for a mnemonic. */
  public static String plain(String text) {
    return text.replace("&", "&&");
  }

  /** An anchor for a Link widget, which has no way to escape an angle bracket. */
  public static String link(String target, String text) {
    return "<a href=\"" + target + "\">" + plain(text).replace('<', '‹') + "</a>";
  }

  private static String rounded(Value value) {
    return value instanceof FloatValue number ? number(number.value()) : literal(value);
  }
}
