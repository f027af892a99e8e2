package org.cga.lang.types;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.cga.lang.model.ArrayExpr;
import org.cga.lang.model.Binary;
import org.cga.lang.model.BoolLiteral;
import org.cga.lang.model.BranchingExpr;
import org.cga.lang.model.Expr;
import org.cga.lang.model.Index;
import org.cga.lang.model.NameExpr;
import org.cga.lang.model.NumberLiteral;
import org.cga.lang.model.Parenthesized;
import org.cga.lang.model.Prefixed;
import org.cga.lang.model.Range;
import org.cga.lang.model.Routine;
import org.cga.lang.model.StringLiteral;
import org.cga.lang.model.Unary;
import org.cga.lang.model.ValueBranch;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Fix;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.cga.lang.source.LanguageVersion;
import org.cga.lang.source.Nodes;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.closure.operator.Indexing;
import org.cga.runtime.program.InfixOperator;
import org.cga.runtime.value.ValueType;

/** Infers the types of expressions. Parts that a syntax error left out are of unknown type. */
final class ExpressionChecker {
  private static final LanguageVersion ARRAY_OPERATORS = new LanguageVersion(2020, 0);

  private final Specialisation checked;
  private final NameChecker names;

  /** The selectors of the component that is being tested, if one is. */
  private Optional<Selectors> selectors = Optional.empty();

  ExpressionChecker(Specialisation checked) {
    this.checked = checked;
    names = new NameChecker(checked, this);
  }

  NameChecker names() {
    return names;
  }

  Optional<Selectors> selectors() {
    return selectors;
  }

  <T> T withSelectors(Optional<Selectors> inner, Supplier<T> check) {
    Optional<Selectors> outer = selectors;
    selectors = inner;
    T result = check.get();
    selectors = outer;
    return result;
  }

  void variables(Routine routine, List<Type> arguments) {
    for (int index = 0; index < arguments.size(); index++) {
      checked.record(routine.getParameters().get(index), arguments.get(index));
    }
    routine.getLocals().forEach(local -> checked.record(local, check(local.getValue())));
  }

  Type check(Expr expression) {
    return expression == null ? Type.UNKNOWN : checked.record(expression, infer(expression));
  }

  /** Checks an expression that must have one type; {@code role} begins the message if not. */
  Type expect(Expr expression, Type wanted, String role) {
    Type found = check(expression);
    if (found.conflictsWith(wanted)) {
      checked.report(
          Code.TYPE_MISMATCH,
          expression,
          role + " must be " + wanted.phrase() + ", not " + found.phrase() + ".");
    }
    return found;
  }

  /** The condition or the percentage of a branch. */
  Type guard(Expr guard, boolean share) {
    if (share) {
      return expect(guard, Type.FLOAT, "A percentage");
    }
    Type found = check(guard);
    if (found.conflictsWith(Type.BOOL)) {
      String hint =
          found == Type.FLOAT
              ? " Compare it, as in '> 0'."
              : found == Type.STRING ? " Compare it, as in '!= \"\"'." : "";
      checked.report(
          Code.TYPE_MISMATCH,
          guard,
          "A condition must be a bool, not " + found.phrase() + "." + hint);
    }
    return found;
  }

  /** Warns at the first percentage that can never be reached in full. */
  void shares(List<Expr> percentages) {
    double total = 0;
    for (Expr percentage : percentages) {
      total += percentage instanceof NumberLiteral number ? number.getValue() : 0;
      if (total > 100 + 1e-9) {
        checked.report(
            Code.SHARES_OVER_100,
            percentage,
            "With this one the percentages add up to more than 100.");
        return;
      }
    }
  }

