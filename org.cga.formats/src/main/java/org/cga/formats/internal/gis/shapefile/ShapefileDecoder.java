package org.cga.formats.internal.gis.shapefile;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.cga.formats.internal.gis.Layer;
import org.cga.formats.internal.gis.MapDecoder;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import org.cga.runtime.resource.Resource;

/** Reads a Shapefile of polygons with the files that lie beside it. */
public final class ShapefileDecoder extends MapDecoder {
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
    return List.of(CRS, SOURCE_CRS, FIRST_EDGE, ENCODING);
  }

  @Override
  protected Layer layerOf(
      Resource file, Layer.Content content, Options options, Consumer<String> warnings)
      throws IOException {
    return new ShapefileLayer(file, content, encodingIn(options), warnings);
  }
}
