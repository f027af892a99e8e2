package org.cga.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cga.formats.gis.ShortNames;
import org.cga.runtime.InitialShape;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;
import org.cga.scene.settings.RuleSettings;
import org.cga.scene.settings.ShapeChoice;

/**
 * Holds the shapes of a source against a rule file. One whose start rule is lacking is skipped, and
 * one with a property that its attribute cannot take fails. Not thread-safe.
 */
final class ShapeCheck {
  private record Misfits(int count, String firstValue, String firstShape) {
    Misfits plus(Misfits more) {
      return new Misfits(count + more.count, firstValue, firstShape);
    }
  }

  private final RuleSettings settings;
  private final StartRuleCheck startRules;

  /** Of the attributes that the settings leave to the shapes. */
  private final Map<String, ValueType> types = new TreeMap<>();

  private final Map<String, String> propertiesByAttribute;
  private final Map<String, Misfits> misfits = new LinkedHashMap<>();

  /** Of the attributes whose {@code @Enum} is restricted, the values that it lists. */
  private final Map<String, List<String>> choices = new HashMap<>();

  private final Map<String, Misfits> unlisted = new LinkedHashMap<>();
  private final Set<String> properties = new TreeSet<>();
  private int skipped;

  ShapeCheck(RuleFileInfo info, RuleSettings settings) {
    this.settings = settings;
    startRules = new StartRuleCheck(info);
    info.attributesOf(settings.style()).forEach(it -> types.put(it.name(), it.type()));
    info.attributesOf(settings.style()).forEach(it -> choices.put(it.name(), choicesOf(it)));
    types.keySet().removeAll(settings.attributes().keySet());
    propertiesByAttribute =
        settings.shapes().base() instanceof ShapeChoice.ShapeFile file ? file.map() : Map.of();
  }

  private static List<String> choicesOf(AttributeInfo attribute) {
    return attribute.annotation("Enum").stream()
        .filter(it -> !attribute.type().isArray() && it.named("valuesAttr").isEmpty())
        .filter(it -> !it.named("restricted").equals(Optional.of(Value.of(false))))
        .flatMap(it -> it.positional().stream())
        .flatMap(choice -> choice.convertTo(attribute.type()).stream())
        .map(Value::text)
        .toList();
  }

  /** The shape as the settings are to be applied to it; empty if it is skipped. */
  Optional<InitialShape> admit(InitialShape shape) {
    // A start rule of the settings is for all shapes, so its lack is an error of each.
    if (settings.startRule().isEmpty() && !startRules.canStart(shape)) {
      skipped++;
      return Optional.empty();
    }
    InitialShape.Builder checked = shape.toBuilder();
    properties.addAll(shape.attributes().keySet());
    shape.attributes().forEach((name, value) -> check(shape, name, value, checked));
    return Optional.of(checked.build());
  }

  private void check(InitialShape shape, String name, Value value, InitialShape.Builder checked) {
    ValueType type = types.get(name);
    if (type == null || value.text().isBlank() || isForEdges(name, value)) {
      return;
    }
    Optional<String> taken = value.convertTo(type).map(Value::text);
    if (taken.isPresent()) {
      // An @Enum binds only the Inspector, so the rules do get the value.
      if (!choices.get(name).isEmpty() && !choices.get(name).contains(taken.get())) {
        unlisted.merge(name, new Misfits(1, value.text(), shape.name()), Misfits::plus);
      }
      return;
    }
    checked.withoutAttribute(name);
    if (settings.allowsDefaults()) {
      misfits.merge(name, new Misfits(1, value.text(), shape.name()), Misfits::plus);
    } else {
      checked.failure(
          RunCode.ATTRIBUTE_TYPE.id(),
          "the property '%s' is \"%s\", which is no %s; --allow-defaults takes the default of '%s' instead"
              .formatted(propertiesByAttribute.getOrDefault(name, name), value.text(), type, name));
    }
  }

  /** The street selectors need a lot's widths, also under rules that declare a street's one. */
  private static boolean isForEdges(String name, Value value) {
    return name.equals("streetWidth") && value instanceof FloatArray;
  }

  int skipped() {
    return skipped;
  }

  /** What is to be said once for all shapes. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    misfits.forEach(
        (attribute, found) ->
            warnings.add(
                String.format(
                    Locale.ROOT,
                    "'%s' keeps its default on %,d %s, where the property '%s' is no %s, such as \"%s\" on '%s'",
                    attribute,
                    found.count,
                    found.count == 1 ? "shape" : "shapes",
                    propertiesByAttribute.getOrDefault(attribute, attribute),
                    types.get(attribute),
                    found.firstValue,
                    found.firstShape)));
    unlisted.forEach(
        (attribute, found) ->
            warnings.add(
                String.format(
                    Locale.ROOT,
                    "on %,d %s the property '%s' is none of the values of the @Enum of '%s' (%s), such as \"%s\" on '%s'",
                    found.count,
                    found.count == 1 ? "shape" : "shapes",
                    propertiesByAttribute.getOrDefault(attribute, attribute),
                    attribute,
                    String.join(", ", choices.get(attribute)),
                    found.firstValue,
                    found.firstShape)));
    for (String attribute : types.keySet()) {
      if (!properties.contains(attribute) && !propertiesByAttribute.containsKey(attribute)) {
        properties.stream()
            .filter(attribute::equalsIgnoreCase)
            .findFirst()
            .map(
                property ->
                    "the property '%s' differs in case from the attribute '%s'; connect them with --map %s=%s"
                        .formatted(property, attribute, attribute, property))
            .or(() -> cutNameOf(attribute))
            .ifPresent(warnings::add);
      }
    }
    warnings.addAll(startRules.warnings());
    return warnings;
  }

  /** A GIS cuts the names of a Shapefile's columns. */
  private Optional<String> cutNameOf(String attribute) {
    return properties.stream()
        .filter(it -> it.length() == ShortNames.LONGEST && !types.containsKey(it))
        .filter(
            it ->
                attribute.regionMatches(true, 0, it, 0, it.length())
                    || it.equals(ShortNames.of(attribute)))
        .findFirst()
        .map(
            property ->
                "the property '%s' may be short for the attribute '%s'; connect them with --map %s=%s"
                    .formatted(property, attribute, attribute, property));
  }
}
