package org.cga.formats.cgb.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cga.runtime.info.Annotation;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.program.AttributeOverride;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.Listing;
import org.cga.runtime.program.Part;
import org.cga.runtime.program.Statement;
import org.cga.runtime.program.Term;
import org.cga.runtime.value.StringValue;
import org.cga.runtime.value.Value;

/**
 * Writes lifted files as CGA. An importer is checked against that text and compiled with it, so it
 * may call a rule with types that the compiled file has no method for.
 */
final class RuleTexts {
  /** A string is written wherever it is used, and the pool holds it once. */
  private static final long MOST_CHARACTERS = 32 << 20;

  private final Map<String, String> byPath = new LinkedHashMap<>();
  private long characters;

  Map<String, String> byPath() {
    return byPath;
  }

  void add(CompiledFile file, List<Definitions.Placed> definitions) {
    file.walk(this::count);
    List<String> lines = new ArrayList<>();
    file.version().ifPresent(version -> lines.add("version " + Value.of(version).literal()));
    file.imports().forEach(statement -> lines.add(importOf(statement)));
    Set<String> extensions = new HashSet<>();
    Map<String, List<String>> byStyle = new HashMap<>();
    for (Definitions.Placed placed : definitions) {
      byStyle
          .computeIfAbsent(placed.definition().style(), any -> new ArrayList<>())
          .add(annotationsOf(placed) + definitionOf(placed.definition(), extensions));
    }
    lines.addAll(byStyle.getOrDefault(StyleInfo.DEFAULT, List.of()));
    for (CompiledFile.Style style : file.styles()) {
      boolean hasBase = !style.base().equals(StyleInfo.DEFAULT);
      lines.add("style " + style.name() + (hasBase ? " extends " + style.base() : ""));
      lines.addAll(byStyle.getOrDefault(style.name(), List.of()));
    }
    byPath.put(file.source().path(), String.join("\n", lines) + "\n");
  }

  private void count(Part part) {
    if (part instanceof Term.Literal literal && literal.value() instanceof StringValue text) {
      count(text.value());
    } else if (part instanceof Term.Variable variable) {
      count(variable.name());
    } else if (part instanceof Term.Call call) {
      count(call.name().toString());
    } else if (part instanceof Statement.Successor successor) {
      count(successor.name().toString());
    }
  }

  private void count(String text) {
    characters += text.length();
    Refusal.unless(characters <= MOST_CHARACTERS, "the compiled rules are too large to import");
  }

  private String annotationsOf(Definitions.Placed placed) {
    StringBuilder text = new StringBuilder();
    for (Annotation annotation : placed.marks().written("")) {
      List<String> arguments = new ArrayList<>();
      count(annotation.name());
      for (Annotation.Argument argument : annotation.arguments()) {
        String value = Listing.text(new Term.Literal(argument.value()));
        count(argument.key() + value);
        arguments.add(argument.key().isEmpty() ? value : argument.key() + "=" + value);
      }
      text.append('@').append(annotation.name()).append(listOf(arguments)).append('\n');
    }
    return text.toString();
  }

  private static String importOf(CompiledFile.Import statement) {
    Set<String> named = new HashSet<>();
    List<String> overrides = new ArrayList<>();
    for (AttributeOverride override : statement.attributes()) {
      if (named.add(override.name().toString())) {
        overrides.add(Listing.text(override).substring(statement.prefix().length() + 1));
      }
    }
    return "import %s%s : %s%s"
        .formatted(
            statement.prefix(),
            listOf(statement.styles()),
            Value.of(statement.path()).literal(),
            listOf(overrides));
  }

  /** The variants of a definition come from one text, so the first stands for all. */
  private String definitionOf(Definition definition, Set<String> extensions) {
    definition.parameters().forEach(this::count);
    String keyword = "";
    if (definition instanceof Definition.Attribute attribute) {
      keyword = attribute.isConstant() ? "const " : "attr ";
    } else if (definition instanceof Definition.Function function && function.isPerEdge()) {
      keyword = "attr ";
    } else if (definition instanceof Definition.Rule
        && definition.style().equals(StyleInfo.DEFAULT)
        && !definition.name().contains(".")
        && extensions.add(definition.name())) {
      // A compiled file does not record which rules may be overridden. One of a name may.
      keyword = "extension ";
    }
    return keyword
        + definition.name()
        + listOf(definition.parameters())
        + (definition instanceof Definition.Rule ? " --> " : " = ")
        + Listing.text(definition.variants().get(0).body());
  }

  private static String listOf(List<String> items) {
    return items.isEmpty() ? "" : "(" + String.join(", ", items) + ")";
  }
}
