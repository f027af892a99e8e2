package org.cga.formats.internal.gltf;

import org.cga.formats.internal.write.ModelEncoder;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.ModelWriter;
import org.cga.formats.internal.write.Names;

/** Writes glTF as one binary file that holds its textures. */
public final class GlbEncoder extends ModelEncoder {
  public GlbEncoder() {
    super("glTF binary", "glb", GltfEncoder.OPTIONS);
  }

  @Override
  protected String legalName(String name) {
    return Names.printable(name);
  }

  @Override
  protected ModelWriter open(ModelFile file) {
    return new GltfWriter(file, true);
  }
}
