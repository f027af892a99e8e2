package org.cga.formats.internal.collada;

import java.io.IOException;
import java.util.List;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.decode.GeometryDecoder;
import org.cga.runtime.resource.Resource;

/**
 * Reads the COLLADA models in a zip file: a KMZ, as SketchUp and Google Earth write it, or a ZAE.
 */
public final class PackedColladaDecoder implements GeometryDecoder {
  @Override
  public String name() {
    return "KMZ and ZAE";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("kmz", "zae");
  }

  @Override
  public Asset decode(Resource file, DecodeContext context) throws IOException {
    return new PackedReader(file, context).read();
  }
}
