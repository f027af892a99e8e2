package org.cga.lang.ide.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cga.lang.model.Declaration;
import org.cga.lang.model.Element;
import org.cga.lang.model.Import;
import org.cga.lang.model.Member;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.model.Style;
import org.cga.lang.problem.Span;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.types.Type;
import org.cga.lang.types.TypeChecker;

/** A top-level declaration. A style has its definitions as children. */
public record OutlineEntry(
    String label, String detail, Role role, Span span, Span nameSpan, List<OutlineEntry> children) {

  /** In source order. */
  public static List<OutlineEntry> of(RuleUnit unit) {
    List<OutlineEntry> roots = new ArrayList<>();
    List<OutlineEntry> siblings = roots;
    for (Element element : unit.model().getElements()) {
      if (element instanceof Declaration declaration && declaration.getName() != null) {
        if (element instanceof Style) {
          siblings = new ArrayList<>();
          roots.add(entry(declaration, declaration.getName(), "", Role.STYLE, siblings));
        } else if (element instanceof Import statement) {
          siblings.add(
              entry(
                  statement,
                  statement.getName(),
                  Objects.toString(statement.getPath(), ""),
                  Role.IMPORT,
                  List.of()));
        } else if (element instanceof Member member) {
          siblings.add(
              entry(
                  member,
                  Declarations.label(member.getName(), member),
                  typeOf(member),
                  Role.of(member),
                  List.of()));
        }
      }
    }
    return roots.stream().map(OutlineEntry::aroundChildren).toList();
  }

  /** This entry, then its children. */
  public Stream<OutlineEntry> flattened() {
    return Stream.concat(Stream.of(this), children.stream());
  }

  private static String typeOf(Member member) {
    Type type = member instanceof RuleDefinition ? Type.UNKNOWN : TypeChecker.typeOf(member);
    return type.isKnown() ? type.valueType().toString() : "";
  }

  private static OutlineEntry entry(
      Declaration declaration,
      String label,
      String detail,
      Role role,
      List<OutlineEntry> children) {
    return new OutlineEntry(
        label, detail, role, Nodes.span(declaration), Nodes.nameSpan(declaration), children);
  }

  private OutlineEntry aroundChildren() {
    Span whole = children.isEmpty() ? span : span.through(children.get(children.size() - 1).span);
    return new OutlineEntry(label, detail, role, whole, nameSpan, List.copyOf(children));
  }
}
