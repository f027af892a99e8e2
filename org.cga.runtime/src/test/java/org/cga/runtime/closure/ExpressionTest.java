package org.cga.runtime.closure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cga.runtime.derive.Programs.HERE;
import static org.cga.runtime.derive.Programs.attribute;
import static org.cga.runtime.derive.Programs.builtin;
import static org.cga.runtime.derive.Programs.call;
import static org.cga.runtime.derive.Programs.derive;
import static org.cga.runtime.derive.Programs.function;
import static org.cga.runtime.derive.Programs.infix;
import static org.cga.runtime.derive.Programs.number;
import static org.cga.runtime.derive.Programs.operation;
import static org.cga.runtime.derive.Programs.printed;
import static org.cga.runtime.derive.Programs.rule;
import static org.cga.runtime.derive.Programs.text;
import static org.cga.runtime.derive.Programs.variable;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.derive.Programs;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.Statement;
import org.cga.runtime.program.Term;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;
import org.junit.jupiter.api.Test;

/** Expressions that are written as data, linked and evaluated. */
class ExpressionTest {
  private static final Term N = variable("n");

  @Test
  void arithmeticIsThatOfDoubles() {
    assertThat(valueOf(infix(infix(number(7), "/", number(2)), "-", new Term.Negation(number(1)))))
        .isEqualTo(Value.of(4.5));
    assertThat(valueOf(infix(number(-7), "%", number(3)))).isEqualTo(Value.of(-1));
    assertThat(valueOf(infix(number(1), "/", number(0))))
        .isEqualTo(Value.of(Double.POSITIVE_INFINITY));
  }

  @Test
  void plusJoinsAStringWithAnyValue() {
    assertThat(
            valueOf(
                infix(
                    infix(text("floor "), "+", number(2)), "+", infix(text("a"), "<", text("b")))))
        .isEqualTo(Value.of("floor 2true"));
  }

  @Test
  void aChoiceTakesTheFirstGuardThatHoldsAndEvaluatesNoOtherValue() {
    Term choice =
        new Term.Choice(
            false,
            List.of(
                infix(number(1), ">", number(2)),
                infix(number(1), "<", number(2)),
                infix(number(1), "<", number(3))),
            List.of(call("endless", number(0)), number(2), number(3), number(4)));
    assertThat(valueOf(choice, function("endless", call("endless", N)))).isEqualTo(Value.of(2));
  }

  @Test
  void eachCallHasItsOwnArguments() {
    Term sum =
        infix(
            call("fibonacci", infix(N, "-", number(1))),
            "+",
            call("fibonacci", infix(N, "-", number(2))));
    Definition fibonacci =
        function(
            "fibonacci",
            new Term.Choice(false, List.of(infix(N, "<", number(2))), List.of(N, sum)));
    assertThat(valueOf(call("fibonacci", number(20)), fibonacci)).isEqualTo(Value.of(6765));
  }

  @Test
  void aWithVariableIsEvaluatedOnce() {
    Definition.Local drawn = new Definition.Local("r", builtin("rand", N));
    Definition.Variant<Term> difference =
        new Definition.Variant<>(
            List.of(ValueType.FLOAT), List.of(drawn), infix(variable("r"), "-", variable("r")));
    Definition function =
        new Definition.Function(
            "f", Program.DEFAULT_STYLE, List.of("n"), false, "", List.of(difference), HERE);
    assertThat(valueOf(call("f", number(100)), function)).isEqualTo(Value.of(0));
  }

  @Test
  void aRangeKeepsALastElementThatOnlyRoundingPutsPastItsLimit() {
    assertThat(valueOf(new Term.Range(number(5), number(-2), number(0), HERE)))
        .isEqualTo(FloatArray.of(5, 3, 1));
    assertThat(
            ((FloatArray) valueOf(new Term.Range(number(0), number(0.1), number(0.3), HERE)))
                .size())
        .isEqualTo(4);
  }

  @Test
  void dottedOperatorsWorkOnEachElement() {
    assertThat(valueOf(infix(infix(row(1, 2, 3), ".*", number(2)), ".+", row(10, 20, 30))))
        .isEqualTo(FloatArray.of(12, 24, 36));
  }

  @Test
  void arraysOfUnequalSizesGiveAWarningAndNothing() {
    Model model = derive(attribute("it", infix(row(1, 2), ".+", row(1, 2, 3))), rule("Lot"));
    assertThat(model.attributes().get("it")).isEqualTo(FloatArray.EMPTY);
    assertThat(model.diagnostics()).map(Diagnostic::code).containsExactly("array-dimensions");
  }

  @Test
  void indicesNameTheRowAndThenTheColumn() {
    Term table = new Term.Array(List.of(List.of(row(1, 2, 3)), List.of(row(4, 5, 6))), HERE);
    assertThat(valueOf(new Term.Index(table, List.of(number(1), number(0)), ValueType.FLOAT, HERE)))
        .isEqualTo(Value.of(4));
    assertThat(valueOf(new Term.Index(table, List.of(row(5, 0, 9)), ValueType.FLOAT_ARRAY, HERE)))
        .isEqualTo(FloatArray.of(6, 1, 0));
  }

  @Test
  void aFunctionSeesTheShapeOfItsCaller() {
    Statement print = operation("print", call("width", number(1)));
    Model model =
        derive(
            function("width", infix(builtin("scope.sx"), "+", N)),
            rule("Lot", print, operation("s", number(3), number(0), number(3)), print));
    assertThat(printed(model)).containsExactly("11", "4");
  }

  private static Term row(double... numbers) {
    return new Term.Array(
        List.of(DoubleStream.of(numbers).mapToObj(Programs::number).toList()), HERE);
  }

  private static Value valueOf(Term term, Definition... functions) {
    Model model =
        derive(
            Stream.concat(Stream.of(attribute("it", term), rule("Lot")), Stream.of(functions))
                .toArray(Definition[]::new));
    assertThat(model.diagnostics()).isEmpty();
    return model.attributes().get("it");
  }
}
