package org.cga.runtime.encode;

import java.io.IOException;
import org.cga.runtime.extension.FileFormat;

/** Writes models, or what was reported about them, in one format. */
public interface Encoder extends FileFormat {
  /** Begins one export. */
  Encoding start(EncodeContext context) throws IOException;

  /** Whether it writes the whole shape tree, which the generator then keeps for it. */
  default boolean needsShapeTree() {
    return false;
  }
}
