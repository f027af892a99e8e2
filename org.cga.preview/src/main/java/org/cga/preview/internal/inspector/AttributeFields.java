package org.cga.preview.internal.inspector;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cga.runtime.info.Annotation;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** Reads the annotations that choose an attribute's control, in today's forms and older ones. */
public final class AttributeFields {
  private AttributeFields() {}

  /** The values of all attributes are needed for an enumeration that takes its own from one. */
  public static Field of(AttributeInfo attribute, Map<String, Value> values) {
    Field element = choice(attribute, values).orElseGet(() -> single(attribute));
    return attribute.type().isArray() ? new Field.Several(element) : element;
  }

  private static Field single(AttributeInfo attribute) {
    return switch (attribute.type().elementType()) {
      case FLOAT -> numeric(attribute);
      case BOOL -> new Field.Toggle();
      default -> textual(attribute);
    };
  }

  private static Optional<Field> choice(AttributeInfo attribute, Map<String, Value> values) {
    ValueType type = attribute.type().elementType();
    if (type == ValueType.BOOL) {
      return Optional.empty();
    }
    // Before @Enum existed, a @Range of anything but two numbers listed the values.
    Optional<Annotation> listing =
        attribute
            .annotation("Enum")
            .or(() -> attribute.annotation("Range").filter(range -> bounds(range).isEmpty()));
    List<Value> choices =
        listing.stream()
            .flatMap(annotation -> listed(annotation, attribute, values).stream())
            .flatMap(value -> value.convertTo(type).stream())
            .distinct()
            .toList();
    return listing
        .filter(annotation -> !choices.isEmpty())
        .map(annotation -> new Field.Choice(choices, isRestricted(annotation)));
  }

  private static List<Value> listed(
      Annotation annotation, AttributeInfo attribute, Map<String, Value> values) {
    String importPrefix = attribute.name().substring(0, attribute.name().lastIndexOf('.') + 1);
    Optional<Value> source =
        annotation.named("valuesAttr").map(name -> values.get(importPrefix + name.text()));
    if (source.orElse(null) instanceof ArrayValue array) {
      return IntStream.range(0, array.size()).mapToObj(array::element).toList();
    }
    return source.map(List::of).orElseGet(annotation::positional);
  }

  private static Field numeric(AttributeInfo attribute) {
    Optional<NumberRange> range = attribute.annotation("Range").flatMap(AttributeFields::bounds);
    if (attribute.annotation("Angle").isPresent()) {
      return new Field.Numeric(range.or(() -> suggested(360)), Field.Unit.DEGREE);
    }
    if (attribute.annotation("Percent").isPresent()) {
      return new Field.Numeric(range.or(() -> suggested(1)), Field.Unit.PERCENT);
    }
    boolean distance = attribute.annotation("Distance").isPresent();
    return new Field.Numeric(range, distance ? Field.Unit.METRE : Field.Unit.NONE);
  }

  private static Optional<NumberRange> suggested(double max) {
    return Optional.of(new NumberRange(0, max, 0, false));
  }

  private static Optional<NumberRange> bounds(Annotation range) {
    List<Value> positional = range.positional();
    boolean oldForm = positional.size() == 2;
    Optional<Double> min = number(oldForm ? Optional.of(positional.get(0)) : range.named("min"));
    Optional<Double> max = number(oldForm ? Optional.of(positional.get(1)) : range.named("max"));
    if (min.isEmpty() || max.isEmpty() || min.get() >= max.get()) {
      return Optional.empty();
    }
    double step = Math.max(0, number(range.named("stepsize")).orElse(0.0));
    return Optional.of(
        new NumberRange(min.get(), max.get(), step, !oldForm && isRestricted(range)));
  }

  private static Field textual(AttributeInfo attribute) {
    if (attribute.annotation("Color").isPresent()) {
      return new Field.Colour();
    }
    if (attribute.annotation("Directory").isPresent()) {
      return new Field.Location(true, List.of());
    }
    if (attribute.annotation("MaterialFile").isPresent()) {
      return new Field.Location(false, List.of("cgamat"));
    }
    return attribute
        .annotation("File")
        .map(file -> file.positional().stream().map(Value::text).toList())
        .<Field>map(extensions -> new Field.Location(false, extensions))
        .orElse(new Field.Plain());
  }

  private static boolean isRestricted(Annotation annotation) {
    return annotation.named("restricted").map(value -> !value.text().equals("false")).orElse(true);
  }

  static Optional<Double> number(Optional<Value> value) {
    return value.orElse(null) instanceof FloatValue number && Double.isFinite(number.value())
        ? Optional.of(number.value())
        : Optional.empty();
  }
}
