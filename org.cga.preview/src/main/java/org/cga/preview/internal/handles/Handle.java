package org.cga.preview.internal.handles;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.info.Annotation;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.value.ValueType;

/**
 * A linear {@code @Handle}: it measures the scope of shapes with one symbol along one axis. Its
 * attribute is taken to grow in proportion to that length.
 *
 * @param centred whether it runs through the middle of the scope, not along an edge
 */
record Handle(AttributeInfo attribute, String symbol, Axis axis, boolean centred) {
  private static final Pattern SETTING = Pattern.compile("(\\w+)\\s*=\\s*([^\\s,]+)");

  /** The linear handles of an attribute. Those of other types are not drawn. */
  static Stream<Handle> of(AttributeInfo attribute) {
    return attribute.annotations().stream()
        .filter(
            annotation -> annotation.name().equals("Handle") && attribute.type() == ValueType.FLOAT)
        .map(Handle::settingsOf)
        .filter(
            settings ->
                settings.containsKey("shape")
                    && settings.getOrDefault("type", "linear").equals("linear"))
        .map(settings -> from(attribute, settings));
  }

  private static Handle from(AttributeInfo attribute, Map<String, String> settings) {
    String importPrefix = attribute.name().substring(0, attribute.name().lastIndexOf('.') + 1);
    // A name may end in a terminal's dot, or in ^ and a count.
    String symbol = settings.get("shape").replaceFirst("\\.?(\\^\\d+)?$", "");
    Axis axis =
        switch (settings.getOrDefault("axis", "y").replace("-", "")) {
          case "x" -> Axis.X;
          case "z" -> Axis.Z;
          default -> Axis.Y;
        };
    return new Handle(
        attribute, importPrefix + symbol, axis, "center".equals(settings.get("reference")));
  }

  /** Older files give all settings in one string. */
  private static Map<String, String> settingsOf(Annotation annotation) {
    Map<String, String> settings = new HashMap<>();
    for (Annotation.Argument argument : annotation.arguments()) {
      Matcher setting =
          SETTING.matcher(
              argument.key() + (argument.key().isEmpty() ? "" : "=") + argument.value().text());
      while (setting.find()) {
        settings.put(setting.group(1).toLowerCase(Locale.ROOT), setting.group(2));
      }
    }
    return settings;
  }
}
