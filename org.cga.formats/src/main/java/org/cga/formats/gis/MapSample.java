package org.cga.formats.gis;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.formats.gis.crs.MapTransform;
import org.cga.runtime.extension.Options;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;

/**
 * Tells from a few features of a map how all of them are placed, for a map that no single process
 * reads. The few are the {@link #SIZE} of the lowest {@link #rankOf rank}, one of each.
 */
public final class MapSample {
  public static final int SIZE = Survey.SAMPLE_SIZE;

  private MapSample() {}

  /** Empty for a feature that lies nowhere. */
  public static Optional<Integer> rankOf(Feature feature) {
    return Survey.boxOf(feature.positions()).map(Survey::rankOf);
  }

  /**
   * What a {@link MapDecoder} with these options chooses for the whole map.
   *
   * @param system the one that the map names
   * @return empty if the coordinates have no place on earth
   * @throws FormatException if the system is in doubt
   */
  public static Optional<MapTransform> placement(
      String name,
      List<Feature> sample,
      Optional<CoordinateSystem> system,
      Options options,
      Consumer<String> warnings)
      throws IOException {
    try (Layer layer = new Held(sample, system)) {
      Resource file =
          Workspace.inMemory(Map.of("/" + name, new byte[0])).find("/" + name).orElseThrow();
      return new PlacementChoice(options, Survey.of(layer, Feature::positions), warnings)
          .choose(layer, file);
    }
  }

  private record Held(List<Feature> all, Optional<CoordinateSystem> coordinateSystem)
      implements Layer {
    @Override
    public Cursor features() {
      Deque<Feature> rest = new ArrayDeque<>(all);
      return new Cursor() {
        @Override
        public Optional<Feature> next() {
          return Optional.ofNullable(rest.poll());
        }

        @Override
        public void close() {
          rest.clear();
        }
      };
    }
  }
}
