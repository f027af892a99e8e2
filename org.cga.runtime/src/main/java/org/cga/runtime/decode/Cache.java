package org.cga.runtime.decode;

import java.io.IOException;
import java.nio.file.Path;
import org.cga.runtime.resource.Resource;

/**
 * Keeps what was made from files. Thread-safe. An entry may be given out again as long as its file
 * has the same {@link Resource#revision} and its {@link Decoded#linksHoldIn links hold}.
 */
public interface Cache {
  /** Makes an entry. It may use the cache for other purposes. */
  @FunctionalInterface
  interface Source<T> {
    Decoded<T> load() throws IOException;
  }

  /**
   * The entry for a file, from the source if there is none.
   *
   * @param purpose tells apart the things that are made from one file; each has one type
   */
  <T> Decoded<T> get(Resource file, String purpose, Class<T> type, Source<T> source)
      throws IOException;

  /** Lets go of whatever can be made again. It is called when memory runs short. */
  default void clear() {}

  /** A cache that keeps its entries until memory runs short. */
  static Cache standard() {
    return new SoftCache();
  }

  /**
   * A standard cache in which files with the same bytes share one entry, unless they name or hold
   * other files. Copies of an asset then become instances of one mesh.
   */
  static Cache deduplicating() {
    return new DeduplicatingCache();
  }

  /** {@link #onDisk(Path, long)} with a limit of 1,000 MB. */
  static Cache onDisk(Path folder) throws IOException {
    return onDisk(folder, 1_000_000_000);
  }

  /**
   * A standard cache behind which the models and images that installed decoders read stay in a
   * folder, for later runs. Any number of processes may share it. An entry is used only if it is
   * whole, and the file, those that it names and the decoder's code are byte for byte the same.
   *
   * @param mostBytes past this size, the entries that were used longest ago are deleted
   * @throws IOException if the folder cannot be made
   */
  static Cache onDisk(Path folder, long mostBytes) throws IOException {
    return new DiskCache(new CacheFolder(folder, mostBytes));
  }
}
