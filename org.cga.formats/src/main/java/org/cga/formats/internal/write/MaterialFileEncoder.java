package org.cga.formats.internal.write;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.MaterialEncoder;
import org.cga.runtime.extension.Option;
import org.cga.runtime.material.Material;

/** An encoder of materials, whose images go into a folder beside the file. */
public abstract class MaterialFileEncoder implements MaterialEncoder {
  protected abstract void write(
      Map<String, Material> materials, EncodeContext context, Textures textures) throws IOException;

  @Override
  public List<Option> options() {
    return List.of(ModelOptions.TEXTURES, ModelOptions.ANY_TEXTURE_FORMAT);
  }

  @Override
  public final void encode(Map<String, Material> materials, EncodeContext context)
      throws IOException {
    write(materials, context, new Textures(context));
    new OlderFiles(context).removeStale(1);
  }
}
