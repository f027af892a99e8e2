package org.cga.releng.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/**
 * The third-party notices for a set of jars, and for the jars inside those: each library with its
 * licence, then every licence and notice file that the jars carry and the texts of all their
 * licences, equal ones once.
 */
final class Notices {
  static final String FILE = "THIRD-PARTY-NOTICES.txt";

  private static final Pattern LEGAL_FILE =
      Pattern.compile("(?i)(.*/)?(licen[cs]e|notice|copying)([.-][^/]*)?(?<!\\.class)");
  private static final Pattern OWN_JAR =
      Pattern.compile("org\\.cga\\..*|(cga|artifacts|content)\\.jar");
  private static final String RULE = "=".repeat(80);
  private static final String INTRODUCTION =
      """
      CGA Workbench is made available under the Eclipse Public License 2.0: see LICENSE.
      It is not affiliated with Esri. CityEngine is Esri's trademark.

      This archive also holds the libraries below. Each address leads to the library's source, and
      the texts of the licences follow the list. The copies of signed jars in the command line and
      the wheel lack their signatures.
      """;

  private final List<Library> known;
  private final Map<Library, Set<String>> shipped =
      new TreeMap<>(Comparator.comparing(Library::name, String.CASE_INSENSITIVE_ORDER));
  private final Map<String, Set<String>> placesByText = new LinkedHashMap<>();
  private final Set<String> carriers = new TreeSet<>();

  private Notices(List<Library> known) {
    this.known = known;
  }

  /** The notices for jars that were built in a checkout. */
  static String of(List<Path> jars, Path root) throws IOException {
    return of(
        jars,
        Library.allIn(root.resolve("releng/third-party.txt")),
        new LicenceTexts(root.resolve("updatesite/target/licences")));
  }

  /**
   * The text of the notices.
   *
   * @throws IOException if a jar is neither ours nor of a known library, or a text is lacking
   */
  static String of(List<Path> jars, List<Library> known, LicenceTexts texts) throws IOException {
    Notices notices = new Notices(known);
    for (Path jar : jars) {
      notices.read(jar);
    }
    for (Map.Entry<Library, Set<String>> library : notices.shipped.entrySet()) {
      boolean carried = !Collections.disjoint(library.getValue(), notices.carriers);
      texts.of(library.getKey(), carried).forEach(notices::add);
    }
    return notices.text();
  }

  private void read(Path jar) throws IOException {
    String name = jar.getFileName().toString();
    list(name);
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().endsWith(".jar") && OWN_JAR.matcher(name).matches()) {
          readEmbedded(entry.getName().replaceFirst(".*/", ""), zip.getInputStream(entry));
        } else if (LEGAL_FILE.matcher(entry.getName()).matches()) {
          quote(name, entry, zip.getInputStream(entry));
        }
      }
    }
  }

  private void readEmbedded(String name, InputStream jar) throws IOException {
    list(name);
    try (ZipInputStream zip = new ZipInputStream(jar)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (LEGAL_FILE.matcher(entry.getName()).matches()) {
          quote(name, entry, zip);
        }
      }
    }
  }

  private void list(String jar) throws IOException {
    if (OWN_JAR.matcher(jar).matches()) {
      return;
    }
    Library owner =
        known.stream()
            .filter(library -> library.owns(jar))
            .findFirst()
            .orElseThrow(
                () -> new IOException(jar + " is shipped: add it to releng/third-party.txt"));
    shipped.computeIfAbsent(owner, library -> new TreeSet<>()).add(jar);
  }

  private void quote(String jar, ZipEntry entry, InputStream content) throws IOException {
    carriers.add(jar);
    add(jar + ": " + entry.getName(), new String(content.readAllBytes(), StandardCharsets.UTF_8));
  }

  private void add(String place, String text) {
    placesByText.computeIfAbsent(text.replace("\r", "").strip(), key -> new TreeSet<>()).add(place);
  }

  private String text() {
    StringBuilder text = new StringBuilder(INTRODUCTION);
    shipped.forEach(
        (library, jars) -> {
          text.append("\n" + library.name() + "\n");
          text.append("  " + library.licence() + "\n  " + library.address() + "\n");
          jars.forEach(jar -> text.append("    " + jar + "\n"));
        });
    placesByText.forEach(
        (quoted, places) -> {
          text.append("\n" + RULE + "\n" + String.join("\n", places) + "\n" + RULE + "\n");
          text.append(quoted).append('\n');
        });
    return text.toString();
  }
}
