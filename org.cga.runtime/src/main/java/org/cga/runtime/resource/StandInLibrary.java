package org.cga.runtime.resource;

import java.nio.file.Path;
import java.util.List;

/**
 * A read-only project that comes with the product, and answers in every {@link FolderWorkspace}
 * that has no project of its name. It is found by {@link java.util.ServiceLoader}. Thread-safe.
 */
public interface StandInLibrary {
  /** The project's name, such as {@code ESRI.lib}. */
  String name();

  /**
   * Where its files lie, in a folder of that name. The first call may have to put them there.
   *
   * @throws java.io.UncheckedIOException if that fails
   */
  Path folder();

  static List<StandInLibrary> installed() {
    return StandIns.ALL;
  }

  /** Whether a file belongs to one of them. */
  static boolean holds(Resource file) {
    return "file".equals(file.uri().getScheme()) && holds(Path.of(file.uri()));
  }

  /** Whether a file or a folder belongs to one of them. */
  static boolean holds(Path location) {
    return StandIns.folderAround(location).isPresent();
  }
}
