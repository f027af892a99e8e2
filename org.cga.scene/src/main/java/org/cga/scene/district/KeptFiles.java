package org.cga.scene.district;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.cga.formats.raster.Raster;
import org.cga.scene.site.Zones;

/**
 * What was read from the rasters and zones of a scene, so that its layers, its scenery and its
 * edits all read them once. Not thread-safe.
 */
public final class KeptFiles {
  /** Reads a file. */
  public interface Reading<T> {
    T read(Consumer<String> warnings) throws IOException;
  }

  private record Use(Path file, String role) {}

  private record Kept(Object settings, Object content, List<String> warnings) {}

  private final Map<Use, Kept> kept = new HashMap<>();

  public void forget(Predicate<Path> isOutdated) {
    kept.keySet().removeIf(use -> isOutdated.test(use.file));
  }

  public Raster valuesOf(SiteLayers.RasterLayer layer, Consumer<String> warnings)
      throws IOException {
    return (Raster) contentOf(new Use(layer.path(), "values"), layer, layer::read, warnings);
  }

  public Raster heightsOf(SiteLayers.RasterLayer layer, Consumer<String> warnings)
      throws IOException {
    return (Raster)
        contentOf(new Use(layer.path(), "heights"), layer, layer::readHeights, warnings);
  }

  /** The settings are all that the reading depends on, besides the file. */
  public Zones zonesOf(
      Path file, Object settings, Reading<Zones> reading, Consumer<String> warnings)
      throws IOException {
    return (Zones) contentOf(new Use(file, "zones"), settings, reading, warnings);
  }

  private Object contentOf(Use use, Object settings, Reading<?> reading, Consumer<String> warnings)
      throws IOException {
    Kept old = kept.get(use);
    if (old != null && old.settings.equals(settings)) {
      old.warnings.forEach(warnings);
      return old.content;
    }
    List<String> said = new ArrayList<>();
    Object content = reading.read(warnings.andThen(said::add));
    kept.put(use, new Kept(settings, content, said));
    return content;
  }
}
