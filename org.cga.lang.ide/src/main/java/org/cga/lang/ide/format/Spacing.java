package org.cga.lang.ide.format;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.model.AnnotationArgument;
import org.cga.lang.model.ArrayExpr;
import org.cga.lang.model.Braces;
import org.cga.lang.model.Index;
import org.cga.lang.model.Prefixed;
import org.cga.lang.model.Range;
import org.cga.lang.model.Unary;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Lexeme;
import org.cga.lang.syntax.TokenKind;
import org.eclipse.emf.ecore.EObject;

/** Whether a space stands between two tokens of one line. */
final class Spacing {
  private final TokenList tokens;

  /** The tokens that touch the one before them for a reason that only the model shows. */
  private final Set<Integer> attached = new HashSet<>();

  Spacing(RuleUnit unit) {
    tokens = TokenList.of(unit);
    unit.model().eAllContents().forEachRemaining(this::visit);
  }

  String before(int index) {
    Lexeme previous = tokens.at(index - 1);
    Lexeme token = tokens.at(index);
    boolean touches =
        attached.contains(index)
            || previous.isAny("(", "@", ".")
            || token.isAny(")", ",", ";", ".")

            // "5.%" would begin an element-wise operator.
            || (token.kind() == TokenKind.PERCENT && !previous.text().endsWith("."))
            || (token.is("(")
                && (previous.isName() || previous.is("inline"))
                && !tokens.hasMark(index, TokenKind.SHARE));
    return touches ? "" : " ";
  }

  private void visit(EObject part) {
    if (part instanceof Unary || part instanceof Prefixed) {
      attached.add(first(part) + 1);
    } else if (part instanceof Braces block && block.isRepeated()) {
      attached.add(last(part));
    } else if (part instanceof ArrayExpr) {
      attached.addAll(List.of(first(part) + 1, last(part)));
    } else if (part instanceof Index) {
      int open = tokens.partner(last(part));
      attached.addAll(List.of(open, open + 1, last(part)));
    } else if (part instanceof Range range) {
      Stream.of(range.getSecond(), range.getThird())
          .filter(Objects::nonNull)
          .forEach(bound -> attached.addAll(List.of(first(bound) - 1, first(bound))));
    } else if (part instanceof AnnotationArgument argument && argument.getName() != null) {
      attached.addAll(List.of(first(part) + 1, first(part) + 2));
    }
  }

  private int first(EObject part) {
    return tokens.firstOf(Nodes.span(part));
  }

  private int last(EObject part) {
    return tokens.lastOf(Nodes.span(part));
  }
}
