package org.cga.runtime.program;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** Prints a tree, a line for each import and variant. Equal meanings give equal text. */
public final class Listing {
  private Listing() {}

  static String of(ProgramTree tree) {
    List<String> lines = new ArrayList<>();
    for (CompiledFile file : tree.files()) {
      lines.add("// " + file.source().path());
      file.version().ifPresent(version -> lines.add("version " + Value.of(version).literal()));
      file.styles().forEach(it -> lines.add("style " + it.name() + " extends " + it.base()));
      file.imports().forEach(statement -> lines.add(importOf(statement)));
      file.definitions().forEach(definition -> lines.addAll(variantsOf(definition)));
    }
    return String.join("\n", lines) + "\n";
  }

  private static String importOf(CompiledFile.Import statement) {
    String styles =
        statement.styles().isEmpty() ? "" : "(" + String.join(", ", statement.styles()) + ")";
    String overrides =
        statement.protectsAll() || !statement.children().isEmpty()
            ? " (" + all(statement.children(), ", ") + ")"
            : "";
    return "import "
        + statement.prefix()
        + styles
        + " : "
        + Value.of(statement.path()).literal()
        + overrides;
  }

  private static List<String> variantsOf(Definition definition) {
    String style =
        definition.style().equals(StyleInfo.DEFAULT) ? "" : "in " + definition.style() + ": ";
    String keyword =
        definition instanceof Definition.Attribute stored
            ? (stored.isConstant() ? "const " : "attr ")
            : "";
    List<String> lines = new ArrayList<>();
    for (Definition.Variant<?> variant : definition.variants()) {
      List<String> parameters = new ArrayList<>();
      for (ValueType type : variant.parameterTypes()) {
        parameters.add(definition.parameters().get(parameters.size()) + ": " + type);
      }
      List<String> locals =
          variant.locals().stream().map(it -> it.name() + " := " + text(it.value())).toList();
      String sign = variant.body() instanceof Term value ? ": " + value.type() + " = " : " --> ";
      lines.add(
          style
              + keyword
              + definition.name()
              + listed("", parameters)
              + listed(" with ", locals)
              + sign
              + text(variant.body()));
    }
    return lines;
  }

  private static String listed(String word, List<String> items) {
    return items.isEmpty() ? "" : word + "(" + String.join(", ", items) + ")";
  }

  private static String arguments(List<? extends Part> parts) {
    return listed("", parts.stream().map(Listing::text).toList());
  }

  private static String all(List<? extends Part> parts, String separator) {
    return parts.stream().map(Listing::text).collect(Collectors.joining(separator));
  }

  /** A body or a term, which is CGA unless it has a dynamic import or calls an original rule. */
  public static String text(Part part) {
    if (part instanceof Term term) {
      return term(term);
    } else if (part instanceof Statement statement) {
      return statement(statement);
    } else if (part instanceof BuiltinUse use) {
      return use.name()
          + arguments(use.arguments())
          + use.block().map(it -> " " + text(it)).orElse("");
    } else if (part instanceof BuiltinUse.Argument argument) {
      return argument(argument);
    } else if (part instanceof AttributeOverride override) {
      return override.name() + override.value().map(value -> " = " + text(value)).orElse("");
    } else if (part instanceof Definition definition) {
      return String.join(", ", variantsOf(definition));
    } else if (part instanceof BlockContent.Sizes sizes) {
      return text(sizes.pattern())
          + sizes.remainder().map(it -> " { remainder : " + text(it) + " }").orElse("");
    } else if (part instanceof BlockContent.Branch<?> branch) {
      return all(branch.children(), " " + branch.combination().symbol() + " ");
    } else if (part instanceof BlockContent.Slice) {
      return all(part.children(), " : ");
    }
    boolean repeats = part instanceof BlockContent.Group group && group.repeats();
    return "{ " + all(part.children(), " | ") + (repeats ? " }*" : " }");
  }

