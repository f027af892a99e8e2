package org.cga.scene;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cga.city.centrality.Centralities;
import org.cga.city.network.CentreLine;
import org.cga.formats.gis.MapDecoder;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.resource.IoProblems;
import org.cga.scene.district.District;
import org.cga.scene.district.DistrictOptions;
import org.cga.scene.district.Districts;
import org.cga.scene.document.Layer;
import org.cga.scene.document.Source;

/**
 * The streets of all of a scene's layers as one network: those of its districts, and the centre
 * lines that give other shapes their street edges. Nothing is read or measured until somebody asks.
 * Any thread may.
 */
public final class SceneStreets {
  public static final SceneStreets NONE = new SceneStreets(List.of(), List.of(), Optional.empty());

  private record Measured(Optional<Georeference.Crs> system, Centralities network) {}

  private final List<District> districts;
  private final List<Path> maps;
  private final Optional<ContentLoader> loader;
  private volatile Optional<Measured> measured = Optional.empty();

  private SceneStreets(List<District> districts, List<Path> maps, Optional<ContentLoader> loader) {
    this.districts = districts;
    this.maps = maps;
    this.loader = loader;
  }

  /** A map that a district is made from counts as it was edited there. */
  static SceneStreets of(
      ScenePlan plan, Function<Layer, Optional<District>> laidOut, ContentLoader loader) {
    List<District> districts = new ArrayList<>();
    List<Path> maps = new ArrayList<>();
    List<Path> edited = new ArrayList<>();
    for (Layer layer : plan.layers()) {
      laidOut.apply(layer).ifPresent(districts::add);
      frontsOf(layer.source()).filter(it -> !maps.contains(it)).ifPresent(maps::add);
      edited.addAll(layer.source() instanceof Source.Streets ? layer.source().files() : List.of());
    }
    maps.removeAll(edited);
    return new SceneStreets(districts, maps, Optional.of(loader));
  }

  private static Optional<Path> frontsOf(Source source) {
    if (source instanceof Source.Shapes shapes) {
      return shapes.fronts();
    } else if (source instanceof Source.Blocks blocks) {
      return blocks.fronts();
    }
    return source instanceof Source.Lot lot ? lot.fronts() : Optional.empty();
  }

  boolean reads(Predicate<Path> isChanged) {
    return maps.stream().anyMatch(isChanged);
  }

  /** Whether another has the very same districts, and names the same maps. */
  @SuppressWarnings("ReferenceEquality") // Comparing districts would take longer than measuring.
  boolean isSameAs(SceneStreets other) {
    return maps.equals(other.maps)
        && districts.size() == other.districts.size()
        && IntStream.range(0, districts.size())
            .allMatch(at -> districts.get(at) == other.districts.get(at));
  }

  /**
   * How central each street is. The first answer is kept.
   *
   * @param place that of the scene's shapes
   * @param progress as for {@link Centralities#of}
   * @throws IllegalArgumentException with a message for the user, if that cannot be told
   */
  public Centralities centralities(Optional<Georeference> place, DoubleConsumer progress) {
    Optional<Georeference.Crs> system = place.map(Georeference::map);
    Optional<Measured> known = measured.filter(it -> maps.isEmpty() || it.system.equals(system));
    if (known.isEmpty()) {
      List<CentreLine> lines = new ArrayList<>();
      districts.forEach(district -> lines.addAll(district.lines()));
      maps.forEach(map -> lines.addAll(linesOf(map, place)));
      known = Optional.of(new Measured(system, Centralities.of(lines, progress)));
      measured = known;
    }
    return known.get().network;
  }

  private List<CentreLine> linesOf(Path map, Optional<Georeference> place) {
    Map<String, String> options = new HashMap<>(MapDecoder.optionsToMatch(place));
    options.put(DistrictOptions.STREETS.key(), map.toString());
    try {
      // Its layer has given the warnings.
      return new Districts().sourceOf(options, loader.orElseThrow(), warning -> {}).lines();
    } catch (IOException unreadable) {
      throw new IllegalArgumentException(IoProblems.describe(unreadable), unreadable);
    }
  }
}
