package org.cga.formats.gis.shapefile;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.cga.formats.gis.Layer;
import org.cga.formats.gis.MapDecoder;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import org.cga.runtime.resource.Resource;

/** Reads a Shapefile with the files that lie beside it. */
public final class ShapefileDecoder extends MapDecoder {
  static final Option NO_PROPERTIES =
      Option.flag("no-properties", "Read the shapes alone, without their .dbf file.", false);

  @Override
  public String name() {
    return "Shapefile";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("shp");
  }

  @Override
  public List<Option> options() {
    return optionsWith(ENCODING, NO_PROPERTIES);
  }

  @Override
  protected Layer layerOf(
      Resource file, List<Layer.Content> wanted, Options options, Consumer<String> warnings)
      throws IOException {
    return open(file, wanted, options, warnings);
  }

  static Layer open(
      Resource file, List<Layer.Content> wanted, Options options, Consumer<String> warnings)
      throws IOException {
    return new ShapefileLayer(
        file, wanted, !options.flag(NO_PROPERTIES), encodingIn(options), warnings);
  }
}
