package org.cga.formats.gis.geopackage;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.cga.formats.gis.Layer;
import org.cga.formats.gis.LayerChoice;
import org.cga.formats.gis.MapDecoder;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import org.cga.runtime.resource.Resource;

/** Reads one layer of a GeoPackage. */
public final class GeoPackageDecoder extends MapDecoder {
  @Override
  public String name() {
    return "GeoPackage";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("gpkg");
  }

  @Override
  public List<Option> options() {
    return optionsWith(LAYER);
  }

  @Override
  protected Layer layerOf(
      Resource file, List<Layer.Content> wanted, Options options, Consumer<String> warnings)
      throws IOException {
    Database database = Database.open(file);
    try {
      return GeoPackageLayer.in(database, new LayerChoice(options.text(LAYER), wanted), warnings);
    } catch (IOException | RuntimeException failure) {
      database.close();
      throw failure;
    }
  }
}
