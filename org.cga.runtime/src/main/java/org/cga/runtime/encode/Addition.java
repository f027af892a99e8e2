package org.cga.runtime.encode;

import java.io.IOException;

/** A model that is ready to go into the files of an export. */
@FunctionalInterface
public interface Addition {
  /** To be called once, on the thread of the export, and in the order of the models. */
  void append() throws IOException;
}
