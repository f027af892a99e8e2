package org.cga.formats.internal.gltf;

import java.util.List;
import org.cga.formats.internal.write.ModelEncoder;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.ModelOptions;
import org.cga.formats.internal.write.ModelWriter;
import org.cga.formats.internal.write.Names;
import org.cga.runtime.extension.Option;

/** Writes glTF as JSON, with its buffer and a folder of textures beside it. */
public final class GltfEncoder extends ModelEncoder {
  static final Option REPORTS =
      Option.flag("reports", "Put each model's reports into the extras of its node.", true);

  static final Option ATTRIBUTES =
      Option.flag(
          "attributes",
          "Put each shape's properties and the attributes of the rules into the extras of its node.",
          false);

  static final List<Option> OPTIONS =
      List.of(
          ModelOptions.INSTANCING,
          ModelOptions.MERGE_BY_MATERIAL,
          ModelOptions.TEXTURES,
          ModelOptions.TEXTURE_FORMAT,
          REPORTS,
          ATTRIBUTES);

  public GltfEncoder() {
    super("glTF", "gltf", OPTIONS);
  }

  @Override
  protected String legalName(String name) {
    return Names.printable(name);
  }

  @Override
  protected ModelWriter open(ModelFile file) {
    return new GltfWriter(file, false);
  }
}
