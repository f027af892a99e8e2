package org.cga.lang.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.lang.model.Braces;
import org.cga.lang.model.Expr;
import org.cga.lang.model.Invocation;
import org.cga.lang.model.NameExpr;
import org.cga.lang.model.OperationCall;
import org.cga.lang.model.Prefixed;
import org.cga.lang.model.StringLiteral;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Fix;
import org.cga.lang.problem.MessageText;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.cga.lang.scoping.ScopedName;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.catalog.Signature;
import org.cga.runtime.value.ValueType;
import org.eclipse.xtext.EcoreUtil2;

/** Says why a call fits no signature of a built-in. */
final class BuiltinMessages {
  private static final int MOST_FORMS_SHOWN = 4;

  private BuiltinMessages() {}

  static Problem count(Builtin builtin, Invocation call) {
    List<Signature> current = current(builtin);
    List<Integer> counts =
        current.stream()
            .flatMap(
                signature ->
                    IntStream.rangeClosed(signature.requiredCount(), signature.parameters().size())
                        .boxed())
            .toList();
    List<String> forms =
        current.stream().map(signature -> form(builtin, signature)).distinct().toList();
    int given = call.getArguments().size();
    String advice =
        forms.size() <= MOST_FORMS_SHOWN && !counts.equals(List.of(0))
            ? " Write " + MessageText.anyOf(forms) + "."
            : "";
    return new Problem(
        Code.ARGUMENT_COUNT,
        head(call),
        "'"
            + builtin.name()
            + "' takes "
            + MessageText.arguments(counts)
            + ", not "
            + given
            + "."
            + advice);
  }

  static Problem block(Builtin builtin, Invocation call, boolean given) {
    if (given) {
      return unwantedBlock(call, "'" + builtin.name() + "'");
    }
    return new Problem(
        Code.INVALID_BLOCK,
        head(call),
        "'" + builtin.name() + "' needs a block in braces, as in " + builtin.example());
  }

  static Problem unwantedBlock(Invocation call, String subject) {
    if (call instanceof OperationCall operation
        && EcoreUtil2.getContainerOfType(call, Braces.class) != null) {
      Span brace = Nodes.nameSpan(operation.getBlocks().get(0));
      return new Problem(
              Code.INVALID_BLOCK,
              brace,
              subject + " takes no block. Is a '|' missing before this group?")
          .with(Fix.insert(brace.start(), "| "));
    }
    return new Problem(
        Code.INVALID_BLOCK, Nodes.nameSpan(call), subject + " takes no block in braces.");
  }

  /** {@code valuePhrases} names the types that the wanted parameters take, if any takes a value. */
  static Problem argument(
      RuleUnit unit,
      Builtin builtin,
      List<Parameter> wanted,
      List<String> valuePhrases,
      Expr argument,
      Type found) {
    List<String> keywords =
        wanted.stream()
            .flatMap(
                parameter ->
                    parameter.kind() instanceof Parameter.Choice choice
                        ? choice.selectors().keywords().stream()
                        : Stream.empty())
            .distinct()
            .toList();
    String subject = "'" + builtin.name() + "'";
    if (argument instanceof Prefixed prefixed
        && !valuePhrases.isEmpty()
        && found.mayBe(ValueType.FLOAT)) {
      Span sign = Nodes.nameSpan(prefixed);
      String kind = prefixed.getOperator().equals("~") ? "floating" : "relative";
      return new Problem(
              Code.ARGUMENT_TYPE,
              sign,
              subject + " takes no " + kind + " size as '" + wanted.get(0).name() + "'.")
          .with(Fix.remove(sign, "the prefix"));
    }
    if (valuePhrases.isEmpty()) {
      return UnknownNames.selector(unit, argument, keywords);
    }
    if (!found.isKnown() && argument instanceof NameExpr name) {
      Optional<Selectors> offered =
          wanted.stream()
              .flatMap(
                  parameter ->
                      parameter.kind() instanceof Parameter.Choice choice
                          ? Stream.of(choice.selectors())
                          : Stream.empty())
              .reduce(Selectors::plus);
      Optional<Problem> unknown =
          UnknownNames.inExpression(ScopedName.of(unit, name, Nodes.name(name)), name, offered);
      if (unknown.isPresent()) {
        return unknown.get();
      }
    }
    List<String> expected = new ArrayList<>(valuePhrases);
    if (!keywords.isEmpty()) {
      expected.add("a selector");
    }
    boolean oneName = wanted.stream().map(Parameter::name).distinct().count() == 1;
    String role = oneName ? " as '" + wanted.get(0).name() + "'" : " here";
    Problem problem =
        new Problem(
            Code.ARGUMENT_TYPE,
            Nodes.span(argument),
            subject
                + " needs "
                + MessageText.anyOf(expected)
                + role
                + ", not "
                + found.phrase()
                + ".");
    return argument instanceof StringLiteral text && keywords.contains(text.getValue())
        ? MessageText.didYouMean(problem, text.getValue())
        : problem;
  }

  /** A signature as it is called, with brackets round the parameters that may be left out. */
  public static String form(Builtin builtin, Signature signature) {
    StringJoiner form =
        new StringJoiner(", ", builtin.name() + "(", ")").setEmptyValue(builtin.name());
    signature
        .parameters()
        .forEach(
            parameter ->
                form.add(
                    parameter.fallback().isPresent()
                        ? "[" + parameter.name() + "]"
                        : parameter.name()));
    return form.toString();
  }

  private static List<Signature> current(Builtin builtin) {
    return builtin.signatures().stream()
        .filter(signature -> builtin.isDeprecated() || signature.deprecation().isEmpty())
        .toList();
  }

  /** The call without its blocks. */
  private static Span head(Invocation call) {
    boolean hasBlock =
        call instanceof OperationCall operation
            ? !operation.getBlocks().isEmpty()
            : !((NameExpr) call).getParts().isEmpty();
    return hasBlock ? Nodes.nameSpan(call) : Nodes.span(call);
  }
}
