package org.cga.formats.internal.usd;

import java.io.IOException;
import java.util.List;
import org.cga.formats.internal.write.ModelEncoder;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.ModelOptions;
import org.cga.formats.internal.write.ModelWriter;
import org.cga.formats.internal.write.Names;
import org.cga.runtime.extension.Option;

/** Writes a USD layer as text, with preview surfaces and a folder of textures beside it. */
public final class UsdEncoder extends ModelEncoder {
  /** Light-weight readers follow no references within a layer, so instancing must be asked for. */
  private static final List<Option> OPTIONS =
      ModelOptions.ofSceneFormat(ModelOptions.TEXTURE_FORMAT).stream()
          .map(
              option ->
                  option.equals(ModelOptions.INSTANCING) ? option.withDefault("false") : option)
          .toList();

  public UsdEncoder() {
    super("Universal Scene Description", "usda", OPTIONS);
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
