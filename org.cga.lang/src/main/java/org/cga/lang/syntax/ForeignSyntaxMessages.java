package org.cga.lang.syntax;

import static org.cga.lang.syntax.SyntaxMessages.error;
import static org.cga.lang.syntax.SyntaxMessages.quoted;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Fix;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;

/** Explains the syntax errors that come from writing CGA like another language. */
final class ForeignSyntaxMessages {
  private static final Map<String, String> OPERATORS =
      Map.of("and", "&&", "or", "||", "mod", "%", "&", "&&");

  private static final Set<String> KEYWORDS = Set.of("case", "else", "attr", "const", "import");
  private static final Set<String> DECLARERS =
      Set.of("var", "let", "float", "int", "string", "bool", "def", "function");

  private ForeignSyntaxMessages() {}

  static Optional<Problem> quoting(FailureSite site) {
    Lexeme previous = site.previous();
    if (site.textAfter(previous, 8).stripLeading().matches("(?s)#\\p{XDigit}{6}.*")
        && previous.isAny("(", ",", "=", "'")) {
      return Optional.of(
          error(
              previous,
              "A colour is written in double quotes, as in \"#ff0000\". Outside them, '#' begins a comment."));
    }
    Lexeme found = site.found();
    boolean endsValue = site.at(1).isAny(")", ",", ":", "+") || site.at(1).kind() == TokenKind.END;
    boolean trails = found.isAny("'", "~") && site.touches(previous, found) && endsValue;
    if (trails && previous.kind() == TokenKind.NUMBER && !site.at(-2).is("'")) {
      return Optional.of(
          error(
              found,
              quoted(found) + " goes before the number: " + found.text() + previous.text() + "."));
    }
    boolean secondWord = found.isName() && site.at(-2).is("'") && site.at(1).is("'");
    if (secondWord || (trails && found.is("'") && site.hasBefore("'"))) {
      return Optional.of(
          error(
              secondWord ? site.at(1) : found,
              "Strings are written in double quotes. A single one marks a relative size."));
    }
    return Optional.empty();
  }

  static Optional<Problem> words(FailureSite site) {
    Lexeme found = site.found();
    Optional<Lexeme> conditional = site.nameBefore("if"::equals);
    if (conditional.isPresent()) {
      return Optional.of(
          error(conditional.get(), "CGA has no 'if'. Write 'case condition : A else : B'."));
    }
    Optional<Lexeme> miscased =
        site.nameBefore(ForeignSyntaxMessages::isMiscased)
            .or(
                () ->
                    Optional.of(found).filter(token -> token.isName() && isMiscased(token.text())));
    if (miscased.isPresent()) {
      String keyword = miscased.get().text().toLowerCase(Locale.ROOT);
      return Optional.of(
          error(miscased.get(), "The keyword is written '" + keyword + "', in small letters.")
              .replacedBy(keyword));
    }
    if (found.isName() && DECLARERS.contains(found.text()) && site.at(1).kind() == TokenKind.END) {
      return Optional.of(
          error(
                  found,
                  "CGA has no "
                      + quoted(found)
                      + ". A value is defined with 'attr' or 'const', and needs no type.")
              .replacedBy("const"));
    }
    boolean inName = site.expects("=") && site.previous().isName() && site.hasAfter("=");
    if (inName && found.isName() && DECLARERS.contains(site.previous().text())) {
      return Optional.of(
          error(site.previous(), "A definition states no type; that follows from its value."));
    } else if (inName && (found.isName() || found.is("-"))) {
      return Optional.of(error(found, "A name is one word of letters, digits and '_'."));
    }
    return Optional.empty();
  }

  private static boolean isMiscased(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return !lower.equals(name) && KEYWORDS.contains(lower);
  }

