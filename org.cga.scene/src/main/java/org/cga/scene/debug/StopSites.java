package org.cga.scene.debug;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.model.AnnotationUse;
import org.cga.lang.model.BranchingExpr;
import org.cga.lang.model.Expr;
import org.cga.lang.model.FunctionDefinition;
import org.cga.lang.model.Inline;
import org.cga.lang.model.LocalVariable;
import org.cga.lang.model.NumberLiteral;
import org.cga.lang.model.OperationCall;
import org.cga.lang.model.RuleRoutine;
import org.cga.lang.model.ValueBranch;
import org.cga.lang.problem.Span;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.source.SourceText;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** The places in a rule file at which a breakpoint can stop. Lines are counted from 1. */
public final class StopSites {
  private StopSites() {}

  /**
   * The line that a breakpoint asked for on this one goes to: in the head of a rule or function,
   * that of its name; else the next in which a definition or a step starts. Empty if none follows,
   * or if the line belongs to something else, such as an import.
   */
  public static Optional<Integer> lineFor(RuleUnit unit, int line) {
    SourceText source = unit.source();
    for (EObject element : unit.model().getElements()) {
      Span span = Nodes.span(element);
      if (source.lineOf(span.end()) < line) {
        continue;
      }
      if (element instanceof FunctionDefinition function) {
        EObject first =
            function.getLocals().isEmpty() ? function.getBody() : function.getLocals().get(0);
        return Optional.of(lineIn(function, first, line, source));
      }
      List<RuleRoutine> rules = new ArrayList<>(EcoreUtil2.eAllOfType(element, RuleRoutine.class));
      rules.removeIf(rule -> source.lineOf(Nodes.span(rule).end()) < line);
      if (!rules.isEmpty()) {
        return Optional.of(lineIn(rules.get(0), rules.get(0).getBody(), line, source));
      }
      if (!(element instanceof AnnotationUse)) {
        return Optional.empty();
      }
    }
    return Optional.empty();
  }

  /**
   * The head ends at {@code first}, if any. After the last step's start, the line is part of it.
   */
  private static int lineIn(EObject definition, EObject first, int line, SourceText source) {
    if (first == null || line < source.lineOf(Nodes.span(first).start())) {
      return source.lineOf(Nodes.span(definition).start());
    }
    List<Integer> starts =
        steps(definition).map(step -> source.lineOf(Nodes.span(step).start())).toList();
    return starts.stream()
        .filter(start -> start >= line)
        .min(Comparator.naturalOrder())
        .or(() -> starts.stream().max(Comparator.naturalOrder()))
        .orElse(line);
  }

  /**
   * The name of the innermost operation or successor round an offset. In a function, the first word
   * of the innermost variable, condition or result.
   */
  public static Optional<Span> operationAt(RuleUnit unit, int offset) {
    return steps(unit.model())
        .filter(step -> Nodes.span(step).start() <= offset && offset <= Nodes.span(step).end())
        .min(Comparator.comparingInt(step -> Nodes.span(step).length()))
        .map(Nodes::nameSpan);
  }

  private static Stream<EObject> steps(EObject within) {
    return EcoreUtil2.eAllContentsAsList(within).stream()
        .filter(
            part ->
                part instanceof OperationCall || part instanceof Inline || isStepOfFunction(part));
  }

  private static boolean isStepOfFunction(EObject part) {
    EObject outer = part.eContainer();
    if (part instanceof Expr value
        && (outer instanceof ValueBranch
            || outer instanceof BranchingExpr
            || outer instanceof FunctionDefinition)) {
      boolean isGuard = outer instanceof ValueBranch branch && value.equals(branch.getGuard());
      Expr bare = Nodes.withoutParentheses(value);
      // A percentage that is written out has nothing to evaluate.
      boolean isPassed =
          isGuard
              ? ((ValueBranch) outer).isShare() && bare instanceof NumberLiteral
              : bare instanceof BranchingExpr;
      return !isPassed && Nodes.elementOf(part) instanceof FunctionDefinition;
    }
    return part instanceof LocalVariable && outer instanceof FunctionDefinition;
  }
}
