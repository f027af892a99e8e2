package org.cga.lang.ide.grips;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.cga.runtime.info.Annotation;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.text.NumberText;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;

/** What the annotations of an attribute leave of the values that a drag asks for. */
final class AllowedValues {
  private AllowedValues() {}

  /** Gives the nearest allowed value. Annotations that the present one breaks do not count. */
  static DoubleUnaryOperator of(AttributeInfo attribute, double present) {
    return Stream.concat(
            attribute
                .annotation("Enum")
                .filter(AllowedValues::isRestricted)
                .flatMap(AllowedValues::listed)
                .stream(),
            attribute.annotation("Range").map(AllowedValues::inRange).stream())
        .filter(allowed -> allowed.applyAsDouble(present) == present)
        .findFirst()
        .orElse(DoubleUnaryOperator.identity());
  }

  private static Optional<DoubleUnaryOperator> listed(Annotation list) {
    List<Double> values = list.positional().stream().flatMap(it -> number(it).stream()).toList();
    return values.isEmpty()
        ? Optional.empty()
        : Optional.of(
            wanted ->
                Collections.min(values, Comparator.comparingDouble(it -> Math.abs(it - wanted))));
  }

  private static DoubleUnaryOperator inRange(Annotation range) {
    Optional<Double> min = range.named("min").flatMap(AllowedValues::number);
    Optional<Double> max = range.named("max").flatMap(AllowedValues::number);
    double step = range.named("stepsize").flatMap(AllowedValues::number).orElse(0.0);
    double origin = min.orElse(0.0);
    return wanted -> {
      double steps = Math.rint((wanted - origin) / step);
      double value =
          step > 0 ? NumberText.parseStart(NumberText.format(origin + steps * step)) : wanted;
      return isRestricted(range)
          ? Math.min(Math.max(value, min.orElse(value)), max.orElse(Double.MAX_VALUE))
          : value;
    };
  }

  private static boolean isRestricted(Annotation annotation) {
    return annotation.named("restricted").filter(it -> it.text().equals("false")).isEmpty();
  }

  private static Optional<Double> number(Value value) {
    return value instanceof FloatValue number ? Optional.of(number.value()) : Optional.empty();
  }
}
