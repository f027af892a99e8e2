package org.cga.formats.internal.vrml;

import java.io.IOException;
import java.util.regex.Pattern;
import org.cga.formats.internal.write.ModelEncoder;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.ModelOptions;
import org.cga.formats.internal.write.ModelWriter;

/** Writes VRML 2.0, with a folder of textures beside it. */
public final class VrmlEncoder extends ModelEncoder {
  private static final Pattern RESERVED_WORD =
      Pattern.compile(
          "DEF|EXTERNPROTO|FALSE|IS|NULL|PROTO|ROUTE|TO|TRUE|USE|eventIn|eventOut|exposedField|field");

  private static final Pattern NOT_IN_NAME = Pattern.compile("[\\p{Z}\\p{C}\"#',.\\[\\\\\\]{}]");

  public VrmlEncoder() {
    super("VRML 2.0", "wrl", ModelOptions.ofSceneFormat(ModelOptions.TEXTURE_FORMAT));
  }

  @Override
  protected String legalName(String name) {
    if (RESERVED_WORD.matcher(name).matches()) {
      return name + "_";
    }
    String word = NOT_IN_NAME.matcher(name).replaceAll("_");
    return word.matches("[^\\d+-].*") ? word : "_" + word;
  }

  @Override
  protected ModelWriter open(ModelFile file) throws IOException {
    return new VrmlWriter(file);
  }
}