  static Optional<Problem> operators(FailureSite site) {
    Lexeme found = site.found();
    Lexeme previous = site.previous();
    String pair = site.touches(previous, found) ? previous.text() + found.text() : "";
    Span both = previous.span().through(found.span());
    if (pair.equals("=>") && site.inFunction() && !site.hasBefore("case")) {
      return Optional.of(
          new Problem(Code.SYNTAX, both, "A rule's arrow is written '-->', not '=>'.")
              .replacedBy("-->"));
    } else if (pair.equals("<>")) {
      return Optional.of(
          new Problem(Code.SYNTAX, both, "'Not equal' is written '!='.").replacedBy("!="));
    } else if (pair.equals("**") || found.text().equals("^")) {
      return Optional.of(
          error(found, "CGA has no operator for powers. Write pow(base, exponent)."));
    } else if (found.is("=") && site.inCondition()) {
      Lexeme next = site.at(1);
      if (next.isAny("<", ">")) {
        String meant = next.text() + "=";
        Span span = found.span().through(next.span());
        return Optional.of(
            new Problem(Code.SYNTAX, span, "This comparison is written '" + meant + "'.")
                .replacedBy(meant));
      }
      return Optional.of(
          error(found, "Values are compared with '=='. A single '=' defines a function.")
              .replacedBy("=="));
    } else if (previous.isName("not") && site.inCondition()) {
      return Optional.of(error(previous, "CGA writes 'not' as '!'.").replacedBy("!"));
    }
    String meant =
        found.is("|") && site.inCondition()
            ? "||"
            : OPERATORS.get(found.text().toLowerCase(Locale.ROOT));
    if (meant != null) {
      return Optional.of(
          error(found, "CGA writes " + quoted(found) + " as '" + meant + "'.").replacedBy(meant));
    }
    return Optional.empty();
  }

  static Optional<Problem> numbers(FailureSite site) {
    Lexeme found = site.found();
    Lexeme previous = site.previous();
    if (found.is(",") && site.inFunction() && site.expects(TokenKind.END)) {
      boolean decimal =
          previous.kind() == TokenKind.NUMBER
              && site.at(1).kind() == TokenKind.NUMBER
              && site.touches(found, site.at(1));
      return Optional.of(
          decimal
              ? error(found, "Decimals are written with a point.").replacedBy(".")
              : error(found, "Definitions follow each other without commas.")
                  .with(Fix.remove(found.span(), "','")));
    } else if (site.wantsValue()
        && previous.is("%")
        && site.at(-2).kind() == TokenKind.NUMBER
        && site.touches(site.at(-2), previous)) {
      return Optional.of(
          error(previous, "In a value, '%' gives a remainder. A half is written 0.5, not 50%."));
    }
    return Optional.empty();
  }

  static Optional<Problem> punctuation(FailureSite site) {
    Lexeme found = site.found();
    Lexeme previous = site.previous();
    if (found.text().equals("?")) {
      return Optional.of(error(found, "CGA has no '?'. Write 'case condition : a else : b'."));
    } else if (found.kind() == TokenKind.OTHER) {
      int character = found.text().codePointAt(0);
      String shown =
          Character.isISOControl(character)
              ? String.format(Locale.ROOT, "U+%04X", character)
              : quoted(found);
      return Optional.of(
          error(
              found, "The character " + shown + " has no meaning outside a string or a comment."));
    } else if (found.is(";") && !site.isInside("{") && !site.isInside("(")) {
      return Optional.of(
          error(found, "CGA ends nothing with ';'.").with(Fix.remove(found.span(), "';'")));
    } else if (found.is(",") && site.amongOperations() && !site.isInside("{")) {
      return Optional.of(
          error(found, "Operations follow each other without commas.")
              .with(Fix.remove(found.span(), "','")));
    } else if (previous.kind() == TokenKind.NUMBER
        && found.isName()
        && site.touches(previous, found)) {
      Span span = previous.span().through(found.span());
      return Optional.of(
          new Problem(
              Code.SYNTAX, span, "A number takes no unit, and a name cannot begin with a digit."));
    } else if (found.kind() == TokenKind.NUMBER
        && site.at(1).isName()
        && site.touches(found, site.at(1))
        && !site.isInside("(")) {
      return Optional.of(
          new Problem(
              Code.SYNTAX,
              found.span().through(site.at(1).span()),
              "A name cannot begin with a digit."));
    } else if (found.is("=") && site.isInside("(") && site.reads("NameExpr", "OperationCall")) {
      return Optional.of(
          error(found, "Arguments have no names in CGA, and values are compared with '=='."));
    }
    return Optional.empty();
  }
}
