package org.cga.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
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
import org.cga.scene.document.Choices;

/**
 * Applies choices to shapes, and holds these against one style of a rule file. A shape whose start
 * rule is lacking is skipped, and one with a property that its attribute cannot take fails. Not
 * thread-safe.
 */
final class ShapeCheck {
  private record Misfits(int count, String firstValue, String firstShape) {
    Misfits plus(Misfits more) {
      return new Misfits(count + more.count, firstValue, firstShape);
    }
  }

  private final Optional<String> defaultStartRule;
  private final boolean allowsDefaults;
  private final Set<String> declared = new HashSet<>();
  private final StartRuleCheck startRules;

  private final Map<String, ValueType> types = new TreeMap<>();

  /** The attributes that any shape so far had a value chosen for. */
  private final Set<String> chosen = new HashSet<>();

  private final Map<String, String> propertiesByAttribute = new HashMap<>();
  private final Map<String, Misfits> misfits = new LinkedHashMap<>();

  /** Of the attributes whose {@code @Enum} is restricted, the values that it lists. */
  private final Map<String, List<String>> choices = new HashMap<>();

  private final Map<String, Misfits> unlisted = new LinkedHashMap<>();
  private final Set<String> properties = new TreeSet<>();

  ShapeCheck(RuleFileInfo info, String style, boolean allowsDefaults) {
    this.allowsDefaults = allowsDefaults;
    defaultStartRule = info.defaultStartRule();
    startRules = new StartRuleCheck(info);
    info.attributes().forEach(it -> declared.add(it.name()));
    info.attributesOf(style).forEach(it -> types.put(it.name(), it.type()));
    info.attributesOf(style).forEach(it -> choices.put(it.name(), choicesOf(it)));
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

  /**
   * The shape with the choices applied; empty if it is skipped. Those for attributes that the rule
   * file lacks are ignored.
   *
   * @param hasOwnRules whether the file was chosen for this very shape, which then starts with the
   *     file's start rule if its own is lacking
   */
  Optional<InitialShape> apply(Choices given, InitialShape shape, boolean hasOwnRules) {
    InitialShape.Builder builder = shape.toBuilder().seed(shape.seed() + given.seed().orElse(0));
    // A start rule that is chosen is not the shape's, so its lack is an error of each.
    if (given.start().isPresent()) {
      builder.startRule(given.start().get());
    } else if (hasOwnRules && startRules.lacks(shape)) {
      builder.startRule(defaultStartRule.orElse("Lot"));
    } else if (!startRules.canStart(shape)) {
      return Optional.empty();
    }
    given.style().ifPresent(builder::style);
    chosen.addAll(given.attributes().keySet());
    propertiesByAttribute.putAll(given.connections());
    properties.addAll(shape.attributes().keySet());
    shape
        .attributes()
        .forEach(
            (name, value) -> {
              if (!given.attributes().containsKey(name) && !given.connections().containsKey(name)) {
                check(shape, name, name, value, builder);
              }
            });
    shape.attributes().keySet().forEach(property -> connectTag(given, shape, property, builder));
    given.connections().forEach((name, property) -> connect(given, shape, name, property, builder));
    given
        .attributes()
        .forEach(
            (name, value) -> {
              if (isTaken(name)) {
                builder.attribute(name, value);
              }
            });
    return Optional.of(builder.build());
  }

  private boolean isTaken(String attribute) {
    return declared.contains(attribute) || SettingsCheck.isPerEdge(attribute);
  }

  private void connectTag(
      Choices given, InitialShape shape, String property, InitialShape.Builder builder) {
    String name = SceneShape.attributeFedBy(property);
    if (!shape.attributes().containsKey(name) && !given.connections().containsKey(name)) {
      connect(given, shape, name, property, builder);
    }
  }

  /** An attribute that is connected no longer takes the property of its own name. */
  private void connect(
      Choices given,
      InitialShape shape,
      String name,
      String property,
      InitialShape.Builder builder) {
    if (!isTaken(name) || given.attributes().containsKey(name)) {
      return;
    }
    Value value = shape.attributes().get(property);
    if (value == null) {
      builder.withoutAttribute(name);
    } else {
      check(shape, name, property, value, builder.attribute(name, value));
    }
  }

  private void check(
      InitialShape shape, String name, String property, Value value, InitialShape.Builder checked) {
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
    if (allowsDefaults) {
      misfits.merge(name, new Misfits(1, value.text(), shape.name()), Misfits::plus);
    } else {
      checked.failure(
          RunCode.ATTRIBUTE_TYPE.id(),
          "the property '%s' is \"%s\", which is no %s; --allow-defaults takes the default of '%s' instead"
              .formatted(property, value.text(), type, name));
    }
  }

  /** The street selectors need a lot's widths, also under rules that declare a street's one. */
  private static boolean isForEdges(String name, Value value) {
    return name.equals("streetWidth") && value instanceof FloatArray;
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
      if (!properties.contains(attribute)
          && !chosen.contains(attribute)
          && !propertiesByAttribute.containsKey(attribute)) {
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
