package org.cga.formats.gis.cityjson;

import java.io.IOException;
import java.util.List;
import org.cga.formats.internal.write.ModelEncoder;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.ModelOptions;
import org.cga.formats.internal.write.ModelWriter;
import org.cga.runtime.extension.Option;

/** Writes CityJSON 2.0, with a folder of textures beside it. */
public final class CityJsonEncoder extends ModelEncoder {
  static final Option LEVEL =
      Option.choice("lod", "The level of detail that the file states.", "2", "0", "1", "3");

  public CityJsonEncoder() {
    super(
        "CityJSON",
        CityJsonDecoder.ENDING,
        List.of(
            ModelOptions.TRIANGULATE,
            ModelOptions.KEEP_CONCAVE,
            ModelOptions.TEXTURES,
            ModelOptions.TEXTURE_FORMAT,
            LEVEL));
  }

  @Override
  protected String legalName(String wanted) {
    return wanted;
  }

  @Override
  protected ModelWriter open(ModelFile file) throws IOException {
    return new CityJsonWriter(file);
  }
}
