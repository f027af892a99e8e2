package org.cga.cli.internal.generate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.cga.cli.internal.CommandFailure;
import org.cga.runtime.NeighbourDistances;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.internal.text.Suggestions;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;
import org.cga.scene.StartRuleCheck;
import org.cga.scene.settings.RuleSettings;
import org.cga.scene.settings.SettingsFile;
import org.cga.scene.settings.ShapeChoice;
import picocli.CommandLine.Option;

/** The flags that say how the rules are applied to each initial shape. */
final class RuleOptions {
  @Option(
      names = "--start",
      paramLabel = "RULE",
      description = "The rule to begin with (default: the file's start rule, else Lot).")
  private Optional<String> start = Optional.empty();

  @Option(names = "--style", paramLabel = "NAME", description = "The style to use.")
  private Optional<String> style = Optional.empty();

  @Option(
      names = "--attr",
      paramLabel = "NAME=VALUE",
      description = "A value for an attribute; an array is written [1,2;3,4]. Repeatable.")
  private Map<String, String> attributes = new LinkedHashMap<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed for random numbers (default: 0).")
  private Optional<Integer> seed = Optional.empty();

  @Option(
      names = "--neighbour-distance",
      paramLabel = "METRES",
      description =
          "How far inside, overlaps and touches look for other initial shapes (default: 1).")
  private Optional<Double> neighbourDistance = Optional.empty();

  @Option(
      names = "--context-distance",
      paramLabel = "METRES",
      description =
          "The same for minimumDistance, contextCount and contextCompare (default: no limit).")
  private Optional<Double> contextDistance = Optional.empty();

  @Option(
      names = "--allow-defaults",
      description =
          "Let an attribute keep its default where a property does not fit it, as '45 m' does not fit a float. Otherwise that shape fails.")
  private boolean allowsDefaults;

  @Option(
      names = "--settings",
      paramLabel = "FILE",
      description =
          "Take shapes, start rule, style, seed and attributes from a file that the workbench wrote. Other flags win over it.")
  private Optional<Path> file = Optional.empty();

  /** The settings of the file, if one is named, and over them those of the flags. */
  RuleSettings settingsFor(RuleFileInfo info) throws IOException {
    RuleSettings settings = file.isPresent() ? SettingsFile.read(file.get()) : RuleSettings.DEFAULT;
    settings =
        settings
            .withStyle(style.orElse(settings.style()))
            .withSeed(seed.orElse(settings.seed()))
            .withStartRule(start.or(settings::startRule))
            .withDistances(distancesOver(settings.distances()))
            .withDefaultsAllowed(allowsDefaults || settings.allowsDefaults());
    requireKnown(
        "--style", "style", settings.style(), info.styles().stream().map(StyleInfo::name).toList());
    settings
        .startRule()
        .ifPresent(
            rule ->
                requireKnown(
                    "--start",
                    "rule without parameters named",
                    rule,
                    StartRuleCheck.entryRules(info)));
    Map<String, ValueType> types = attributeTypes(info, settings);
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      settings =
          settings.withAttribute(
              attribute.getKey(), valueOf(attribute.getKey(), attribute.getValue(), types));
    }
    return settings;
  }

  private NeighbourDistances distancesOver(NeighbourDistances stored) {
    try {
      return new NeighbourDistances(
          neighbourDistance.orElse(stored.occlusion()), contextDistance.orElse(stored.context()));
    } catch (IllegalArgumentException negative) {
      throw CommandFailure.wrongUsage(negative.getMessage());
    }
  }

  /** Refuses a property or a raster that is connected to no attribute. */
  static void checkConnections(RuleFileInfo info, RuleSettings settings) {
    Map<String, String> propertiesByAttribute =
        settings.shapes().base() instanceof ShapeChoice.ShapeFile shapes ? shapes.map() : Map.of();
    Map<String, ValueType> types = attributeTypes(info, settings);
    for (String name : propertiesByAttribute.keySet()) {
      if (!isPerEdge(name)) {
        requireKnown("--map", "attribute", name, types.keySet());
      }
    }
    for (String name : settings.shapes().layers().rasters().keySet()) {
      requireKnown("--raster", "attribute", name, types.keySet());
    }
  }

  private static Map<String, ValueType> attributeTypes(RuleFileInfo info, RuleSettings settings) {
    Map<String, ValueType> types = new HashMap<>();
    info.attributesOf(settings.style())
        .forEach(attribute -> types.put(attribute.name(), attribute.type()));
    return types;
  }

  private static boolean isPerEdge(String name) {
    return name.equals("streetWidth") || name.startsWith("/edgeattr/");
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
