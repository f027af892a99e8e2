package org.cga.tests;

import java.nio.file.Files;
import java.nio.file.Path;

/** The files of the repository, for tests that start in its root or in their module. */
public final class Checkout {
  private Checkout() {}

  public static Path file(String path) {
    Path root = Path.of(Files.isDirectory(Path.of("examples")) ? "" : "..");
    return root.toAbsolutePath().normalize().resolve(path);
  }
}
