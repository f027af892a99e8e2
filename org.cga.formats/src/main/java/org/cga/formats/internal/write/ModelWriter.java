package org.cga.formats.internal.write;

import java.io.IOException;
import org.cga.runtime.encode.PreparedModel;

/** Writes one file of prepared models. */
public interface ModelWriter {
  /** Takes a model that has geometry. */
  void write(PreparedModel model) throws IOException;

  /** Completes and flushes what it wrote. */
  void finish() throws IOException;
}
