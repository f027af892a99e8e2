package org.cga.lang.ide.assist;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cga.lang.ide.names.Declarations;
import org.cga.lang.ide.names.NameIndex;
import org.cga.lang.ide.names.Occurrence;
import org.cga.lang.ide.names.Role;
import org.cga.lang.ide.names.Symbol;
import org.cga.lang.model.Declaration;
import org.cga.lang.model.Import;
import org.cga.lang.model.Member;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.model.Style;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.types.Type;
import org.cga.lang.types.TypeChecker;

/** The user's own names as proposals. */
final class DeclarationProposals {
  private DeclarationProposals() {}

  /** An import is offered as a prefix. */
  static Proposal of(String name, Declaration declaration) {
    if (declaration instanceof Member member) {
      Type type = member instanceof RuleDefinition ? Type.UNKNOWN : TypeChecker.typeOf(member);
      return new Proposal(
          name,
          Declarations.label(name, member),
          type.isKnown() ? type.valueType().toString() : "",
          Role.of(member),
          Template.marked(call(name, Declarations.parametersOf(member))),
          Declarations.commentOf(member));
    } else if (declaration instanceof Import statement) {
      String prefix = name + ".";
      String path = Objects.toString(statement.getPath(), "");
      return new Proposal(prefix, prefix, path, Role.IMPORT, Template.plain(prefix), "");
    }
    return Proposal.word(name, declaration instanceof Style ? Role.STYLE : Role.VARIABLE, "");
  }

  /** The head of each rule that a file uses, other than at the caret, but does not define. */
  static List<Proposal> missingRules(RuleUnit file, int caret) {
    return NameIndex.of(file).all().stream()
        .filter(use -> use.role() == Role.UNDEFINED_RULE && use.span().start() != caret)
        .map(Occurrence::symbol)
        .filter(rule -> rule.file().equals(file.file()))
        .map(DeclarationProposals::head)
        .toList();
  }

  private static Proposal head(Symbol rule) {
    List<String> parameters =
        IntStream.rangeClosed(1, rule.number()).mapToObj(number -> "value" + number).toList();
    Template head = Template.marked(call(rule.name(), parameters) + " --> ");
    return new Proposal(
        rule.name(), head.text().strip(), "new rule", Role.UNDEFINED_RULE, head, "");
  }

  private static String call(String name, List<String> parameters) {
    return parameters.isEmpty()
        ? name
        : parameters.stream()
            .map(Template::field)
            .collect(Collectors.joining(", ", name + "(", ")"));
  }
}
