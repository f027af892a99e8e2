package org.cga.tests.architecture;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.tests.Checkout;

/**
 * A Java file of the product, and the types that it names in full, in imports or elsewhere. Reading
 * source rather than classes covers the Eclipse modules too, which a headless build leaves out.
 */
record Source(String module, String type, List<String> namedTypes) {
  private static final Pattern QUALIFIED_TYPE =
      Pattern.compile("(?<![\\w.\"])(?:com|org|javax?|picocli)(?:\\.[a-z]\\w*)*\\.[A-Z]\\w*");

  static final List<Source> ALL = readAll();

  String text() throws IOException {
    return Files.readString(
        Checkout.file(module + "/src/main/java/" + type.replace('.', '/') + ".java"));
  }

  String packageName() {
    return type.substring(0, type.lastIndexOf('.'));
  }

  static boolean isInternal(String name) {
    return (name + ".").contains(".internal.");
  }

  /** Whether a type or package is one of these, or lies below one. */
  static boolean isWithin(String name, List<String> packages) {
    return packages.stream().anyMatch(prefix -> (name + ".").startsWith(prefix + "."));
  }

  private static List<Source> readAll() {
    try (Stream<Path> folders = Files.list(Checkout.file(""))) {
      List<Source> sources = new ArrayList<>();
      for (Path folder : folders.sorted().toList()) {
        String module = folder.getFileName().toString();
        Path java = folder.resolve("src/main/java");
        if (module.startsWith("org.cga.") && Files.isDirectory(java)) {
          sources.addAll(read(module, java));
        }
      }
      return List.copyOf(sources);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Source> read(String module, Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      List<Source> sources = new ArrayList<>();
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).sorted().toList()) {
        String path = folder.relativize(file).toString();
        String type = path.replaceFirst("\\.java$", "").replaceAll("[/\\\\]", ".");
        Stream<MatchResult> names = QUALIFIED_TYPE.matcher(Files.readString(file)).results();
        sources.add(new Source(module, type, names.map(MatchResult::group).distinct().toList()));
      }
      return sources;
    }
  }
}
