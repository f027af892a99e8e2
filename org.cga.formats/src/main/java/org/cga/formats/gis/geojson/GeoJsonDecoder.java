package org.cga.formats.gis.geojson;

import java.util.List;
import java.util.function.Consumer;
import org.cga.formats.gis.Layer;
import org.cga.formats.gis.MapDecoder;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import org.cga.runtime.resource.Resource;

/** Reads a feature collection, a single feature or geometry, or a sequence of those. */
public final class GeoJsonDecoder extends MapDecoder {
  @Override
  public String name() {
    return "GeoJSON";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("geojson", "geojsonl", "geojsons", "json", "jsonl", "ndjson");
  }

  @Override
  public List<Option> options() {
    return optionsWith(ENCODING);
  }

  @Override
  protected Layer layerOf(
      Resource file, List<Layer.Content> wanted, Options options, Consumer<String> warnings) {
    return new GeoJsonLayer(file, encodingIn(options));
  }
}
