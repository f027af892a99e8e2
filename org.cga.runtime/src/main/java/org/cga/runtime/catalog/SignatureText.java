package org.cga.runtime.catalog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cga.runtime.closure.Argument;
import org.cga.runtime.closure.Constant;
import org.cga.runtime.value.ValueType;

/** Signatures as the manual and the editor show them. */
public final class SignatureText {
  private SignatureText() {}

  /**
   * A line for each way to call a built-in, without its old forms unless it has no others. Those
   * that differ only in types share a line.
   */
  public static List<String> linesOf(Builtin builtin) {
    return linesOf(builtin, SignatureText::kind);
  }

  /** As {@link #linesOf}, with the word "selector" in place of each list of selectors. */
  public static List<String> briefLinesOf(Builtin builtin) {
    return linesOf(
        builtin,
        parameter -> parameter.kind() instanceof Parameter.Choice ? "selector" : kind(parameter));
  }

  private static List<String> linesOf(Builtin builtin, Function<Parameter, String> kind) {
    Map<String, List<Signature>> alike = new LinkedHashMap<>();
    for (Signature signature : builtin.signatures()) {
      if (builtin.isDeprecated() || signature.deprecation().isEmpty()) {
        alike.computeIfAbsent(outline(signature), unused -> new ArrayList<>()).add(signature);
      }
    }
    return alike.values().stream().map(signatures -> line(builtin, signatures, kind)).toList();
  }

  /** All of a signature but its value types. */
  private static String outline(Signature signature) {
    return signature.parameters().stream()
            .map(
                parameter ->
                    parameter.name()
                        + (parameter.kind() instanceof Parameter.Typed ? "" : kind(parameter)))
            .toList()
        + block(signature.block());
  }

  private static String line(
      Builtin builtin, List<Signature> alike, Function<Parameter, String> kind) {
    Signature first = alike.get(0);
    StringJoiner parameters = new StringJoiner(", ", "(", ")");
    for (int index = 0; index < first.parameters().size(); index++) {
      int position = index;
      Parameter parameter = first.parameters().get(index);
      String kinds =
          anyOf(alike.stream().map(signature -> kind.apply(signature.parameters().get(position))));
      parameters.add(parameter.name() + ": " + kinds + fallback(parameter));
    }
    boolean bare = builtin.kind() == Builtin.Kind.SHAPE_ATTRIBUTE;
    String results =
        anyOf(
            alike.stream()
                .flatMap(signature -> signature.resultType().stream())
                .map(ValueType::toString));
    return builtin.name()
        + (bare ? "" : parameters)
        + block(first.block())
        + (results.isEmpty() ? "" : " -> " + results);
  }

  private static String anyOf(Stream<String> alternatives) {
    List<String> distinct = alternatives.distinct().toList();
    return distinct.size() == ValueType.values().length ? "any" : String.join("|", distinct);
  }

  /** What a parameter takes: a type, with the prefixes that it allows, or its selectors. */
  public static String kind(Parameter parameter) {
    Parameter.Kind kind = parameter.kind();
    if (kind instanceof Parameter.Typed typed) {
      return typed.type().toString();
    } else if (kind instanceof Parameter.Size size) {
      return size.mayFloat() ? "~'float" : "'float";
    } else if (kind instanceof Parameter.Choice choice) {
      return String.join("|", choice.selectors().keywords());
    } else if (kind instanceof Parameter.FilePath) {
      return "string";
    }
    return kind instanceof Parameter.Target ? "name" : "float";
  }

  private static String fallback(Parameter parameter) {
    Argument fallback = parameter.fallback().orElse(null);
    if (fallback instanceof Argument.Selected selected) {
      return " = " + Selectors.keywordOf(selected.selector());
    }
    if (fallback instanceof Argument.Computed computed
        && computed.value() instanceof Constant constant) {
      return " = "
          + (constant.type() == ValueType.STRING
              ? "\"" + constant.value().text() + "\""
              : constant.value().text());
    }
    return "";
  }

  private static String block(BlockForm form) {
    if (form instanceof BlockForm.Sizes sizes) {
      return sizes.perimeter()
          ? " { size : depth : operations | ... } { remainder : operations }"
          : " { size : operations | ... }";
    } else if (form instanceof BlockForm.Branches) {
      return " { selector : operations | ... }";
    } else if (form instanceof BlockForm.ValueBranches) {
      return " { selector : expression | ... }";
    } else if (form instanceof BlockForm.Sequences sequences) {
      return sequences.most() == 1 ? " { operations }" : " { operations | operations }";
    }
    return "";
  }

  /** The selectors that the blocks of a built-in take. */
  public static List<String> blockSelectorsOf(Builtin builtin) {
    Set<String> keywords = new LinkedHashSet<>();
    for (Signature signature : builtin.signatures()) {
      if (signature.block() instanceof BlockForm.Branches branches) {
        keywords.addAll(branches.selectors().keywords());
      } else if (signature.block() instanceof BlockForm.ValueBranches branches) {
        keywords.addAll(branches.selectors().keywords());
      }
    }
    return List.copyOf(keywords);
  }
}
