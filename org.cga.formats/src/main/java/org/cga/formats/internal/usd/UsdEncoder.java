package org.cga.formats.internal.usd;

import java.io.IOException;
import org.cga.formats.internal.write.ModelEncoder;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.ModelOptions;
import org.cga.formats.internal.write.ModelWriter;
import org.cga.formats.internal.write.Names;

/** Writes a USD layer as text, with preview surfaces and a folder of textures beside it. */
public final class UsdEncoder extends ModelEncoder {
  public UsdEncoder() {
    super("Universal Scene Description", "usda", ModelOptions.OF_SCENE_FORMATS);
  }

  @Override
  protected String legalName(String name) {
    return Names.identifier(name);
  }

  @Override
  protected ModelWriter open(ModelFile file) throws IOException {
    return new UsdWriter(file);
  }
}
