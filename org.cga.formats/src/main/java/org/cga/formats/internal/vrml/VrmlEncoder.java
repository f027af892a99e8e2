package org.cga.formats.internal.vrml;

import java.io.IOException;
import java.util.regex.Pattern;
import org.cga.formats.internal.write.ModelEncoder;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.ModelOptions;
import org.cga.formats.internal.write.ModelWriter;
import org.cga.formats.internal.write.Names;

/** Writes VRML 2.0, with a folder of textures beside it. */
public final class VrmlEncoder extends ModelEncoder {
  private static final Pattern RESERVED_WORD =
      Pattern.compile(
          "DEF|EXTERNPROTO|FALSE|IS|NULL|PROTO|ROUTE|TO|TRUE|USE|eventIn|eventOut|exposedField|field");

  /** The names in ASCII that VRML takes as they are. */
  private static final Pattern VRML_NAME =
      Pattern.compile("(?![\\d+-])[\\p{Graph}&&[^\"#',.\\[\\\\\\]{}]]+");

  public VrmlEncoder() {
    super("VRML 2.0", "wrl", ModelOptions.OF_SCENE_FORMATS);
  }

  @Override
  protected String legalName(String name) {
    if (RESERVED_WORD.matcher(name).matches()) {
      return name + "_";
    }
    return VRML_NAME.matcher(name).matches() ? name : Names.identifier(name);
  }

  @Override
  protected ModelWriter open(ModelFile file) throws IOException {
    return new VrmlWriter(file);
  }
}
