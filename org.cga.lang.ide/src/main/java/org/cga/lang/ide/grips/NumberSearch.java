package org.cga.lang.ide.grips;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.cga.lang.ide.grips.SourceNumber.Setting;
import org.cga.runtime.debug.AttributeOrigin;
import org.cga.runtime.debug.Evaluation;
import org.cga.runtime.program.BuiltinUse;
import org.cga.runtime.program.InfixOperator;
import org.cga.runtime.program.ShortText;
import org.cga.runtime.program.SizeMode;
import org.cga.runtime.program.Term;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.resource.StandInLibrary;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/**
 * Follows values back to the numbers that are written in the text: through operators, built-in
 * functions, the branch that was taken, variables, arguments, attributes and imports.
 */
final class NumberSearch {
  /** A recursion may have millions, of which the nearest are enough. */
  private static final int MOST_EVALUATIONS = 2000;

  /** They hand on the size of what they are given. */
  private static final Set<String> LIMITING = Set.of("min", "max", "clamp", "abs");

  private final Set<Evaluation> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Lead> waiting = new ArrayDeque<>();
  private final Map<SourceSpan, Found> found = new LinkedHashMap<>();
  private final Set<String> obstacles = new LinkedHashSet<>();

  /**
   * A number with its rank, of which a low one is likelier to be meant.
   *
   * @param isFactor whether it is more than added on its way
   */
  record Found(SourceNumber number, int rank, boolean isFactor) {}

  /** Of an array, only the elements with the value {@code element} matter. */
  private record Lead(
      Evaluation evaluation, Setting setting, boolean isFactor, Optional<Value> element) {
    Lead part(Evaluation cause, boolean scales, Optional<Value> wanted) {
      Setting within = new Setting("", " in " + ShortText.of(evaluation.term()));
      return new Lead(cause, within, isFactor || scales, wanted);
    }
  }

  NumberSearch(List<Grip.Argument> values) {
    for (int index = 0; index < values.size(); index++) {
      Evaluation start = values.get(index).evaluation();
      OptionalInt place = values.get(index).element();
      Optional<Value> element =
          start
              .value()
              .filter(any -> place.isPresent())
              .map(all -> ((ArrayValue) all).element(place.getAsInt()));
      waiting.add(
          new Lead(start, new Setting(prefixOf(values.get(index).mode()), ""), false, element));
      while (!waiting.isEmpty() && seen.size() < MOST_EVALUATIONS) {
        Lead lead = waiting.remove();
        if (seen.add(lead.evaluation)) {
          follow(lead, index);
        }
      }
    }
  }

  private static String prefixOf(SizeMode mode) {
    return switch (mode) {
      case ABSOLUTE -> "";
      case RELATIVE -> "'";
      case FLOATING -> "~";
    };
  }

  /** The likeliest first: by the order of the values, terms before factors, near before far. */
  List<Found> found() {
    return found.values().stream()
        .sorted(Comparator.comparingInt(Found::rank).thenComparing(Found::isFactor))
        .toList();
  }

  /** A sentence for each place where the search ended without a number that can be changed. */
  List<String> obstacles() {
    return List.copyOf(obstacles);
  }

  private void follow(Lead lead, int order) {
    Evaluation at = lead.evaluation;
    Term term = at.term();
    if (term instanceof Term.Literal literal) {
      add(literal, 1, lead, order);
    } else if (term instanceof Term.Negation negation
        && negation.operand() instanceof Term.Literal literal) {
      add(literal, -1, lead, order);
    } else if (at.origin().isPresent()) {
      followAttribute(lead, at.origin().get());
    } else if (term instanceof Term.Variable variable) {
      followResult(lead, new Setting(variable.name() + " = ", ""));
    } else if (term instanceof Term.Call call) {
      followResult(lead, new Setting(call.name() + " = ", ""));
    } else if (term instanceof Term.Choice) {
      followResult(lead, lead.setting);
    } else if (term instanceof Term.Index) {
      Optional<Value> element = term.type().isArray() ? lead.element : at.value();
      at.causes().stream().limit(1).forEach(it -> waiting.add(lead.part(it, false, element)));
    } else if (term instanceof Term.Array) {
      followParts(
          lead,
          false,
          it ->
              it.term().type().isArray()
                  || lead.element.isEmpty()
                  || it.value().equals(lead.element));
    } else if (term instanceof Term.Builtin builtin) {
      followBuiltin(lead, builtin.use());
    } else {
      boolean scales =
          term instanceof Term.Infix infix
              && infix.operator() != InfixOperator.PLUS
              && infix.operator() != InfixOperator.MINUS;
      followParts(lead, scales, it -> true);
    }
  }

  private void followAttribute(Lead lead, AttributeOrigin origin) {
    if (origin.kind() == AttributeOrigin.Kind.GIVEN) {
      obstacles.add(origin.name() + " is set in the Inspector, or comes with the initial shape.");
    } else {
      followResult(lead, new Setting(origin.name() + " = ", "", Optional.of(origin.name())));
    }
  }

  /** Arguments, variables and conditions come before the result. */
  private void followResult(Lead lead, Setting setting) {
    List<Evaluation> causes = lead.evaluation.causes();
    if (!causes.isEmpty()) {
      waiting.add(new Lead(causes.get(causes.size() - 1), setting, lead.isFactor, lead.element));
    }
  }

  private void followBuiltin(Lead lead, BuiltinUse use) {
    String text = ShortText.of(lead.evaluation.term());
    if (use.name().equals("rand")) {
      obstacles.add(text + " is a random number.");
    } else if (!followParts(lead, !LIMITING.contains(use.name()), it -> true)) {
      obstacles.add(text + " is known only while the rules run.");
    }
  }

  /** Tells whether there are any. */
  private boolean followParts(Lead lead, boolean scales, Predicate<Evaluation> wanted) {
    boolean keepsElements = lead.evaluation.term() instanceof Term.Array;
    return waiting.addAll(
        lead.evaluation.causes().stream()
            .filter(it -> it.term().type().elementType() == ValueType.FLOAT)
            .filter(wanted)
            .map(it -> lead.part(it, scales, lead.element.filter(any -> keepsElements)))
            .toList());
  }

  /** A whole number that multiplies or divides is mostly a count, as in {@code width / 2}. */
  private void add(Term.Literal literal, int sign, Lead lead, int order) {
    if (literal.place().isEmpty()) {
      obstacles.add("The number is not written out in a rule file.");
      return;
    }
    SourceSpan place = literal.place().get();
    double value = sign * ((FloatValue) literal.value()).value();
    SourceNumber number = new SourceNumber(place, sign, value, lead.setting);
    if (isWritable(place.file())) {
      boolean isCount = lead.isFactor && value == Math.rint(value);
      found.putIfAbsent(place, new Found(number, 2 * order + (isCount ? 1 : 0), lead.isFactor));
    } else {
      obstacles.add(
          "%s stands in %s, which is read-only."
              .formatted(number.describe(value), place.file().name()));
    }
  }

  private static boolean isWritable(Resource file) {
    return file.extension().equals("cga")
        && file.container().isEmpty()
        && "file".equals(file.uri().getScheme())
        && !StandInLibrary.holds(file)
        && Files.isWritable(Path.of(file.uri()));
  }
}
