package org.cga.lang.ide.refactor;

import java.util.List;
import java.util.Optional;
import org.cga.lang.ide.names.Declarations;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.model.Element;
import org.cga.lang.model.Import;
import org.cga.lang.model.Member;
import org.cga.lang.model.Version;
import org.cga.lang.source.MemberKind;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Lexeme;

/** The end of the version, imports and attributes at the top of a file, where more can follow. */
public record Preamble(int end, boolean isEmpty) {
  /** Of the elements that end before an offset. */
  public static Preamble before(RuleUnit unit, int offset) {
    List<Element> elements = unit.model().getElements();
    Optional<Element> last =
        elements.stream()
            .filter(element -> Nodes.span(element).end() < offset)
            .filter(unit.symbols()::isInDefaultStyle)
            .filter(
                element ->
                    element instanceof Version
                        || element instanceof Import
                        || (element instanceof Member member
                            && MemberKind.of(member) == MemberKind.ATTRIBUTE))
            .reduce((earlier, later) -> later);
    if (last.isPresent()) {
      return new Preamble(RefactoringChecks.after(unit, last.get()), false);
    }
    int first = elements.isEmpty() ? 0 : Nodes.span(elements.get(0)).start();
    int top =
        Declarations.commentsAbove(TokenList.of(unit), first).stream()
            .mapToInt(Lexeme::start)
            .findFirst()
            .orElse(first);
    return new Preamble(top, true);
  }

  public Edit append(String definition, String lineBreak) {
    return Edit.insert(end, isEmpty ? definition + lineBreak + lineBreak : lineBreak + definition);
  }
}
