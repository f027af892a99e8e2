package org.cga.lang.syntax;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Fix;
import org.cga.lang.problem.MessageText;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;

/** Says in CGA's terms why the parser stopped. The first explanation that fits is given. */
final class SyntaxMessages {
  static final String COMPUTED_SHARE =
      "A computed share needs parentheses, as in '(100 * chance)% :'.";

  private static final List<Function<FailureSite, Optional<Problem>>> EXPLANATIONS =
      List.of(
          ForeignSyntaxMessages::quoting,
          ForeignSyntaxMessages::operators,
          ForeignSyntaxMessages::words,
          ForeignSyntaxMessages::punctuation,
          ForeignSyntaxMessages::numbers,
          SyntaxMessages::misplacedBranch,
          MixedSyntaxMessages::branchesAndBlocks,
          MixedSyntaxMessages::inRule,
          MixedSyntaxMessages::aroundDefinitions,
          SyntaxMessages::elseTrouble,
          SyntaxMessages::head,
          SyntaxMessages::blockSeparator,
          SyntaxMessages::strayAmongOperations,
          SyntaxMessages::bracket,
          SyntaxMessages::missingPart,
          SyntaxMessages::missingSign);

  private SyntaxMessages() {}

  static Problem explain(FailureSite site) {
    for (Function<FailureSite, Optional<Problem>> explanation : EXPLANATIONS) {
      Optional<Problem> problem = explanation.apply(site);
      if (problem.isPresent()) {
        return problem.get();
      }
    }
    if (site.atEnd()) {
      return error(site.previous(), "Something is missing after " + quoted(site.previous()) + ".");
    }
    String wanted = "";
    if (site.amongOperations()) {
      wanted = " Expected an operation or a rule name.";
    } else if (site.expects(TokenKind.END) && site.inFunction()) {
      wanted = " Expected an operator or the next definition.";
    }
    return error(
        site.found(),
        quoted(site.found()) + " cannot follow " + quoted(site.previous()) + "." + wanted);
  }

  private static Optional<Problem> misplacedBranch(FailureSite site) {
    boolean share = site.meets(TokenKind.SHARE);
    if ((!share && !site.found().is("case"))
        || site.expects(":")
        || site.reads("FunctionDefinition", "RuleDefinition")) {
      return Optional.empty();
    }
    Lexeme found = site.found();
    boolean plainShare = share && site.at(1).kind() == TokenKind.PERCENT;
    Span span = plainShare ? found.span().through(site.at(1).span()) : found.span();
    String what = plainShare ? "'" + found.text() + "%'" : share ? "A share" : "'case'";
    String message;
    if (site.wantsValue()) {
      message =
          share && !site.hasBefore("else") && site.previous().isAny("*", "/")
              ? COMPUTED_SHARE
              : what
                  + " cannot follow "
                  + quoted(site.previous())
                  + ". Put the branches, with their 'else', in parentheses.";
    } else if (site.expects("else")) {
      message =
          what
              + " cannot join branches that begin with "
              + (share ? "'case'" : "a percentage")
              + ". Nest one kind inside a branch of the other, each with its own 'else'.";
    } else if (site.amongOperations()) {
      message =
          what
              + " cannot follow an operation. Move the branches into a rule of their own, or put them in [ ].";
    } else if (site.unclosedBracket().isEmpty()) {
      message = what + " cannot follow a value. The branch 'else' must come last.";
    } else {
      return Optional.empty();
    }
    return Optional.of(new Problem(Code.SYNTAX, span, message));
  }

  private static Optional<Problem> elseTrouble(FailureSite site) {
    Lexeme found = site.found();
    if (site.expects("else")
        && (site.atEnd()
            || found.isAny("|", ",")
            || (found.closes() && !site.foundClosesNothing()))) {
      if (site.constructOpensPart() && !site.constructStart().is("case")) {
        return Optional.of(
            error(
                site.constructStart(),
                "A size is no percentage. For half of the length, write '0.5."));
      }
      boolean rule = site.reads("ConditionalProduction", "StochasticProduction");
      String kind =
          site.constructStart().is("case") ? "when no case holds" : "for the remaining share";
      Problem problem =
          error(
              site.constructStart(),
              "These branches have no 'else'. CGA needs one "
                  + kind
                  + (rule ? ", such as 'else : NIL'." : "."));
      String fallback = rule ? "NIL" : site.sinceLastColon();
      return Optional.of(problem.with(Fix.insert(site.previous().end(), " else : " + fallback)));
    }
    if (site.previous().is("else") && (found.is("case") || found.isName("if"))) {
      Span span = site.previous().span().through(found.span());
      return Optional.of(
          new Problem(Code.SYNTAX, span, "A further condition begins with 'case' alone.")
              .replacedBy("case"));
    }
    if (found.is("else")
        && !site.wantsOperation()
        && !site.wantsValue()
        && !site.expects(":")
        && site.unclosedBracket().isEmpty()) {
      String hint =
          site.hasBefore("else")
              ? " A nested 'case' must come directly after the colon of its branch."
              : "";
      return Optional.of(error(found, "This 'else' belongs to no 'case' or percentage." + hint));
    }
    return Optional.empty();
  }

