package org.cga.formats.internal.obj;

import java.io.IOException;
import java.util.List;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.decode.GeometryDecoder;
import org.cga.runtime.resource.Resource;

/** Reads OBJ files: faces with their groups and materials, but no lines, points or curves. */
public final class ObjDecoder implements GeometryDecoder {
  @Override
  public String name() {
    return "Wavefront OBJ";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("obj");
  }

  @Override
  public Asset decode(Resource file, DecodeContext context) throws IOException {
    return new Asset(new ObjReader(file, context).read());
  }
}
