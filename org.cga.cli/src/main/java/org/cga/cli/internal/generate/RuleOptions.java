package org.cga.cli.internal.generate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cga.cli.internal.CommandFailure;
import org.cga.runtime.NeighbourDistances;
import org.cga.runtime.Program;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.value.Value;
import org.cga.scene.SettingsCheck;
import org.cga.scene.SettingsException;
import org.cga.scene.document.Choices;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.SceneOptions;
import org.cga.scene.settings.RuleSettings;
import org.cga.scene.settings.SettingsFile;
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
    return new SettingsCheck(info, settings).withAttributes(attributes);
  }

  /**
   * The scene with the flags' seed for every layer, and their values for those whose rules have the
   * attributes. Overrides of shapes still win.
   */
  SceneDocument over(
      SceneDocument scene, Optional<String> scenario, Map<String, List<Program>> programsByLayer)
      throws SettingsException {
    if (start.isPresent() || style.isPresent() || file.isPresent()) {
      throw CommandFailure.wrongUsage(
          "--start, --style and --settings do not go with a scene, which has them for each layer");
    }
    List<Program> all = programsByLayer.values().stream().flatMap(List::stream).toList();
    for (Map.Entry<String, String> given : attributes.entrySet()) {
      List<Program> declaring = all.stream().filter(it -> declares(it, given.getKey())).toList();
      for (Program program : declaring.isEmpty() ? all : declaring) {
        new SettingsCheck(program.info(), RuleSettings.DEFAULT)
            .withAttributes(Map.ofEntries(given));
      }
    }
    SceneOptions stored = scene.options();
    SceneDocument result =
        scene.withOptions(
            new SceneOptions(
                stored.crs(),
                distancesOver(stored.distances()),
                allowsDefaults || stored.allowsDefaults()));
    for (Map.Entry<String, List<Program>> layer : programsByLayer.entrySet()) {
      UnaryOperator<Choices> change = old -> over(old, layer.getValue());
      if (!layer.getValue().isEmpty()) {
        result =
            result
                .withChoices(scenario, layer.getKey(), change)
                .withStreetChoices(scenario, layer.getKey(), change);
      }
    }
    return result;
  }

  private Choices over(Choices stored, List<Program> programs) {
    Choices result = stored.withSeed(seed.or(stored::seed));
    for (Map.Entry<String, String> given : attributes.entrySet()) {
      if (programs.stream().anyMatch(program -> declares(program, given.getKey()))) {
        result = result.withAttribute(given.getKey(), Value.of(given.getValue()));
      }
    }
    return result;
  }

  private static boolean declares(Program program, String attribute) {
    return program.info().attributes().stream().anyMatch(it -> it.name().equals(attribute));
  }

  private NeighbourDistances distancesOver(NeighbourDistances stored) {
    try {
      return new NeighbourDistances(
          neighbourDistance.orElse(stored.occlusion()), contextDistance.orElse(stored.context()));
    } catch (IllegalArgumentException negative) {
      throw CommandFailure.wrongUsage(negative.getMessage());
    }
  }
}