  private Type infer(Expr expression) {
    if (expression instanceof NameExpr name) {
      return names.check(name);
    } else if (expression instanceof NumberLiteral) {
      return Type.FLOAT;
    } else if (expression instanceof StringLiteral) {
      return Type.STRING;
    } else if (expression instanceof BoolLiteral) {
      return Type.BOOL;
    } else if (expression instanceof Binary binary) {
      return binary(binary);
    } else if (expression instanceof Unary unary) {
      return unary(unary);
    } else if (expression instanceof Parenthesized group) {
      return check(group.getInner());
    } else if (expression instanceof BranchingExpr branching) {
      return branching(branching);
    } else if (expression instanceof ArrayExpr array) {
      return array(array);
    } else if (expression instanceof Index index) {
      return index(index);
    } else if (expression instanceof Range range) {
      return range(range);
    }
    Prefixed prefixed = (Prefixed) expression;
    Span sign = Nodes.nameSpan(prefixed);
    checked.report(
        new Problem(
                Code.MISPLACED_EXPRESSION,
                sign,
                "The prefix "
                    + prefixed.getOperator()
                    + " belongs only at the start of a size in a split or in a built-in operation such as s or t.")
            .with(Fix.remove(sign, "the prefix")));
    return check(prefixed.getOperand());
  }

  private Type binary(Binary binary) {
    Type left = check(binary.getLeft());
    Type right = check(binary.getRight());
    InfixOperator operator = InfixOperator.of(binary.getOperator()).orElseThrow();
    boolean dotted = binary.getOperator().startsWith(".");
    if (left == Type.PENDING || right == Type.PENDING) {
      boolean mayStop =
          left != Type.PENDING
              && !dotted
              && (operator == InfixOperator.AND || operator == InfixOperator.OR);
      return mayStop ? Type.BOOL : Type.PENDING;
    }
    List<ValueType> results = results(operator, dotted, left, right);
    if (dotted && checked.unit().predates(ARRAY_OPERATORS) && followsDigit(binary)) {
      // In "1.*x", the dot used to end the number.
      results.addAll(results(operator, false, left, right));
    }
    if (!results.isEmpty()) {
      return Type.common(results);
    }
    Problem problem =
        new Problem(
            Code.TYPE_MISMATCH,
            Nodes.span(binary),
            "'" + binary.getOperator() + "' " + mismatch(operator, left, right) + ".");
    if (!results(operator, !dotted, left, right).isEmpty()) {
      String other = dotted ? operator.symbol() : "." + operator.symbol();
      String hint = dotted ? " Without arrays, write '" : " To work element by element, write '";
      problem =
          new Problem(problem.code(), problem.span(), problem.message() + hint + other + "'.")
              .with(Fix.replace(Nodes.featureSpan(binary, "operator"), other));
    }
    if (isComparison(binary) && binary.getLeft() instanceof Binary first && isComparison(first)) {
      problem =
          new Problem(
              problem.code(),
              problem.span(),
              "Comparisons cannot be chained. Write 'a < b && b < c'.");
    }
    checked.report(problem);
    return Type.UNKNOWN;
  }

  private static boolean isComparison(Binary binary) {
    return List.of("<", "<=", ">", ">=").contains(binary.getOperator());
  }

  private boolean followsDigit(Binary binary) {
    return Character.isDigit(
        checked.unit().source().text().charAt(Nodes.featureSpan(binary, "operator").start() - 1));
  }

  private static String mismatch(InfixOperator operator, Type left, Type right) {
    if (!left.isKnown() || !right.isKnown()) {
      return "cannot take " + (left.isKnown() ? left : right).phrase();
    }
    return switch (operator) {
      case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
          "cannot compare " + left.phrase() + " with " + right.phrase();
      default -> "cannot take " + left.phrase() + " and " + right.phrase();
    };
  }

  private static List<ValueType> results(
      InfixOperator operator, boolean dotted, Type left, Type right) {
    List<ValueType> results = new ArrayList<>();
    for (ValueType first : left.possibilities()) {
      for (ValueType second : right.possibilities()) {
        (dotted
                ? operator.elementwiseResultType(first, second)
                : operator.resultType(first, second))
            .ifPresent(results::add);
      }
    }
    return results;
  }

