package org.cga.formats.gis.cityjson;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.cga.formats.gis.Layer;
import org.cga.formats.gis.MapDecoder;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import org.cga.runtime.resource.Resource;

/** Reads CityJSON 1 and 2: each city object that has surfaces is a shape, at its finest level. */
public final class CityJsonDecoder extends MapDecoder {
  static final String ENDING = "city.json";

  @Override
  public String name() {
    return "CityJSON";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of(ENDING, "cityjson");
  }

  @Override
  public List<Option> options() {
    return optionsWith();
  }

  @Override
  protected Layer layerOf(
      Resource file, List<Layer.Content> wanted, Options options, Consumer<String> warnings)
      throws IOException {
    return CityObjects.read(file, warnings);
  }
}
