package org.cga.lang.internal.ide.assist;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cga.lang.internal.ide.names.Declarations;
import org.cga.lang.internal.ide.text.TokenList;
import org.cga.lang.internal.model.Member;
import org.cga.lang.internal.model.RuleDefinition;
import org.cga.lang.internal.scoping.Place;
import org.cga.lang.internal.source.RuleUnit;
import org.cga.runtime.internal.builtin.Builtins;
import org.cga.runtime.internal.catalog.Builtin;
import org.cga.runtime.internal.catalog.Parameter;
import org.cga.runtime.internal.catalog.Signature;
import org.cga.runtime.internal.catalog.SignatureText;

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
    return enclosingCall(tokens, offset)
        .map(
            call ->
                new CallHelp(
                    forms(unit, call, offset), tokens.at(call.owner + 1).end(), call.argument))
        .filter(help -> !help.forms.isEmpty());
  }

  /** Which argument a caret is in, if it is still among those that start at the given offset. */
  public static OptionalInt argumentAt(TokenList tokens, int argumentsStart, int offset) {
    return Nesting.after(tokens, tokens.startingBefore(offset))
        .outwards()
        .filter(level -> level.isArguments() && tokens.at(level.owner + 1).end() == argumentsStart)
        .mapToInt(level -> level.argument)
        .findFirst();
  }

  /** The first form that has a parameter for the present argument. */
  public int likeliest() {
    return IntStream.range(0, forms.size())
        .filter(index -> forms.get(index).parameters().size() > argument)
        .findFirst()
        .orElse(0);
  }

  private static Optional<Nesting> enclosingCall(TokenList tokens, int offset) {
    return Nesting.after(tokens, tokens.startingBefore(offset))
        .outwards()
        .filter(Nesting::isArguments)
        .findFirst();
  }

  private static List<CallForm> forms(RuleUnit unit, Nesting call, int offset) {
    String name = call.ownerName();
    boolean isRule = call.kind == Nesting.Kind.OPERATION_ARGUMENTS;
    Place written = Scope.at(unit, offset).place(name);
    Place place = isRule ? written.forRule() : written.innermost();
    Map<List<String>, CallForm> forms = new LinkedHashMap<>();
    for (Member member : place.unit().symbols().named(place.name())) {
      if ((member instanceof RuleDefinition) == isRule) {
        List<String> parameters = Declarations.parametersOf(member);
        forms.putIfAbsent(
            parameters, new CallForm(name, parameters, Declarations.commentOf(member)));
      }
    }
    Optional<Builtin> builtin =
        isRule ? Builtins.catalog().operation(name) : Builtins.catalog().function(name);
    for (Signature signature : call.signatures()) {
      List<String> parameters = signature.parameters().stream().map(CallHelp::shown).toList();
      forms.putIfAbsent(
          parameters, new CallForm(name, parameters, builtin.orElseThrow().description()));
    }
    return List.copyOf(forms.values());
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