  private static String argument(BuiltinUse.Argument argument) {
    if (argument instanceof BuiltinUse.Given given) {
      String prefix =
          switch (given.mode()) {
            case ABSOLUTE -> "";
            case RELATIVE -> "'";
            case FLOATING -> "~";
          };
      return prefix + text(given.value());
    } else if (argument instanceof BuiltinUse.Keyword keyword) {
      return keyword.text();
    } else if (argument instanceof BuiltinUse.Attribute attribute) {
      return attribute.name().toString();
    }
    return "sel" + arguments(argument.children());
  }

  private static String statement(Statement statement) {
    if (statement instanceof Statement.Sequence sequence && sequence.isBracketed()) {
      return "[ " + all(sequence.steps(), " ") + " ]";
    } else if (statement instanceof Statement.Choice choice) {
      return choice(choice.isByChance(), choice.guards(), choice.alternatives());
    } else if (statement instanceof Statement.Nil) {
      return "NIL";
    } else if (statement instanceof Statement.Successor successor) {
      String dot = successor.kind() == Statement.Successor.Kind.LEAF ? "." : "";
      String original = successor.kind() == Statement.Successor.Kind.ORIGINAL ? "original " : "";
      return original + successor.name() + dot + arguments(successor.arguments());
    } else if (statement instanceof Statement.DynamicImport call) {
      return "import "
          + String.join(".", call.imports())
          + arguments(Parts.join(call.attributes(), call.rules()))
          + " for "
          + text(call.successor());
    } else if (statement instanceof Statement.TypeError) {
      return "type error";
    }
    return all(statement.children(), " ");
  }

  private static String choice(
      boolean isByChance, List<Term> guards, List<? extends Part> alternatives) {
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < guards.size(); index++) {
      String guard = text(guards.get(index));
      text.append(isByChance ? guard + "%" : "case " + guard)
          .append(" : ")
          .append(text(alternatives.get(index)))
          .append(' ');
    }
    return text + "else : " + text(alternatives.get(guards.size()));
  }

  /** Compiled rules can hold numbers that CGA has no literal for. */
  private static String number(double value) {
    return Double.isFinite(value)
        ? Double.toString(value).replaceFirst("\\.0$", "")
        : "(" + (int) Math.signum(value) + " / 0)";
  }

  private static String term(Term term) {
    if (term instanceof Term.Literal literal) {
      // Every digit counts here, which print would round.
      return literal.value() instanceof FloatValue number
          ? number(number.value())
          : literal.value().literal();
    } else if (term instanceof Term.Variable variable) {
      return variable.name();
    } else if (term instanceof Term.Call call) {
      return call.name() + arguments(call.arguments());
    } else if (term instanceof Term.Selector selector) {
      return selector.keyword();
    } else if (term instanceof Term.ComputedSelector) {
      return "sel" + arguments(term.children());
    } else if (term instanceof Term.Negation negation) {
      return (term.type().isArray() ? "." : "")
          + (term.type().elementType() == ValueType.BOOL ? "!" : "-")
          + text(negation.operand());
    } else if (term instanceof Term.Infix infix) {
      return "("
          + all(
              term.children(),
              (infix.isElementwise() ? " ." : " ") + infix.operator().symbol() + " ")
          + ")";
    } else if (term instanceof Term.Choice choice) {
      return "(" + choice(choice.isByChance(), choice.guards(), choice.values()) + ")";
    } else if (term instanceof Term.Array array) {
      return array.rows().stream()
          .map(row -> all(row, ", "))
          .collect(Collectors.joining("; ", "[", "]"));
    } else if (term instanceof Term.Index index) {
      return text(index.array()) + "[" + all(index.indices(), ", ") + "]";
    }
    return term instanceof Term.Range
        ? "[" + all(term.children(), " : ") + "]"
        : text(((Term.Builtin) term).use());
  }
}
