package org.cga.lang.ide.refactor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cga.lang.ide.names.NameIndex;
import org.cga.lang.ide.names.Occurrence;
import org.cga.lang.ide.names.Role;
import org.cga.lang.ide.names.Symbol;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.Indentation;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.linking.Links;
import org.cga.lang.model.Element;
import org.cga.lang.model.Inline;
import org.cga.lang.model.OperationCall;
import org.cga.lang.model.Production;
import org.cga.lang.model.PushPop;
import org.cga.lang.model.Sequence;
import org.cga.lang.model.Step;
import org.cga.lang.problem.Span;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.source.SourceText;
import org.cga.lang.types.Binding;
import org.cga.runtime.resource.Resource;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/**
 * Turns {@code Lot --> extrude(h) color(c) Mass} into {@code Lot --> extrude(h) Paint} and {@code
 * Paint --> color(c) Mass}. The variables that the operations use become parameters.
 */
public record ExtractRule(
    Sources sources,
    SourceText source,
    Span operations,
    List<String> parameters,
    int insertAt,
    String suggestedName)
    implements Refactoring {

  public static ExtractRule of(Sources sources, Resource file, Span selection) {
    Optional<String> obstacle = sources.read(file, unit -> obstacle(unit, selection));
    if (obstacle.isPresent()) {
      throw new RefusedException(obstacle.get());
    }
    return sources.read(file, unit -> of(sources, unit, selection));
  }

  private static ExtractRule of(Sources sources, RuleUnit unit, Span selection) {
    Span span = trimmed(unit, selection);
    Set<String> parameters = new LinkedHashSet<>();
    Set<Symbol> own = new HashSet<>();
    for (Occurrence name : NameIndex.of(unit).within(span)) {
      if (name.declares()) {
        own.add(name.symbol());
      } else if (name.role() == Role.VARIABLE && !own.contains(name.symbol())) {
        parameters.add(name.symbol().name());
      }
    }
    Element element = Nodes.elementOf(selected(unit, span).get(0));
    return new ExtractRule(
        sources,
        unit.source(),
        span,
        List.copyOf(parameters),
        RefactoringChecks.after(unit, element),
        RefactoringChecks.freeName(unit, "NewRule"));
  }

  private static Span trimmed(RuleUnit unit, Span selection) {
    TokenList tokens = TokenList.of(unit);
    return tokens
        .at(tokens.firstOf(selection))
        .span()
        .through(tokens.at(tokens.lastOf(selection)).span());
  }

  /** The consecutive steps, or the one set of branches, that fill a span exactly. */
  private static List<EObject> selected(RuleUnit unit, Span span) {
    for (Production production : EcoreUtil2.getAllContentsOfType(unit.model(), Production.class)) {
      Span whole = Nodes.span(production);
      if (whole.start() > span.start() || whole.end() < span.end() || unit.isBroken(production)) {
        continue;
      }
      List<? extends EObject> parts =
          production instanceof Sequence sequence ? sequence.getOperations() : List.of(production);
      List<EObject> inside = new ArrayList<>(parts);
      inside.removeIf(
          part -> Nodes.span(part).start() < span.start() || Nodes.span(part).end() > span.end());
      if (!inside.isEmpty()
          && Nodes.span(inside.get(0))
              .through(Nodes.span(inside.get(inside.size() - 1)))
              .equals(span)) {
        return inside;
      }
    }
    return List.of();
  }

  /** A rule works on a copy of the shape, and makes a leaf if it ends in a plain operation. */
  private static Optional<String> obstacle(RuleUnit unit, Span selection) {
    List<EObject> parts = selected(unit, trimmed(unit, selection));
    if (parts.isEmpty()) {
      return Optional.of("Select whole operations that follow each other in one rule.");
    }
    EObject last = parts.get(parts.size() - 1);
    if (!(last.eContainer() instanceof Sequence sequence)) {
      return Optional.empty();
    }
    List<Step> steps = sequence.getOperations();
    if (steps.indexOf(last) < steps.size() - 1
        && parts.stream().anyMatch(part -> changesShape(unit, part))) {
      return Optional.of(
          "The operations after the selection need the shape as the selected ones leave it. Select up to the end of the sequence.");
    }
    boolean isWhole = parts.size() == steps.size() && !(sequence.eContainer() instanceof PushPop);
    if (changesShape(unit, last)
        && !isWhole
        && sequence.getOperations().stream().anyMatch(step -> !changesShape(unit, step))) {
      return Optional.of(
          "The selection ends without a successor, so the new rule could add a leaf.");
    }
    return Optional.empty();
  }

  private static boolean changesShape(RuleUnit unit, EObject step) {
    return step instanceof Inline
        || (step instanceof OperationCall call
            && call.getBlocks().isEmpty()
            && Links.binding(unit, call).orElse(null) instanceof Binding.ToBuiltin);
  }

  @Override
  public List<FileEdits> edits(String name) {
    RefactoringChecks.requireName(name);
    String text = source.text();
    String lineBreak = Lines.breakOf(text);
    String call = parameters.isEmpty() ? name : name + "(" + String.join(", ", parameters) + ")";
    int start = operations.start();
    String margin =
        Lines.indentation(
            text, Lines.indentation(text, start).isEmpty() ? operations.end() : start);
    String step = Indentation.stepOf(text);
    String body = source.text(operations);
    boolean hasLongString =
        new TokenList(body).code().stream().anyMatch(token -> token.text().lines().count() > 1);
    if (!hasLongString) {
      body = body.replace(lineBreak + margin, lineBreak + step);
    }
    Edit definition =
        Edit.insert(insertAt, lineBreak + lineBreak + call + " -->" + lineBreak + step + body);
    List<FileEdits> changes =
        List.of(
            new FileEdits(source.file(), text, List.of(new Edit(operations, call), definition)));
    Symbol rule = new Symbol(source.file(), Symbol.Kind.RULE, name, parameters.size());
    RefactoringChecks.requireMentions(
        RefactoringChecks.apply(sources, changes), source.file(), rule, 2);
    return changes;
  }
}
