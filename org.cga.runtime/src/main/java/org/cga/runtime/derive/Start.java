package org.cga.runtime.derive;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cga.runtime.InitialShape;
import org.cga.runtime.closure.Attribute;
import org.cga.runtime.closure.AttributeValues;
import org.cga.runtime.closure.CompiledProgram;
import org.cga.runtime.closure.Expression;
import org.cga.runtime.closure.Rule;
import org.cga.runtime.closure.Ruleset;
import org.cga.runtime.closure.Slots;
import org.cga.runtime.closure.Successor;
import org.cga.runtime.internal.context.Lineage;
import org.cga.runtime.internal.context.Surroundings;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.shape.Shape;
import org.cga.runtime.text.Suggestions;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.Value;

/**
 * Makes the root of a shape tree: finds the style and the start rule, and gives the attributes
 * their values.
 */
final class Start {
  private final CompiledProgram program;
  private final InitialShape initialShape;

  /** About the first given value that does not fit its attribute; null if all do. */
  private DerivationException misfit;

  Start(CompiledProgram program, InitialShape initialShape) {
    this.program = program;
    this.initialShape = initialShape;
  }

  /** This comes after the attributes, so that a shape which cannot be derived still shows them. */
  void refuseIfUnfit() {
    if (initialShape.failure().isPresent()) {
      InitialShape.Failure failure = initialShape.failure().get();
      throw new DerivationException(
          SourceSpan.startOf(program.file()), failure.code(), failure.message());
    }
    if (misfit != null) {
      throw misfit;
    }
  }

  /** The first node, with all attributes evaluated. */
  Node rootFor(Shape shape, Activation at, Surroundings surroundings) {
    SourceSpan file = SourceSpan.startOf(program.file());

    if (!Extent.allows(initialShape.geometry())) {
      throw new DerivationException(
          file,
          RunCode.BAD_GEOMETRY,
          "the initial shape has a coordinate that is no finite number, or far too large");
    }
    Ruleset ruleset =
        program
            .ruleset(initialShape.style())
            .orElseThrow(
                () ->
                    unknown(
                        RunCode.UNKNOWN_STYLE, "style", initialShape.style(), program.styles()));
    String ruleName = ruleset.startRule(initialShape.startRule());
    Rule rule = ruleset.entryRules().get(ruleName);
    if (rule == null) {
      throw unknown(
          RunCode.UNKNOWN_START_RULE, "start rule", ruleName, ruleset.entryRules().keySet());
    }
    Successor start = Successor.of(rule, rule.span());
    Shape blank =
        shape.withInherited(
            shape.inherited().withAttributes(AttributeValues.blank(ruleset.attributes())));
    Slots locals = rule.bind(at, new Expression[0]);
    Lineage lineage = surroundings.rootLineage().orElse(null);
    at.standOn(Node.of(null, 0, start, blank, locals, initialShape.seed(), lineage));
    at.initialise(ruleset.attributes(), givenValues(ruleset), initialShape.seed());
    return Node.of(null, 0, start, at.shape(), locals, initialShape.seed(), lineage);
  }

  private DerivationException unknown(RunCode code, String what, String name, Set<String> known) {
    String message =
        "there is no " + what + " '" + name + "'" + Suggestions.didYouMean(name, known);
    return new DerivationException(SourceSpan.startOf(program.file()), code, message);
  }

  private Map<Attribute, Value> givenValues(Ruleset ruleset) {
    Map<Attribute, Value> given = new HashMap<>();
    for (Attribute attribute : ruleset.attributes()) {
      Value value = initialShape.attributes().get(attribute.name());
      if (value == null || attribute.isConstant()) {
        continue;
      }
      Optional<Value> converted =
          value.convertTo(attribute.type()).or(() -> widestStreet(attribute, value));
      if (converted.isPresent()) {
        given.put(attribute, converted.get());
      } else if (misfit == null && !value.text().isBlank()) {
        String problem =
            "the value \"%s\" given for '%s' is no %s"
                .formatted(value.text(), attribute.name(), attribute.type());
        misfit = new DerivationException(attribute.span(), RunCode.ATTRIBUTE_TYPE, problem);
      }
    }
    return given;
  }

  /** Rules for streets declare one width, and may run on lots too, which have one for each edge. */
  private static Optional<Value> widestStreet(Attribute attribute, Value value) {
    return attribute.name().equals("streetWidth") && value instanceof FloatArray widths
        ? Value.of(Arrays.stream(widths.toArray()).max().orElse(0)).convertTo(attribute.type())
        : Optional.empty();
  }
}
