package org.cga.library.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.resource.StandInLibrary;

/**
 * Our own rules and assets under the name of CityEngine's library. They are unpacked on first use,
 * so that editors, debuggers and other programs can open them as they open any file.
 */
public final class StandardLibrary implements StandInLibrary {
  private static final String NAME = "ESRI.lib";

  private Optional<Path> folder = Optional.empty();

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public synchronized Path folder() {
    if (folder.isEmpty()) {
      try (InputStream archive = StandardLibrary.class.getResourceAsStream(NAME + ".zip")) {
        folder = Optional.of(new LibraryArchive(NAME, archive.readAllBytes()).unpack(cache()));
      } catch (IOException failure) {
        throw new UncheckedIOException(
            "the standard library cannot be unpacked: " + failure.getMessage(), failure);
      }
    }
    return folder.get();
  }

  private static Path cache() {
    return Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
        .map(System::getenv)
        .filter(Objects::nonNull)
        .map(Path::of)
        .filter(Path::isAbsolute)
        .findFirst()
        .orElseGet(() -> Path.of(System.getProperty("user.home"), ".cache"))
        .resolve("cga-workbench");
  }
}
