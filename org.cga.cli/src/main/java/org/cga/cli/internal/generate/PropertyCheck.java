package org.cga.cli.internal.generate;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cga.cli.internal.Console;
import org.cga.runtime.InitialShape;
import org.cga.runtime.value.ValueType;

/** Keeps properties from attributes that cannot take them, and says so once for all shapes. */
final class PropertyCheck {
  private record Misfits(int count, String firstValue, String firstShape) {}

  private final Map<String, ValueType> types;
  private final Map<String, String> propertiesByAttribute;
  private final Map<String, Misfits> misfits = new LinkedHashMap<>();
  private final Set<String> properties = new TreeSet<>();

  /** The types are those of the attributes that properties may feed. */
  PropertyCheck(Map<String, ValueType> types, Map<String, String> propertiesByAttribute) {
    this.types = new TreeMap<>(types);
    this.propertiesByAttribute = propertiesByAttribute;
  }

  InitialShape withoutMisfits(InitialShape shape) {
    InitialShape.Builder checked = shape.toBuilder();
    properties.addAll(shape.attributes().keySet());
    shape
        .attributes()
        .forEach(
            (name, value) -> {
              if (types.containsKey(name) && value.convertTo(types.get(name)).isEmpty()) {
                checked.withoutAttribute(name);
                misfits.merge(
                    name,
                    new Misfits(1, value.text(), shape.name()),
                    (first, next) ->
                        new Misfits(first.count + 1, first.firstValue, first.firstShape));
              }
            });
    return checked.build();
  }

  void finish(Console console) {
    misfits.forEach(
        (attribute, found) ->
            console.warn(
                String.format(
                    Locale.ROOT,
                    "'%s' keeps its default on %s, where the property '%s' is no %s, such as \"%s\" on '%s'",
                    attribute,
                    Console.count(found.count, "shape", "shapes"),
                    propertiesByAttribute.getOrDefault(attribute, attribute),
                    types.get(attribute),
                    found.firstValue,
                    found.firstShape)));
    for (String attribute : types.keySet()) {
      if (!properties.contains(attribute) && !propertiesByAttribute.containsKey(attribute)) {
        properties.stream()
            .filter(attribute::equalsIgnoreCase)
            .findFirst()
            .ifPresent(
                property ->
                    console.warn(
                        "the property '"
                            + property
                            + "' differs in case from the attribute '"
                            + attribute
                            + "'; connect them with --map "
                            + attribute
                            + "="
                            + property));
      }
    }
  }
}
