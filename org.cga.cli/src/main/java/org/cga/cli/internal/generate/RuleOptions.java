package org.cga.cli.internal.generate;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cga.cli.internal.CommandFailure;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Program;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.info.RuleInfo;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.internal.text.Suggestions;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;
import picocli.CommandLine.Option;

/** The flags that say how the rules are applied to each initial shape. */
final class RuleOptions {
  @Option(
      names = "--start",
      paramLabel = "RULE",
      description = "The rule to begin with (default: the file's start rule, else Lot).")
  private Optional<String> start = Optional.empty();

  @Option(names = "--style", paramLabel = "NAME", description = "The style to use.")
  private String style = Program.DEFAULT_STYLE;

  @Option(
      names = "--attr",
      paramLabel = "NAME=VALUE",
      description = "A value for an attribute; an array is written [1,2;3,4]. Repeatable.")
  private Map<String, String> attributes = new LinkedHashMap<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed for random numbers (default: 0).")
  private int seed;

  /**
   * What gives a shape these settings, once they are checked against the program. It gives nothing
   * for a shape that asks for a start rule which the program lacks.
   */
  Function<InitialShape, Optional<InitialShape>> settingsFor(Program program) {
    RuleFileInfo info = program.info();
    requireKnown("--style", "style", style, info.styles().stream().map(StyleInfo::name).toList());
    Set<String> entryRules =
        info.rules().stream()
            .filter(rule -> rule.parameters().isEmpty())
            .map(RuleInfo::name)
            .collect(Collectors.toSet());
    start.ifPresent(
        rule -> requireKnown("--start", "rule without parameters named", rule, entryRules));
    Map<String, Value> values = attributeValues(info);
    return shape -> {
      InitialShape.Builder settled =
          shape.toBuilder().style(style).seed(shape.seed() + seed).attributes(values);
      start.ifPresent(settled::startRule);
      return Optional.of(settled.build())
          .filter(it -> it.startRule().map(entryRules::contains).orElse(true));
    };
  }

  /** The check of the shapes' properties, for the attributes that no flag sets. */
  PropertyCheck propertyCheck(Program program, Map<String, String> propertiesByAttribute) {
    Map<String, ValueType> types = attributeTypes(program.info());
    for (String name : propertiesByAttribute.keySet()) {
      if (!isPerEdge(name)) {
        requireKnown("--map", "attribute", name, types.keySet());
      }
    }
    types.keySet().removeAll(attributes.keySet());
    return new PropertyCheck(types, propertiesByAttribute);
  }

  private Map<String, ValueType> attributeTypes(RuleFileInfo info) {
    Map<String, ValueType> types = new HashMap<>();
    info.attributesOf(style).forEach(attribute -> types.put(attribute.name(), attribute.type()));
    return types;
  }

  private static boolean isPerEdge(String name) {
    return name.equals("streetWidth") || name.startsWith("/edgeattr/");
  }

  private Map<String, Value> attributeValues(RuleFileInfo info) {
    Map<String, ValueType> types = attributeTypes(info);
    Map<String, Value> values = new LinkedHashMap<>();
    attributes.forEach((name, text) -> values.put(name, valueOf(name, text, types)));
    return values;
  }

  private static Value valueOf(String name, String text, Map<String, ValueType> types) {
    Value given = Value.of(text);
    if (isPerEdge(name) && !types.containsKey(name)) {
      return given
          .convertTo(ValueType.FLOAT_ARRAY)
          .or(() -> given.convertTo(ValueType.BOOL_ARRAY))
          .or(() -> given.convertTo(ValueType.STRING_ARRAY))
          .orElse(given);
    }
    requireKnown("--attr", "attribute", name, types.keySet());
    return given
        .convertTo(types.get(name))
        .orElseThrow(
            () ->
                CommandFailure.wrongUsage(
                    "--attr: '"
                        + name
                        + "' is a "
                        + types.get(name)
                        + ", which \""
                        + text
                        + "\" is not"));
  }

  private static void requireKnown(
      String flag, String what, String name, Collection<String> known) {
    if (!known.contains(name)) {
      throw CommandFailure.wrongUsage(
          flag + ": there is no " + what + " '" + name + "'" + Suggestions.didYouMean(name, known));
    }
  }
}
