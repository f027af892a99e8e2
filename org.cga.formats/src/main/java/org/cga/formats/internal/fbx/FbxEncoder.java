package org.cga.formats.internal.fbx;

import java.io.IOException;
import org.cga.formats.internal.write.ModelEncoder;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.ModelOptions;
import org.cga.formats.internal.write.ModelWriter;
import org.cga.formats.internal.write.Names;

/** Writes binary FBX 7.4 in metres, with a folder of textures beside it. */
public final class FbxEncoder extends ModelEncoder {
  public FbxEncoder() {
    super("Autodesk FBX", "fbx", ModelOptions.ofSceneFormat(ModelOptions.ANY_TEXTURE_FORMAT));
  }

  @Override
  protected String legalName(String name) {
    return Names.printable(name).replace("::", "__");
  }

  @Override
  protected ModelWriter open(ModelFile file) throws IOException {
    return new FbxWriter(new FbxDocument(file), file);
  }
}
