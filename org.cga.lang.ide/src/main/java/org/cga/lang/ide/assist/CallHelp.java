package org.cga.lang.ide.assist;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cga.lang.ide.names.Declarations;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.model.DynamicCall;
import org.cga.lang.model.Invocation;
import org.cga.lang.model.Member;
import org.cga.lang.model.OperationCall;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.scoping.ScopedName;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Lexeme;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Signature;
import org.cga.runtime.catalog.SignatureText;

/**
 * The ways to complete the call around a caret.
 *
 * @param argumentsStart the offset after the opening parenthesis
 * @param argument the argument that the caret is in, from 0
 */
public record CallHelp(List<CallForm> forms, int argumentsStart, int argument) {
  private static final int LONGEST_KIND = 30;

  public static Optional<CallHelp> at(RuleUnit unit, int offset) {
    TokenList tokens = TokenList.of(unit);
    for (int open : tokens.openBrackets(tokens.startingBefore(offset))) {
      Lexeme name = tokens.at(open - 1);
      if (tokens.at(open).is("(")
          && (name.isName() || name.is("inline"))
          && Excerpt.of(unit, name.span(), "").part().orElse(null) instanceof Invocation call) {
        int argument = commasBetween(tokens, open, offset);
        List<String> words =
            tokens.arguments(open).stream()
                .limit(argument)
                .map(at -> tokens.at(at).text())
                .toList();
        CallSite site = new CallSite(call instanceof OperationCall, name.text(), words);
        return Optional.of(new CallHelp(forms(call, site), tokens.at(open).end(), argument))
            .filter(help -> !help.forms.isEmpty());
      }
    }
    return Optional.empty();
  }

  /** Which argument a caret is in, if it is still among those that start at the given offset. */
  public static OptionalInt argumentAt(TokenList tokens, int argumentsStart, int offset) {
    return tokens.openBrackets(tokens.startingBefore(offset)).stream()
        .filter(open -> tokens.at(open).is("(") && tokens.at(open).end() == argumentsStart)
        .mapToInt(open -> commasBetween(tokens, open, offset))
        .findFirst();
  }

  /** The first form that has a parameter for the present argument. */
  public int likeliest() {
    return IntStream.range(0, forms.size())
        .filter(index -> forms.get(index).parameters().size() > argument)
        .findFirst()
        .orElse(0);
  }

  /** Those of inner brackets do not count. */
  private static int commasBetween(TokenList tokens, int open, int offset) {
    int last = tokens.startingBefore(offset);
    int commas = 0;
    for (int index = open + 1; index <= last; index = Math.max(index, tokens.partner(index)) + 1) {
      if (tokens.at(index).opens() && tokens.partner(index) == TokenList.NONE) {
        break;
      }
      commas += tokens.at(index).is(",") ? 1 : 0;
    }
    return commas;
  }

  private static List<CallForm> forms(Invocation call, CallSite site) {
    String name = site.name();
    boolean isRule = site.isOperation();
    String lead = call.eContainer() instanceof DynamicCall outer ? Nodes.name(outer) + "." : "";
    ScopedName written = ScopedName.of(RuleUnit.of(call), call, lead + name);
    ScopedName place = isRule ? written.forRule() : written.innermost();
    Map<List<String>, CallForm> forms = new LinkedHashMap<>();
    for (Member member : place.unit().symbols().named(place.name())) {
      if ((member instanceof RuleDefinition) == isRule && !isMisread(member, site)) {
        List<String> parameters = Declarations.parametersOf(member);
        forms.putIfAbsent(
            parameters, new CallForm(name, parameters, Declarations.commentOf(member)));
      }
    }
    for (Signature signature : site.signatures()) {
      List<String> parameters = signature.parameters().stream().map(CallHelp::shown).toList();
      forms.putIfAbsent(
          parameters, new CallForm(name, parameters, site.builtin().orElseThrow().description()));
    }
    return List.copyOf(forms.values());
  }

  /** The lexer takes an open call before the next definition for a head. */
  private static boolean isMisread(Member member, CallSite site) {
    return site.builtin().isPresent() && RuleUnit.of(member).isBroken(member);
  }

  private static String shown(Parameter parameter) {
    String kind = SignatureText.kind(parameter);
    String brief =
        kind.length() > LONGEST_KIND
            ? kind.substring(0, kind.lastIndexOf('|', LONGEST_KIND) + 1) + "..."
            : kind;
    return parameter.name() + (parameter.fallback().isPresent() ? "?: " : ": ") + brief;
  }
}
