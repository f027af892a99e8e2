package org.cga.runtime.decode;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.cga.runtime.log.Log;
import org.cga.runtime.resource.Digests;

/** Tells one build of a decoder, of the runtime and of Java from another. */
final class CodePrint {
  private static final ClassValue<Optional<String>> KNOWN =
      new ClassValue<>() {
        @Override
        protected Optional<String> computeValue(Class<?> type) {
          return printOf(type);
        }
      };

  private CodePrint() {}

  /** Empty if the code does not lie in files of this machine. */
  static Optional<String> of(Class<?> decoder) {
    return KNOWN
        .get(decoder)
        .flatMap(
            own ->
                KNOWN.get(CodePrint.class).map(ours -> own + " " + ours + " " + Runtime.version()));
  }

  private static Optional<String> printOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      return Optional.empty();
    }
    List<URL> places = new ArrayList<>(List.of(source.getLocation()));
    if (type.getClassLoader() instanceof URLClassLoader withLibraries) {
      places.addAll(List.of(withLibraries.getURLs()));
    }
    try {
      StringBuilder parts = new StringBuilder();
      for (URL place : places) {
        describe(Path.of(place.toURI()), parts);
      }
      return Optional.of(Digests.sha256(parts.toString().getBytes(StandardCharsets.UTF_8)));
    } catch (IOException
        | URISyntaxException
        | IllegalArgumentException
        | FileSystemNotFoundException unknown) {
      Log.log(Level.WARNING, () -> "the cache keeps nothing of " + type.getName() + ": " + unknown);
      return Optional.empty();
    }
  }

  /** A jar has the checksums of its entries at hand. Loose classes are newer after each build. */
  private static void describe(Path place, StringBuilder parts) throws IOException {
    if (Files.isDirectory(place)) {
      try (Stream<Path> files = Files.walk(place)) {
        files.sorted().forEach(file -> parts.append(file.toFile().lastModified()).append(' '));
      }
    } else {
      try (ZipFile jar = new ZipFile(place.toFile())) {
        jar.stream().forEach(entry -> parts.append(entry.getCrc()).append(' '));
      }
    }
  }
}
