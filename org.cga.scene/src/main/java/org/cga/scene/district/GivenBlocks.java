package org.cga.scene.district;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.cga.city.district.BlockDivider;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import org.cga.runtime.message.RunCode;

/**
 * Divides the shapes of a map into lots. A division is values by the keys of {@link
 * DistrictOptions#OF_BLOCKS}.
 */
public final class GivenBlocks {
  /** A Shapefile cuts the names of its columns to this length. */
  private static final int SHORT_NAME = 10;

  private final Map<String, String> usual;
  private final Map<String, Map<String, String>> divisions;
  private final Set<String> unused;

  private GivenBlocks(Map<String, String> usual, Map<String, Map<String, String>> divisions) {
    this.usual = usual;
    this.divisions = divisions;
    unused = new TreeSet<>(divisions.keySet());
  }

  /**
   * Refuses what is no division.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static void check(Map<String, String> division) {
    Options.of(DistrictOptions.OF_BLOCKS, division);
    DistrictOptions.of(division);
  }

  /**
   * The lots of the blocks, which are closed. A block's properties count over the usual division,
   * and its own division over both. A block with settings that cannot be is a shape that fails.
   *
   * @param divisions by the ids or the numbers of blocks
   */
  public static ShapeSource divided(
      ShapeSource blocks,
      Map<String, String> usual,
      Map<String, Map<String, String>> divisions,
      Consumer<String> warnings)
      throws IOException {
    List<InitialShape> all = new ArrayList<>();
    try (blocks) {
      blocks.forEach(all::add);
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
    if (all.isEmpty()) {
      throw new FormatException("there are no polygons to divide as blocks");
    }
    GivenBlocks given = new GivenBlocks(usual, divisions);
    BlockDivider divider = new BlockDivider(all.get(0).georeference());
    List<InitialShape> lots =
        all.stream().flatMap(it -> given.lotsOf(it, divider).stream()).toList();
    given.unused.forEach(
        id -> warnings.accept("there is no block '" + id + "', so its settings are not used"));
    return ShapeSource.of(lots);
  }

  private List<InitialShape> lotsOf(InitialShape block, BlockDivider divider) {
    block.id().ifPresent(unused::remove);
    try {
      return divider.lotsOf(block, number -> settingsOf(block, Integer.toString(number)));
    } catch (IllegalArgumentException wrongOption) {
      return List.of(
          block.toBuilder()
              .failure(RunCode.BLOCK.id(), "it cannot be divided: " + wrongOption.getMessage())
              .build());
    }
  }

  private BlockDivider.Settings settingsOf(InitialShape block, String number) {
    unused.remove(number);
    Map<String, String> values = new HashMap<>(usual);
    block
        .attributes()
        .forEach(
            (property, value) ->
                DistrictOptions.OF_BLOCKS.stream()
                    .filter(option -> isNamed(option, property) && isGiven(option, value.text()))
                    .forEach(option -> values.put(option.key(), cleaned(value.text()))));
    block.id().map(divisions::get).ifPresent(values::putAll);
    values.putAll(divisions.getOrDefault(number, Map.of()));
    Options options = DistrictOptions.of(values);
    return new BlockDivider.Settings(
        DistrictOptions.lotsIn(options),
        options.number(DistrictOptions.STREET_WIDTH),
        (int) options.number(DistrictOptions.DISTRICT_SEED));
  }

  /** In any letter case, with or without marks between the words, and whole or cut short. */
  private static boolean isNamed(Option option, String property) {
    String key = option.key().replace("-", "");
    String name = cleaned(property).replaceAll("[-_ ]", "");
    // That one is the list of a block's street edges.
    return !property.equals("streetWidth")
        && (name.equals(key)
            || (property.length() == SHORT_NAME && name.length() > 7 && key.startsWith(name)));
  }

  /** Tables write an unknown number as 0. */
  private static boolean isGiven(Option option, String text) {
    boolean cannotBeZero = option.domain() instanceof Option.Range range && range.min() > 0;
    return !text.isBlank() && !(cannotBeZero && text.strip().equals("0"));
  }

  private static String cleaned(String text) {
    return text.strip().toLowerCase(Locale.ROOT);
  }
}
