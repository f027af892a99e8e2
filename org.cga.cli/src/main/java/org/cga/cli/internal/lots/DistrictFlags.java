package org.cga.cli.internal.lots;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.cga.cli.internal.CommandFailure;
import org.cga.runtime.extension.Option;
import org.cga.scene.district.DistrictOptions;
import org.cga.scene.district.GivenBlocks;
import org.cga.scene.settings.ShapeChoice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A flag for each option of a district. */
@Command
public final class DistrictFlags {
  private final Map<String, OptionSpec> flags = new LinkedHashMap<>();

  @Spec
  void declareIn(CommandSpec spec) {
    for (Option option : DistrictOptions.OWN) {
      if (!flags.containsKey(option.key())) {
        OptionSpec flag =
            OptionSpec.builder("--" + option.key())
                .type(String.class)
                .paramLabel(labelOf(option))
                .description(describe(option))
                .build();
        flags.put(option.key(), flag);
        spec.addOption(flag);
      }
    }
  }

  private static String labelOf(Option option) {
    if (option.domain() instanceof Option.Choice choice) {
      return String.join("|", choice.words());
    }
    if (DistrictOptions.FILES.contains(option)) {
      return "FILE";
    }
    return option.domain() instanceof Option.Range ? "N" : "X,Y";
  }

  private static String describe(Option option) {
    if (option.equals(DistrictOptions.STREETS)) {
      return option.description()
          + " They make a district, or give other shapes their street edges.";
    }
    String usual = option.equals(DistrictOptions.GROW) ? "" : option.defaultValue().text();
    return usual.isEmpty()
        ? option.description()
        : option.description().replaceFirst("\\.$", " (default: " + usual + ").");
  }

  /** The values of the flags that were given, by their options' keys. */
  public Map<String, String> given() {
    Map<String, String> values = new LinkedHashMap<>();
    flags.forEach(
        (key, flag) ->
            Optional.<String>ofNullable(flag.getValue())
                .ifPresent(value -> values.put(key, value)));
    return values;
  }

  /** Refuses flags that have no effect on given blocks, or that make no division. */
  static void checkDivision(Map<String, String> flags, boolean hasStreets) {
    for (Option option : DistrictOptions.OWN) {
      if (flags.containsKey(option.key()) && !DistrictOptions.OF_BLOCKS.contains(option)) {
        throw CommandFailure.wrongUsage("--" + option.key() + " does not go with --blocks");
      }
    }
    if (hasStreets && flags.containsKey(DistrictOptions.STREET_WIDTH.key())) {
      throw CommandFailure.wrongUsage("with --blocks, give either --streets or --street-width");
    }
    try {
      GivenBlocks.check(flags);
    } catch (IllegalArgumentException wrongOption) {
      throw CommandFailure.wrongUsage(wrongOption.getMessage());
    }
  }

  /** The district of the stored options with the flags over them. No flag may be without effect. */
  public static ShapeChoice.District district(
      Map<String, String> stored, Map<String, String> flags) {
    String streets = DistrictOptions.STREETS.key();
    String grow = DistrictOptions.GROW.key();
    if (flags.containsKey(streets) && flags.containsKey(grow)) {
      throw CommandFailure.wrongUsage("give either --streets or --grow");
    }
    Map<String, String> values = new HashMap<>(stored);
    if (flags.containsKey(grow)) {
      values.remove(streets);
    }
    values.putAll(flags);
    try {
      for (Option idle : DistrictOptions.of(values).withoutEffect()) {
        if (flags.containsKey(idle.key())) {
          throw CommandFailure.wrongUsage("--" + idle.key() + " needs " + neededBy(idle, values));
        }
      }
      return new ShapeChoice.District(values);
    } catch (IllegalArgumentException wrongOption) {
      throw CommandFailure.wrongUsage(wrongOption.getMessage());
    }
  }

  private static String neededBy(Option idle, Map<String, String> values) {
    if (idle.equals(DistrictOptions.LOT_DEPTH) || idle.equals(DistrictOptions.COURTYARDS)) {
      return "--subdivide offset";
    } else if (idle.equals(DistrictOptions.MAX_STREET_WIDTH)) {
      return "--widths-by";
    }
    return values.containsKey(DistrictOptions.STREETS.key()) ? "--grow" : "--streets";
  }
}
