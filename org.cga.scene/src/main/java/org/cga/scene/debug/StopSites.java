package org.cga.scene.debug;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.model.AnnotationUse;
import org.cga.lang.model.Inline;
import org.cga.lang.model.OperationCall;
import org.cga.lang.model.RuleRoutine;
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
   * The line that a breakpoint asked for on this one goes to: in the head of a rule, that of the
   * rule's name; else the next in which a rule or an operation starts. Empty if none follows, or if
   * the line belongs to something that is no rule.
   */
  public static Optional<Integer> lineFor(RuleUnit unit, int line) {
    SourceText source = unit.source();
    for (EObject element : unit.model().getElements()) {
      Span span = Nodes.span(element);
      if (source.lineOf(span.end()) < line) {
        continue;
      }
      List<RuleRoutine> rules = new ArrayList<>(EcoreUtil2.eAllOfType(element, RuleRoutine.class));
      rules.removeIf(rule -> source.lineOf(Nodes.span(rule).end()) < line);
      if (!rules.isEmpty()) {
        return Optional.of(lineIn(rules.get(0), line, source));
      }
      if (!(element instanceof AnnotationUse)) {
        return Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** After the last operation's start, the line is part of that operation. */
  private static int lineIn(RuleRoutine rule, int line, SourceText source) {
    if (rule.getBody() == null || line < source.lineOf(Nodes.span(rule.getBody()).start())) {
      return source.lineOf(Nodes.span(rule).start());
    }
    List<Integer> starts =
        steps(rule).map(step -> source.lineOf(Nodes.span(step).start())).toList();
    return starts.stream()
        .filter(start -> start >= line)
        .min(Comparator.naturalOrder())
        .or(() -> starts.stream().max(Comparator.naturalOrder()))
        .orElse(line);
  }

  /** The name of the innermost operation or successor round an offset. */
  public static Optional<Span> operationAt(RuleUnit unit, int offset) {
    return steps(unit.model())
        .filter(step -> Nodes.span(step).start() <= offset && offset <= Nodes.span(step).end())
        .min(Comparator.comparingInt(step -> Nodes.span(step).length()))
        .map(Nodes::nameSpan);
  }

  private static Stream<EObject> steps(EObject within) {
    return EcoreUtil2.eAllContentsAsList(within).stream()
        .filter(part -> part instanceof OperationCall || part instanceof Inline);
  }
}
