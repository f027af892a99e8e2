package org.cga.formats.internal.collada;

import java.io.IOException;
import org.cga.formats.internal.write.ModelEncoder;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.ModelOptions;
import org.cga.formats.internal.write.ModelWriter;
import org.cga.formats.internal.write.Names;

/** Writes COLLADA 1.4.1, with a folder of textures beside it. */
public final class ColladaEncoder extends ModelEncoder {
  public ColladaEncoder() {
    super("COLLADA", "dae", ModelOptions.ofSceneFormat(ModelOptions.ANY_TEXTURE_FORMAT));
  }

  @Override
  protected String legalName(String name) {
    return Names.forXml(name);
  }

  @Override
  protected ModelWriter open(ModelFile file) throws IOException {
    return new ColladaWriter(file);
  }
}
