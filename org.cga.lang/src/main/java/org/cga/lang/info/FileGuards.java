package org.cga.lang.info;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cga.lang.model.Binary;
import org.cga.lang.model.BranchingExpr;
import org.cga.lang.model.BranchingProduction;
import org.cga.lang.model.Expr;
import org.cga.lang.model.FunctionDefinition;
import org.cga.lang.model.Invocation;
import org.cga.lang.model.NameExpr;
import org.cga.lang.model.ProductionBranch;
import org.cga.lang.model.StringLiteral;
import org.cga.lang.model.Unary;
import org.cga.lang.model.ValueBranch;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.types.Binding;
import org.cga.runtime.info.AssetReference.Condition;
import org.cga.runtime.resource.SourceSpan;
import org.eclipse.emf.ecore.EObject;

/** Finds the {@code case fileExists(...)} on whose answer it depends whether a place is reached. */
final class FileGuards {
  private static final int MOST_STEPS = 20;

  /** A call of {@code fileExists} by its argument, with the answer that leads on. */
  private record Guard(Expr path, boolean exists) {
    Guard negated() {
      return new Guard(path, !exists);
    }
  }

  private final Function<Invocation, Binding> bindings;
  private final Map<EObject, List<Guard>> guards = new HashMap<>();

  FileGuards(Function<Invocation, Binding> bindings) {
    this.bindings = bindings;
  }

  /** What must hold for an expression to be evaluated, and to give this text. */
  List<Condition> conditionsOf(Expr expression, String text) {
    List<Condition> conditions = new ArrayList<>();
    for (Guard guard : around(expression)) {
      boolean asksForIt = guard.exists && sourceOf(guard.path).equals(sourceOf(expression));
      constant(guard.path, MOST_STEPS)
          .or(() -> Optional.of(text).filter(it -> asksForIt && !it.contains("*")))
          .ifPresent(path -> conditions.add(new Condition(path, guard.exists, span(guard.path))));
    }
    return conditions;
  }

  private List<Guard> around(EObject part) {
    List<Guard> found = new ArrayList<>();
    for (EObject inner = part; inner.eContainer() != null; inner = inner.eContainer()) {
      found.addAll(guards.computeIfAbsent(inner, this::directlyOver));
    }
    return found;
  }

  /** A branch, or what follows {@code else}, is reached when all cases before it have failed. */
  private List<Guard> directlyOver(EObject part) {
    EObject container = part.eContainer();
    List<Guard> found = new ArrayList<>();
    if (container instanceof ValueBranch branch && part.equals(branch.getValue())) {
      guardOf(branch.getGuard(), MOST_STEPS).ifPresent(found::add);
    } else if (container instanceof ProductionBranch branch && part.equals(branch.getBody())) {
      guardOf(branch.getGuard(), MOST_STEPS).ifPresent(found::add);
    } else if (container instanceof BranchingExpr cases) {
      cases.getBranches().stream()
          .takeWhile(branch -> !branch.equals(part))
          .forEach(
              it -> guardOf(it.getGuard(), MOST_STEPS).map(Guard::negated).ifPresent(found::add));
    } else if (container instanceof BranchingProduction cases) {
      cases.getBranches().stream()
          .takeWhile(branch -> !branch.equals(part))
          .forEach(
              it -> guardOf(it.getGuard(), MOST_STEPS).map(Guard::negated).ifPresent(found::add));
    }
    return found;
  }

  private Optional<Guard> guardOf(Expr written, int steps) {
    Expr test = Nodes.withoutParentheses(written);
    if (steps == 0) {
      return Optional.empty();
    } else if (test instanceof Unary not && "!".equals(not.getOperator())) {
      return guardOf(not.getOperand(), steps - 1).map(Guard::negated);
    } else if (test instanceof NameExpr call
        && bindings.apply(call) instanceof Binding.ToBuiltin
        && Nodes.name(call).equals("fileExists")) {
      return Optional.of(new Guard(call.getArguments().get(0), true));
    }
    return fixedBodyOf(test).flatMap(body -> guardOf(body, steps - 1));
  }

  private Optional<String> constant(Expr written, int steps) {
    Expr expression = Nodes.withoutParentheses(written);
    if (expression instanceof StringLiteral text) {
      return Optional.of(text.getValue());
    } else if (steps == 0) {
      return Optional.empty();
    } else if (expression instanceof Binary sum && sum.getOperator().equals("+")) {
      return constant(sum.getLeft(), steps - 1)
          .flatMap(head -> constant(sum.getRight(), steps / 2).map(head::concat));
    }
    return fixedBodyOf(expression).flatMap(body -> constant(body, steps - 1));
  }

  /** What a name stands for, if neither an argument, a user nor a style can change that. */
  private Optional<Expr> fixedBodyOf(Expr expression) {
    if (expression instanceof NameExpr name
        && name.getArguments().isEmpty()
        && bindings.apply(name) instanceof Binding.ToFunction function
        && function.declaration() instanceof FunctionDefinition definition
        && !"attr".equals(definition.getKeyword())
        && RuleUnit.of(definition).symbols().inAllStyles(MemberKey.of(definition)).size() == 1) {
      return Optional.of(definition.getBody());
    }
    return Optional.empty();
  }

  private static String sourceOf(Expr expression) {
    return RuleUnit.of(expression).source().text(Nodes.span(expression));
  }

  private static SourceSpan span(Expr expression) {
    return RuleUnit.of(expression).source().locate(Nodes.span(expression));
  }
}