  private Type unary(Unary unary) {
    String operator = unary.getOperator();
    ValueType element = operator.endsWith("!") ? ValueType.BOOL : ValueType.FLOAT;
    Type wanted = Type.of(operator.startsWith(".") ? element.arrayType() : element);
    Type found = check(unary.getOperand());
    if (!found.conflictsWith(wanted)) {
      return found == Type.PENDING ? found : wanted;
    }
    Problem problem =
        new Problem(
            Code.TYPE_MISMATCH,
            Nodes.span(unary),
            "'" + operator + "' needs " + wanted.phrase() + ", not " + found.phrase() + ".");
    if (operator.equals("+") && !found.valueType().isArray() && checked.unit().statesVersion()) {
      checked.report(
          checked
              .unit()
              .unlessOlderThan(2020, 0, problem.with(Fix.remove(Nodes.nameSpan(unary), "'+'"))));
      return found;
    }
    checked.report(problem);
    return Type.UNKNOWN;
  }

  private Type branching(BranchingExpr branching) {
    List<Expr> values = new ArrayList<>();
    List<Type> guards = new ArrayList<>();
    for (ValueBranch branch : branching.getBranches()) {
      guards.add(guard(branch.getGuard(), branch.isShare()));
      values.add(branch.getValue());
    }
    values.add(branching.getOtherwise());
    shares(
        branching.getBranches().stream()
            .filter(ValueBranch::isShare)
            .map(ValueBranch::getGuard)
            .toList());
    Type type = alike(values, UnaryOperator.identity(), "branch");
    return guards.indexOf(Type.PENDING) == 0 ? Type.PENDING : type;
  }

  /** Checks expressions that must agree in type; pending ones count only if all are. */
  Type alike(List<Expr> expressions, UnaryOperator<Type> view, String noun) {
    Type agreed = Type.PENDING;
    boolean conflict = false;
    for (Expr expression : expressions) {
      Type type = view.apply(check(expression));
      if (type.conflictsWith(agreed) && !conflict) {
        conflict = true;
        checked.report(
            Code.TYPE_MISMATCH,
            expression,
            "This "
                + noun
                + " is "
                + type.phrase()
                + ", but the one before is "
                + agreed.phrase()
                + ". All must have one type.");
      } else if (!agreed.isKnown() && type != Type.PENDING) {
        agreed = type;
      }
    }
    return conflict ? Type.UNKNOWN : agreed;
  }

  private Type array(ArrayExpr array) {
    List<Expr> items = array.getRows().stream().flatMap(row -> row.getItems().stream()).toList();
    Type element =
        alike(
            items,
            type -> type.isKnown() ? Type.of(type.valueType().elementType()) : type,
            "element");
    if (items.stream().anyMatch(item -> checked.typeOf(item) == Type.PENDING)) {
      return Type.PENDING;
    }
    return element.isKnown() ? Type.of(element.valueType().arrayType()) : Type.UNKNOWN;
  }

  private Type range(Range range) {
    boolean pending = false;
    for (Expr bound : Arrays.asList(range.getFirst(), range.getSecond(), range.getThird())) {
      pending |= expect(bound, Type.FLOAT, "Each part of a range") == Type.PENDING;
    }
    return pending ? Type.PENDING : Type.FLOAT_ARRAY;
  }

  private Type index(Index index) {
    Type array = check(index.getArray());
    List<Type> indices = index.getIndices().stream().map(this::check).toList();
    if (array.isKnown() && !array.valueType().isArray()) {
      String hint =
          array == Type.STRING ? " Use substring or listItem for a part of a string." : "";
      return checked.report(
          Code.TYPE_MISMATCH,
          index.getArray(),
          "Only an array can be indexed, and this is " + array.phrase() + "." + hint);
    }
    for (int position = 0; position < indices.size(); position++) {
      Type type = indices.get(position);
      if (type.isKnown()
          && Indexing.resultType(ValueType.FLOAT_ARRAY, List.of(type.valueType())).isEmpty()) {
        return checked.report(
            Code.TYPE_MISMATCH,
            index.getIndices().get(position),
            "An index must be a float, a float array or a bool array, not " + type.phrase() + ".");
      }
    }
    if (array == Type.PENDING || indices.contains(Type.PENDING)) {
      return Type.PENDING;
    }
    if (!array.isKnown() || !indices.stream().allMatch(Type::isKnown)) {
      return Type.UNKNOWN;
    }
    return Indexing.resultType(array.valueType(), indices.stream().map(Type::valueType).toList())
        .map(Type::of)
        .orElse(Type.UNKNOWN);
  }
}
