package org.cga.runtime.encode;

import java.io.IOException;
import java.util.Map;
import org.cga.runtime.material.Material;

/** Writes materials: those that the faces of models show, or any through {@link Exporter}. */
public interface MaterialEncoder extends Encoder {
  /**
   * Writes all materials of one export, with their images.
   *
   * @param materials in the order of their first use, by unique names without blanks
   */
  void encode(Map<String, Material> materials, EncodeContext context) throws IOException;

  @Override
  default Encoding start(EncodeContext context) {
    return new MaterialEncoding(this, context);
  }
}
