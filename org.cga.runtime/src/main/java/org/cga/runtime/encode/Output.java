package org.cga.runtime.encode;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/** Where encoders put their files. No file takes effect before {@link #commit}. */
public interface Output {
  /**
   * Starts a file.
   *
   * @param path relative, with forward slashes and no {@code ..}
   */
  OutputStream create(String path) throws IOException;

  /** Fails now, before the work is done, if this file could not be written. */
  default void reserve(String path) throws IOException {}

  /** The content of a file that was there before this output. */
  default Optional<InputStream> older(String path) throws IOException {
    return Optional.empty();
  }

  /** The names of the files that a folder held before; the empty path is the output's own. */
  default List<String> olderIn(String path) throws IOException {
    return List.of();
  }

  /** Has the commit delete an older file, unless it is written anew. */
  default void remove(String path) throws IOException {}

  /** Does all of a commit that may fail, so that several outputs can take effect together. */
  default void prepare() throws IOException {}

  /** Closes the files that were started, and lets them replace any older ones. */
  void commit() throws IOException;

  /** Closes and forgets the files that were started since the last commit. */
  void discard();
}
