package org.cga.lang.ide.refactor;

import org.cga.lang.model.Element;
import org.cga.lang.model.Member;
import org.cga.lang.model.Version;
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
