package org.cga.runtime.encode;

import java.nio.file.Path;

/**
 * Where the sections of a file wait that cannot be written before the last model. It does not
 * change the file.
 *
 * @param bytesInMemory how much of each section stays on the heap
 * @param folder where a longer one goes, as a temporary file
 */
public record Spooling(int bytesInMemory, Path folder) {
  private static final int STANDARD_BYTES = 4 << 20;

  public Spooling {
    if (bytesInMemory < 0) {
      throw new IllegalArgumentException("the bytes in memory cannot be fewer than none");
    }
  }

  /** Four megabytes, and then Java's temporary folder. */
  public static Spooling standard() {
    return new Spooling(STANDARD_BYTES, Path.of(System.getProperty("java.io.tmpdir")));
  }
}
