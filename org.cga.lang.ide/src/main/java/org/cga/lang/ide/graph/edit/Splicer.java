package org.cga.lang.ide.graph.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.cga.lang.ide.refactor.RefactoringChecks;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.model.AnnotationUse;
import org.cga.lang.model.Element;
import org.cga.lang.problem.Span;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Lexeme;
import org.eclipse.emf.ecore.EObject;

/** Adds to a file and takes from it, in the layout that is there, and sparing the comments. */
record Splicer(RuleUnit unit) {
  /** The part that a graph of this same text has at a span. */
  <T extends EObject> T find(Class<T> type, Span span) {
    return unit.parts().stream()
        .filter(type::isInstance)
        .filter(part -> Nodes.span(part).equals(span))
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }

  String text() {
    return unit.source().text();
  }

  TokenList tokens() {
    return TokenList.of(unit);
  }

  String lineBreak() {
    return Lines.breakOf(text());
  }

  Lexeme tokenBefore(EObject part) {
    return tokens().at(tokens().firstOf(Nodes.span(part)) - 1);
  }

  /** What parts a neighbour from something: a new line if that begins one, else a space. */
  String gapLike(int offset) {
    return Lines.isFirst(text(), offset) ? lineBreak() + Lines.indentation(text(), offset) : " ";
  }

  Edit before(Span neighbour, String addition) {
    return Edit.insert(neighbour.start(), addition + gapLike(neighbour.start()));
  }

  /** A comment at the end of the neighbour's line stays with it. */
  Edit after(Span neighbour, String addition) {
    String gap = gapLike(neighbour.start());
    return Edit.insert(
        gap.equals(" ") ? neighbour.end() : RefactoringChecks.after(unit, neighbour.end()),
        gap + addition);
  }

  /** One more member of a list after this one. The signs may begin their lines or end them. */
  List<Edit> afterItem(List<? extends EObject> items, EObject item, String sign, String addition) {
    Span span = Nodes.span(item);
    Optional<Lexeme> leading = leadingSign(items);
    if (leading.isPresent()) {
      String gap = gapLike(leading.get().start());
      return List.of(
          Edit.insert(RefactoringChecks.after(unit, span.end()), gap + sign + " " + addition));
    }
    String trailing = sign.equals(",") ? sign : " " + sign;
    Edit next = after(span, addition);
    return next.span().start() == span.end()
        ? List.of(Edit.insert(span.end(), trailing + next.replacement()))
        : List.of(Edit.insert(span.end(), trailing), next);
  }

  /** Some members of a list, with as many of the signs between them. */
  List<Span> itemsWithSigns(List<? extends EObject> items, Collection<? extends EObject> going) {
    List<? extends EObject> kept = items.stream().filter(it -> !going.contains(it)).toList();
    boolean signsLead = leadingSign(items).isPresent();
    List<Span> spans = new ArrayList<>();
    for (int index = 0; index < items.size(); index++) {
      if (index > 0) {
        int owner = kept.indexOf(items.get(signsLead ? index : index - 1));
        if (owner < 0 || owner == (signsLead ? 0 : kept.size() - 1)) {
          spans.add(tokenBefore(items.get(index)).span());
        }
      }
      if (going.contains(items.get(index))) {
        spans.add(Nodes.span(items.get(index)));
      }
    }
    return spans;
  }

  private Optional<Lexeme> leadingSign(List<? extends EObject> items) {
    return items.stream()
        .skip(1)
        .map(this::tokenBefore)
        .filter(sign -> Lines.isFirst(text(), sign.start()))
        .findFirst();
  }

  /**
   * A definition of its own paragraph, after an element or else at the end of the default style.
   */
  Edit paragraph(Optional<Element> previous, String definition) {
    Optional<Element> last =
        unit.model().getElements().stream()
            .filter(it -> unit.symbols().isInDefaultStyle(it) && !(it instanceof AnnotationUse))
            .reduce((earlier, later) -> later);
    String blank = lineBreak() + lineBreak();
    return previous
        .or(() -> last)
        .map(it -> Edit.insert(RefactoringChecks.after(unit, it), blank + definition))
        .orElseGet(() -> Edit.insert(0, definition + (text().isBlank() ? lineBreak() : blank)));
  }

  /** Removes stretches, with the space and the lines that they would leave empty. */
  List<Edit> erase(List<Span> spans) {
    Deque<Span> joined = new ArrayDeque<>();
    for (Span span : spans.stream().sorted(Comparator.comparingInt(Span::start)).toList()) {
      boolean touches =
          !joined.isEmpty() && text().substring(joined.getLast().end(), span.start()).isBlank();
      joined.addLast(touches ? joined.removeLast().through(span) : span);
    }
    return joined.stream().map(span -> new Edit(withItsSpace(span), "")).toList();
  }

  private Span withItsSpace(Span span) {
    String text = text();
    int lineStart = Lines.start(text, span.start());
    String head = text.substring(lineStart, span.start());
    String tail = text.substring(span.end(), Lines.end(text, span.end()));
    if (head.isBlank() && tail.isBlank()) {
      return withBlankLine(lineStart, Lines.next(text, span.end()));
    }
    return head.isBlank() || head.endsWith("(") || head.endsWith("{") || head.endsWith("[")
        ? new Span(span.start(), span.end() + tail.length() - tail.stripLeading().length())
        : new Span(lineStart + head.stripTrailing().length(), span.end());
  }

  /** A paragraph takes one of the blank lines around it along. */
  private Span withBlankLine(int start, int end) {
    String text = text();
    int above = start == 0 ? 0 : Lines.start(text, start - lineBreak().length());
    if (!text.substring(above, start).isBlank() || !Lines.around(text, end).isBlank()) {
      return new Span(start, end);
    }
    return end == text.length() ? new Span(above, end) : new Span(start, Lines.next(text, end));
  }
}
