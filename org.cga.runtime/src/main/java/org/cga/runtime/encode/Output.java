package org.cga.runtime.encode;

import java.io.IOException;
import java.io.OutputStream;

/** Where encoders put their files. No file takes effect before {@link #commit}. */
public interface Output {
  /**
   * Starts a file.
   *
   * @param path relative, with forward slashes and no {@code ..}
   */
  OutputStream create(String path) throws IOException;

  /** Closes the files that were started, and lets them replace any older ones. */
  void commit() throws IOException;

  /** Closes and forgets the files that were started since the last commit. */
  void discard();
}
