package org.cga.formats.gis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.text.Suggestions;

/** Refuses a flag that names a property which no shape has, before anything is derived. */
public final class RequiredProperties {
  private RequiredProperties() {}

  /**
   * The same shapes. The result closes the source, and so does a refusal.
   *
   * @throws IllegalArgumentException with a message for the user, if no shape has such a property
   */
  public static ShapeSource of(ShapeSource source, Map<String, String> propertiesByAttribute)
      throws IOException {
    if (propertiesByAttribute.isEmpty()) {
      return source;
    }
    if (source instanceof MapShapes map) {
      try {
        check(propertiesByAttribute, map.properties());
        return source;
      } catch (IllegalArgumentException refusal) {
        source.close();
        throw refusal;
      }
    }
    try (source) {
      List<InitialShape> all = new ArrayList<>();
      source.forEach(all::add);
      Set<String> properties = new TreeSet<>();
      all.forEach(shape -> properties.addAll(shape.attributes().keySet()));
      check(propertiesByAttribute, properties);
      return ShapeSource.of(all);
    }
  }

  private static void check(Map<String, String> propertiesByAttribute, Set<String> properties) {
    propertiesByAttribute.forEach(
        (attribute, property) ->
            require(property, "--map " + attribute + "=" + property, properties));
  }

  /**
   * Throws {@link IllegalArgumentException} unless the property that a flag names is among these.
   */
  public static void require(String property, String flag, Set<String> properties) {
    if (!properties.contains(property)) {
      throw new IllegalArgumentException(
          "no shape has the property '"
              + property
              + "' of "
              + flag
              + Suggestions.didYouMean(property, properties));
    }
  }
}