  /** Mistakes between the start of an element and its body. */
  private static Optional<Problem> head(FailureSite site) {
    Lexeme found = site.found();
    boolean newLine = found.isName() && site.expects(TokenKind.END) && site.beginsLine(found);
    if (site.previous().kind() == TokenKind.END || newLine) {
      if (found.isName()) {
        Problem problem =
            error(
                found,
                quoted(found)
                    + " begins no definition. A rule needs '-->' after its name, a function '='.");
        return Optional.of(MessageText.suggest(problem, found.text(), Tokens.OPENING_KEYWORDS));
      }
      return Optional.of(
          error(
              found,
              quoted(found)
                  + " cannot begin a definition. Expected a rule, a function, 'attr', 'const' or 'import'."));
    }
    if (found.is("-->") && site.isInside("{") && site.unclosedBracket().isEmpty()) {
      return Optional.of(
          error(found, "In a block, a size or selector is followed by ':'.").replacedBy(":"));
    } else if (found.is("-->") && site.unclosedBracket().isEmpty()) {
      return Optional.of(error(found, "'-->' must follow the name of the rule that it defines."));
    }
    if (site.expects(TokenKind.STRING)) {
      String wanted =
          site.reads("Version")
              ? "The version is written in quotes, as in version \"2025.1\"."
              : "The file to import is written in quotes, as in import roof : \"roof.cga\".";
      return Optional.of(error(site.atEnd() ? site.previous() : found, wanted));
    }
    if (site.reads("Import") && (site.expects(TokenKind.ID) || site.expects(":"))) {
      return Optional.of(
          error(
              site.atEnd() ? site.previous() : found,
              "An import is written with a prefix and a colon, as in import roof : \"roof.cga\"."));
    }
    if (site.meets(TokenKind.RULE)
        || (site.reads("Import") && site.expects(")") && found.is("="))) {
      Lexeme name = found.is("=") ? site.previous() : found;
      return Optional.of(
          error(name, "A comma is missing before the override " + quoted(name) + "."));
    }
    if (site.reads("LocalVariable") && found.is("=")) {
      return Optional.of(error(found, "A local variable is defined with ':='.").replacedBy(":="));
    }
    if (site.reads("FunctionDefinition") && site.expects("=")) {
      return Optional.of(missing(site, "=", "A definition needs '=' and a value after its name."));
    }
    if (site.inFunction()
        && site.expects(TokenKind.END)
        && found.isName()
        && site.first().isName()) {
      return Optional.of(
          error(
              found,
              quoted(found)
                  + " cannot follow a function's value. If "
                  + quoted(site.first())
                  + " is a rule, it needs '-->' in place of '='."));
    }
    return Optional.empty();
  }

  private static Optional<Problem> blockSeparator(FailureSite site) {
    Lexeme found = site.found();
    if (!site.isInside("{") || !site.expects("}") || site.atEnd() || found.closes()) {
      return Optional.empty();
    }
    if (found.isAny(",", ";", "||")) {
      return Optional.of(
          error(found, "The parts of a block are separated by '|'.").replacedBy("|"));
    }
    if (found.isAny("*", ".*")) {
      return Optional.of(error(found, "'*' repeats a group in braces, as in '{ ~2 : Bay }*'."));
    }
    if (site.unclosedBracket().isPresent() && found.isName()) {
      return Optional.empty();
    }
    Lexeme next = found.isAny(":", "=", "=:") ? site.previousOperandStart() : found;
    return Optional.of(
        error(next, "A '|' is missing before this part of the block.")
            .with(Fix.insert(next.start(), "| ")));
  }

  private static Optional<Problem> strayAmongOperations(FailureSite site) {
    Lexeme found = site.found();
    if (!site.amongOperations() || site.isInside("{") || site.expects(":")) {
      return Optional.empty();
    } else if (found.is("|")) {
      return Optional.of(
          error(found, "'|' separates the parts of a block, so it belongs inside the braces."));
    } else if (found.is("(") && site.previous().is(")")) {
      return Optional.of(error(found, "The block of an operation is written in braces: { }."));
    } else if (found.kind() == TokenKind.NUMBER && site.at(1).is(":")) {
      return Optional.of(
          error(found, "A chance is written with '%'.").with(Fix.insert(found.end(), "%")));
    } else if (found.kind() == TokenKind.NUMBER && site.at(1).is("%")) {
      return Optional.of(
          error(site.at(1), "A ':' is missing after the percentage.")
              .with(Fix.insert(site.at(1).end(), " :")));
    }
    return Optional.empty();
  }

