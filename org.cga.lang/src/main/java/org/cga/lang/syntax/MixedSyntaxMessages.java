package org.cga.lang.syntax;

import static org.cga.lang.syntax.SyntaxMessages.error;
import static org.cga.lang.syntax.SyntaxMessages.quoted;

import java.util.Optional;
import org.cga.lang.problem.Fix;
import org.cga.lang.problem.Problem;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.BlockForm;

/** Explains the syntax errors that come from writing one construct of CGA like another. */
final class MixedSyntaxMessages {
  private MixedSyntaxMessages() {}

  /** Branches that are written like the parts of a block, and the reverse. */
  static Optional<Problem> branchesAndBlocks(FailureSite site) {
    Lexeme found = site.found();
    Lexeme previous = site.previous();
    boolean branchFollows =
        site.at(1).isAny("case", "else") || site.at(2).kind() == TokenKind.PERCENT;
    if (site.expects("else") && found.is("|") && branchFollows && !site.constructOpensPart()) {
      return Optional.of(
          error(found, "Branches follow each other without '|'.")
              .with(Fix.remove(found.span(), "'|'")));
    } else if (site.expects("else") && found.is(":") && previous.isName("default")) {
      return Optional.of(error(previous, "The last branch begins with 'else'.").replacedBy("else"));
    } else if (site.expects("else")
        && found.isAny("==", "!=", "<", "<=", ">", ">=")
        && site.hasAfter(":")) {
      return Optional.of(error(site.previousOperandStart(), "Each condition begins with 'case'."));
    } else if (found.is("else") && previous.is("|") && site.isInside("{")) {
      return Optional.of(
          error(
              found,
              "A block has no 'else'. The rest is taken by '~1' in a split, and by 'all' in comp."));
    } else if (found.is(",")
        && site.isInside("{")
        && previous.isName()
        && site.at(-2).isAny("{", "|")) {
      return Optional.of(error(found, "Selectors are joined with '||'.").replacedBy("||"));
    }
    boolean labelled = found.is(":") || site.at(1).is(":") || site.at(2).is(":");
    if (labelled && site.amongOperations() && !site.hasBefore("{") && !site.hasAfter("{")) {
      return site.nameBefore(MixedSyntaxMessages::needsBlock)
          .map(name -> error(name, "The block of " + quoted(name) + " is written in braces: { }."));
    }
    return Optional.empty();
  }

  /** Values, assignments and brackets where operations are due. */
  static Optional<Problem> inRule(FailureSite site) {
    Lexeme found = site.found();
    Lexeme previous = site.previous();
    if (site.reads("DynamicCall") && previous.is("(") && isOperation(site.at(-2))) {
      return Optional.of(
          error(
              site.at(-2),
              "This operation is followed by a dot. Operations are separated by blanks."));
    } else if (!site.amongOperations()) {
      return Optional.empty();
    }
    boolean literal = found.kind() == TokenKind.NUMBER || found.kind() == TokenKind.STRING;
    if (site.isInComputedShare()) {
      return Optional.of(error(found, SyntaxMessages.COMPUTED_SHARE));
    } else if (literal && isOperation(previous) && !site.at(1).isAny(":", "%")) {
      return Optional.of(
          error(found, "The arguments of " + quoted(previous) + " are written in parentheses."));
    } else if (found.is("=") && previous.isName() && !site.isInside("{")) {
      return Optional.of(
          error(
              found,
              "A rule cannot assign with '='. An attribute is changed with set(name, value), and a local variable is defined after 'with'."));
    } else if ((site.wantsOperation() || previous.is("-->")) && found.isAny("{", "(")) {
      return Optional.of(
          error(found, "A sequence of operations is written without " + quoted(found) + "."));
    } else if (site.at(-2).is("-->") && found.isAny("+", "*", "/")) {
      return Optional.of(
          error(found, quoted(found) + " needs values, not operations." + asFunction(site)));
    } else if (previous.is("-->") && literal && !site.hasAfter(":") && !site.hasAfter("%")) {
      return Optional.of(
          error(found, "Expected an operation or a rule name, not a value." + asFunction(site)));
    }
    return Optional.empty();
  }

  /** The heads of definitions and annotations, and a definition among operations. */
  static Optional<Problem> aroundDefinitions(FailureSite site) {
    Lexeme found = site.found();
    Lexeme first = site.first();
    if (site.reads("RuleDefinition", "FunctionDefinition") && site.isInParameters()) {
      return Optional.of(
          isOperation(first)
              ? error(
                  first,
                  "The '-->' after this operation would make it a rule. Operations follow each other without arrows.")
              : error(found, "A parameter is just a name, without a type or a value."));
    } else if (site.inFunction()
        && site.expects(TokenKind.END)
        && site.isIndented(first)
        && site.isIndented(found)
        && isOperation(found)) {
      return Optional.of(
          error(
              first,
              "A definition cannot stand among a rule's operations. Move it before the rule."));
    } else if (first.is("@") && site.at(-2).equals(first) && !found.isName()) {
      return Optional.of(error(found, "The arguments of an annotation are written in parentheses."))
          .filter(any -> found.opens() || found.isOperand());
    } else if (first.is("@") && found.is(":") && site.isInside("(")) {
      return Optional.of(
          error(found, "The name of an argument is followed by '='.").replacedBy("="));
    }
    return Optional.empty();
  }

  private static String asFunction(FailureSite site) {
    return " If " + quoted(site.first()) + " is a function, it needs '=' in place of '-->'.";
  }

  private static boolean isOperation(Lexeme token) {
    return token.isName() && Builtins.catalog().operation(token.text()).isPresent();
  }

  private static boolean needsBlock(String name) {
    return Builtins.catalog()
        .operation(name)
        .filter(
            operation ->
                operation.signatures().stream()
                    .map(signature -> signature.block())
                    .allMatch(
                        form ->
                            form instanceof BlockForm.Sizes || form instanceof BlockForm.Branches))
        .isPresent();
  }
}
