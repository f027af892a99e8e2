package org.cga.formats.internal.obj;

import java.io.IOException;
import java.util.List;
import org.cga.formats.internal.write.ModelEncoder;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.ModelOptions;
import org.cga.formats.internal.write.ModelWriter;
import org.cga.formats.internal.write.Names;

/** Writes OBJ files, each with a material library and a folder of textures beside it. */
public final class ObjEncoder extends ModelEncoder {
  public ObjEncoder() {
    super(
        "Wavefront OBJ",
        "obj",
        List.of(
            ModelOptions.TRIANGULATE,
            ModelOptions.KEEP_CONCAVE,
            ModelOptions.MERGE_BY_MATERIAL,
            ModelOptions.TEXTURES,
            ModelOptions.TEXTURE_FOLDER,
            ModelOptions.ANY_TEXTURE_FORMAT));
  }

  @Override
  protected String legalName(String name) {
    return Names.withoutBlanks(name);
  }

  @Override
  protected ModelWriter open(ModelFile file) throws IOException {
    return new ObjWriter(file);
  }
}
