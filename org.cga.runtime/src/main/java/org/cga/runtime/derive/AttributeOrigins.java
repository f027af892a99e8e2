package org.cga.runtime.derive;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cga.runtime.closure.Attribute;
import org.cga.runtime.closure.AttributeValues;
import org.cga.runtime.debug.AttributeOrigin;
import org.cga.runtime.shape.Shape;

/** Knows, for the attributes of any shape of one derivation, what gave them their values. */
final class AttributeOrigins {
  /** An attribute since a dynamic import; without one, since the start. */
  private record Life(Attribute attribute, Optional<AttributeValues.Change> since) {
    static Life on(Shape shape, Attribute attribute) {
      return new Life(attribute, shape.inherited().attributes().lastChangeOf(attribute));
    }
  }

  private final Map<AttributeValues.Change, RecordedStep> sets = new HashMap<>();
  private final Map<Life, RecordedEvaluation> values = new HashMap<>();
  private final Set<Attribute> notGiven = new HashSet<>();

  /** An attribute is about to be evaluated on a shape. */
  void noteNotGiven(Attribute attribute, Shape shape) {
    if (Life.on(shape, attribute).since.isEmpty()) {
      notGiven.add(attribute);
    }
  }

  /** The evaluation gave the attribute the value that it has on a shape. The last one counts. */
  void noteValue(Attribute attribute, Shape shape, RecordedEvaluation evaluation) {
    values.put(Life.on(shape, attribute), evaluation);
  }

  /** An operation has ended. An assignment that is new on its shape is its own. */
  void noteOperation(RecordedStep step, Shape after) {
    after.inherited().attributes().lastAssignment().ifPresent(it -> sets.putIfAbsent(it, step));
  }

  AttributeOrigin of(Attribute attribute, Shape shape) {
    Life life = Life.on(shape, attribute);
    RecordedStep set = life.since.map(sets::get).orElse(null);
    if (set != null) {
      return new AttributeOrigin(
          attribute.name(),
          AttributeOrigin.Kind.SET,
          "",
          set.span(),
          Optional.of(set),
          RecordedEvaluation.shown(set.own()));
    }
    RecordedEvaluation value = values.get(life);
    if (value != null && value.role() instanceof Role.Replacement) {
      return new AttributeOrigin(
          attribute.name(),
          AttributeOrigin.Kind.IMPORT,
          "",
          value.span().orElseThrow(),
          Optional.of(value.step()),
          List.of(value));
    }
    boolean isGiven = life.since.isEmpty() && !notGiven.contains(attribute);
    return !isGiven && attribute.initial() instanceof Probe definition
        ? of(definition, Optional.ofNullable(value))
        : new AttributeOrigin(
            attribute.name(),
            AttributeOrigin.Kind.GIVEN,
            "",
            attribute.span(),
            Optional.empty(),
            List.of());
  }

  /** For a probe in the role {@link Role.Initial}, and its evaluation if that was recorded. */
  static AttributeOrigin of(Probe definition, Optional<RecordedEvaluation> evaluation) {
    Role.Initial initial = (Role.Initial) definition.role();
    return new AttributeOrigin(
        initial.attribute().name(),
        initial.kind(),
        initial.style(),
        definition.span().orElseThrow(),
        Optional.empty(),
        evaluation.map(it -> RecordedEvaluation.shown(it.children())).orElse(List.of()));
  }
}
