package org.cga.formats.internal.obj;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.decode.MaterialDecoder;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.material.Material;
import org.cga.runtime.resource.Resource;

/** Reads the first material of an MTL file. */
public final class MtlDecoder implements MaterialDecoder {
  @Override
  public String name() {
    return "Wavefront MTL";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("mtl");
  }

  @Override
  public Material decode(Resource file, DecodeContext context) throws IOException {
    return new MtlReader(file, context)
        .read().values().stream()
            .findFirst()
            .map(Supplier::get)
            .orElseThrow(() -> new FormatException(file, "the file holds no material"));
  }
}
