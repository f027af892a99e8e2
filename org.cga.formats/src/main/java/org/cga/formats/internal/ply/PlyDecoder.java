package org.cga.formats.internal.ply;

import java.io.IOException;
import java.util.List;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.decode.GeometryDecoder;
import org.cga.runtime.resource.Resource;

/** Reads text and binary PLY: faces with normals and texture coordinates, but no vertex colours. */
public final class PlyDecoder implements GeometryDecoder {
  @Override
  public String name() {
    return "Stanford PLY";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("ply");
  }

  @Override
  public Asset decode(Resource file, DecodeContext context) throws IOException {
    return new Asset(new PlyReader(file, context).read());
  }
}
