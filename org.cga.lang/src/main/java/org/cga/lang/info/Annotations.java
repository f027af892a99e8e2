package org.cga.lang.info;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cga.lang.model.AnnotationArgument;
import org.cga.lang.model.AnnotationUse;
import org.cga.lang.model.Binary;
import org.cga.lang.model.BoolLiteral;
import org.cga.lang.model.Expr;
import org.cga.lang.model.FunctionDefinition;
import org.cga.lang.model.Member;
import org.cga.lang.model.NameExpr;
import org.cga.lang.model.NumberLiteral;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.model.StringLiteral;
import org.cga.lang.model.Unary;
import org.cga.lang.scoping.ScopedName;
import org.cga.lang.source.FileSymbols;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.runtime.info.Annotation;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;

/** Reads annotations into their values, with old forms in today's spelling. */
public final class Annotations {
  private static final int DEEPEST_REFERENCE = 8;

  private Annotations() {}

  /** The rule marked {@code start}, else the first with {@code @StartRule}. */
  public static Optional<String> defaultStartRule(RuleUnit unit) {
    FileSymbols symbols = unit.symbols();
    return symbols
        .startRule()
        .filter(name -> !symbols.inAllStyles(MemberKey.rule(name, 0)).isEmpty())
        .or(
            () ->
                symbols.members().stream()
                    .filter(
                        member ->
                            member instanceof RuleDefinition && member.getParameters().isEmpty())
                    .filter(
                        member ->
                            symbols.annotationsOf(member).stream()
                                .anyMatch(AnnotationKind.START_RULE::matches))
                    .map(Member::getName)
                    .findFirst());
  }

  /** Names of attributes and shapes get the prefix of the file's import. */
  public static Annotation read(RuleUnit unit, AnnotationUse use, String prefix) {
    Optional<AnnotationKind> kind = AnnotationKind.of(use);
    boolean takesNames =
        AnnotationKind.HANDLE.matches(use)
            || AnnotationKind.HIDDEN.matches(use)
            || AnnotationKind.OUT.matches(use);
    boolean oldRange = isOldRange(use);
    boolean bounds = oldRange && isBounds(unit, use);
    List<Annotation.Argument> arguments = new ArrayList<>();
    List<Annotation.Argument> asWritten = new ArrayList<>();
    for (AnnotationArgument argument : use.getArguments()) {
      String writtenKey = Objects.requireNonNullElse(argument.getName(), "");
      String key = oldRange ? "" : writtenKey;
      if (bounds) {
        key = arguments.isEmpty() ? "min" : "max";
      }
      String written =
          argument.getText() != null
              ? argument.getText()
              : unit.source().text(Nodes.span(argument.getValue()));
      boolean named =
          key.equals("valuesAttr") || (takesNames && argument.getValue() instanceof NameExpr);
      Value value =
          named ? Value.of(written) : valueOf(unit, argument.getValue()).orElse(Value.of(written));
      boolean prefixed = key.equals("valuesAttr") || key.equalsIgnoreCase("shape");
      arguments.add(
          new Annotation.Argument(key, prefixed ? Value.of(prefix + value.text()) : value));
      asWritten.add(new Annotation.Argument(writtenKey, value));
    }
    if (bounds) {
      arguments.add(new Annotation.Argument("restricted", Value.of(false)));
    }
    String name =
        oldRange && !bounds
            ? AnnotationKind.ENUM.spelling()
            : kind.map(AnnotationKind::spelling).orElse(use.getName());
    return new Annotation(name, arguments, oldRange ? asWritten : List.of());
  }

  /** Whether this is a {@code @Range} with bare bounds, or with choices that may have labels. */
  public static boolean isOldRange(AnnotationUse use) {
    return AnnotationKind.RANGE.matches(use)
        && !use.getArguments().isEmpty()
        && use.getArguments().stream()
            .noneMatch(
                argument ->
                    argument.getName() != null
                        && AnnotationKind.RANGE.keys().contains(argument.getName()));
  }

  /** Whether an old range gives two bounds, not a list of choices. */
  public static boolean isBounds(RuleUnit unit, AnnotationUse use) {
    return use.getArguments().size() == 2
        && use.getArguments().get(0).getName() == null
        && use.getArguments().stream()
            .allMatch(
                argument ->
                    valueOf(unit, argument.getValue())
                        .map(FloatValue.class::isInstance)
                        .orElse(true));
  }

  /** The value of literals, of arithmetic on them, and of names that are defined so. */
  public static Optional<Value> valueOf(RuleUnit unit, Expr expression) {
    return fold(unit, expression, DEEPEST_REFERENCE);
  }

  private static Optional<Value> fold(RuleUnit unit, Expr written, int depth) {
    Expr expression = Nodes.withoutParentheses(written);
    if (expression instanceof NumberLiteral number) {
      return Optional.of(Value.of(number.getValue()));
    } else if (expression instanceof StringLiteral text) {
      return Optional.of(Value.of(text.getValue()));
    } else if (expression instanceof BoolLiteral truth) {
      return Optional.of(Value.of(truth.isValue()));
    } else if (expression instanceof Unary unary) {
      return fold(unit, unary.getOperand(), depth)
          .flatMap(operand -> combine(unary.getOperator(), Value.of(0), operand));
    } else if (expression instanceof Binary binary) {
      return fold(unit, binary.getLeft(), depth)
          .flatMap(
              left ->
                  fold(unit, binary.getRight(), depth)
                      .flatMap(right -> combine(binary.getOperator(), left, right)));
    } else if (expression instanceof NameExpr name && name.getArguments().isEmpty() && depth > 0) {
      return ScopedName.of(unit, name, Nodes.name(name))
          .definingFunction(0)
          .flatMap(
              place ->
                  fold(
                      place.unit(),
                      ((FunctionDefinition) place.function(0).orElseThrow()).getBody(),
                      depth - 1));
    }
    return Optional.empty();
  }

  private static Optional<Value> combine(String operator, Value left, Value right) {
    if (left instanceof FloatValue first && right instanceof FloatValue second) {
      return switch (operator) {
        case "+" -> Optional.of(Value.of(first.value() + second.value()));
        case "-" -> Optional.of(Value.of(first.value() - second.value()));
        case "*" -> Optional.of(Value.of(first.value() * second.value()));
        case "/" -> Optional.of(Value.of(first.value() / second.value()));
        default -> Optional.empty();
      };
    }
    return operator.equals("+")
        ? Optional.of(Value.of(left.text() + right.text()))
        : Optional.empty();
  }
}