  private static Optional<Problem> bracket(FailureSite site) {
    Lexeme found = site.found();
    Optional<Lexeme> unclosed = site.unclosedBracket();
    if (unclosed.isPresent() && !site.expects(":")) {
      String closer = Brackets.closerOf(unclosed.get().text());
      if (site.foundClosesNothing()) {
        return Optional.of(
            error(
                    found,
                    "Expected '"
                        + closer
                        + "' to close "
                        + quoted(unclosed.get())
                        + ", not "
                        + quoted(found)
                        + ".")
                .replacedBy(closer));
      }
      Problem problem =
          error(
              unclosed.get(),
              "This " + quoted(unclosed.get()) + " is never closed with '" + closer + "'.");
      return Optional.of(
          site.expects(closer) ? problem.with(Fix.insert(site.previous().end(), closer)) : problem);
    }
    if (site.foundClosesNothing()) {
      String opener = Brackets.openerOf(found.text());
      return Optional.of(
          error(found, "This " + quoted(found) + " closes no '" + opener + "'.")
              .with(Fix.remove(found.span(), quoted(found))));
    }
    return Optional.empty();
  }

  private static Optional<Problem> missingPart(FailureSite site) {
    Lexeme found = site.found();
    Lexeme previous = site.previous();
    boolean nothing = site.atEnd() || found.closes() || found.isAny("|", ",", ":", "else");
    if (site.wantsValue()) {
      if (found.isAny("'", "~")) {
        return Optional.of(
            error(
                found,
                quoted(found)
                    + " must stand at the very start of a size, as in "
                    + found.text()
                    + "-0.5 or "
                    + found.text()
                    + "(a + b)."));
      }
      if (previous.is("[") && found.is("]")) {
        return Optional.of(
            error(
                previous,
                "An array needs at least one element. Empty ones are floatArray, stringArray and boolArray."));
      }
      return Optional.of(
          nothing
              ? error(previous, "A value is missing after " + quoted(previous) + ".")
              : error(
                  found,
                  "Expected a value after " + quoted(previous) + ", not " + quoted(found) + "."));
    }
    if (site.wantsOperation()) {
      if (previous.isAny("|", "{") && found.isAny("}", "|")) {
        return Optional.of(
            error(
                previous, "A part such as '~1 : Wall' is missing after " + quoted(previous) + "."));
      }
      return Optional.of(
          nothing
              ? error(
                  previous,
                  "An operation or a rule name is missing after "
                      + quoted(previous)
                      + ". Write NIL to produce nothing.")
              : error(
                  found,
                  "Expected an operation or a rule name after "
                      + quoted(previous)
                      + ", not "
                      + quoted(found)
                      + "."));
    }
    if (site.expects(TokenKind.ID)) {
      String message =
          site.atEnd()
              ? "A name is missing after " + quoted(previous) + "."
              : found.kind() == TokenKind.KEYWORD
                  ? quoted(found) + " is a keyword and cannot be a name."
                  : "Expected a name after " + quoted(previous) + ", not " + quoted(found) + ".";
      return Optional.of(error(site.atEnd() ? previous : found, message));
    }
    return Optional.empty();
  }

  private static Optional<Problem> missingSign(FailureSite site) {
    if (site.expects(":") || site.reads("Label")) {
      String what =
          site.reads("Label")
              ? "the size or selector"
              : site.previous().is("else") ? "'else'" : "the condition";
      return Optional.of(missing(site, ":", "A ':' is missing after " + what + "."));
    }
    if (site.expects(TokenKind.BEFORE_LABEL)) {
      return Optional.of(
          error(
              site.found(),
              "Each part of a comp function begins with a selector and ':', as in 'all : scope.sx'."));
    }
    if (site.expects(":=")) {
      return Optional.of(missing(site, ":=", "A local variable needs ':=' and a value."));
    }
    if (site.expects("-->")) {
      return Optional.of(missing(site, "-->", "A rule needs '-->' before its operations."));
    }
    if (site.found().is(":") && site.amongOperations()) {
      return Optional.of(error(site.found(), "This ':' follows no 'case', percentage or 'else'."));
    }
    if (site.expects(")") || (site.expects("]") && !site.amongOperations())) {
      Lexeme found = site.found();
      boolean list = !site.reads("Primary") || site.expects("]");
      if (found.isOperand() || found.isAny("'", "~")) {
        return Optional.of(
            error(
                found,
                (list ? "A comma or an operator" : "An operator")
                    + " is missing before "
                    + quoted(found)
                    + "."));
      }
      return Optional.of(
          error(
              found,
              quoted(found)
                  + " cannot stand here. Expected "
                  + (list ? "a comma, " : "")
                  + "an operator or the closing bracket."));
    }
    return Optional.empty();
  }

  private static Problem missing(FailureSite site, String sign, String message) {
    return error(site.previous(), message).with(Fix.insert(site.previous().end(), " " + sign));
  }

  static Problem error(Lexeme token, String message) {
    String sentence = Character.toUpperCase(message.charAt(0)) + message.substring(1);
    return new Problem(Code.SYNTAX, token.span(), sentence);
  }

  static String quoted(Lexeme token) {
    if (token.is("'")) {
      return "the tick (')";
    }
    return token.kind() == TokenKind.STRING ? token.text() : "'" + token.text() + "'";
  }
}
