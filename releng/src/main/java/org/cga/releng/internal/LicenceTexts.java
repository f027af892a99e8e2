package org.cga.releng.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Licence texts from artifacts of Maven Central, since many jars carry none: the standard ones from
 * SPDX's library, and the others from the file that a library's line names.
 *
 * @param folder holds the artifacts, each as its name and {@code .jar}
 */
record LicenceTexts(Path folder) {
  private static final String STANDARD = "java-spdx-library!/resources/stdlicenses/%s.json";
  private static final Pattern STANDARD_TEXT =
      Pattern.compile("\"licenseText\": \"((?:[^\"\\\\]++|\\\\.)*+)\"");
  private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})|\\\\.");
  private static final Pattern FIRST_COMMENT = Pattern.compile("(?s)/\\*+(.*?)\\*/");

  /** These licences ask for the holder's copyright line, which their standard text lacks. */
  private static final Pattern PERSONAL = Pattern.compile("MIT|BSD-.*");

  private static final Pattern BLANK_HOLDER =
      Pattern.compile("(?im)^Copyright \\(c\\) [<\\[]?year.*\\n*");

  /**
   * The texts to ship with a library, by their titles.
   *
   * @param carried whether its jars hold a licence file
   * @throws IOException if a text or a copyright line would be lacking
   */
  Map<String, String> of(Library library, boolean carried) throws IOException {
    Map<String, String> texts = new LinkedHashMap<>();
    String notice = library.notice();
    boolean quoted = notice.contains("!/");
    if (quoted) {
      texts.put(library.name(), quote(notice));
    }
    String chosen = library.licence().replaceAll("\\(.*?\\)", "");
    for (String id : chosen.split("[ ,;]+", -1)) {
      Optional<String> standard = standard(id);
      if (standard.isEmpty()) {
        continue;
      }
      if (!PERSONAL.matcher(id).matches()) {
        texts.put(id, standard.get());
      } else if (!quoted && !notice.isEmpty()) {
        texts.put(library.name() + ": " + id, notice.replace("; ", "\n") + "\n\n" + standard.get());
      } else if (!quoted && !carried) {
        throw lacking(library);
      }
    }
    if (texts.isEmpty() && !carried && !chosen.equals("public domain")) {
      throw lacking(library);
    }
    return texts;
  }

  private static IOException lacking(Library library) {
    return new IOException(
        library.name() + " has no licence text: give it a notice in releng/third-party.txt");
  }

  /** A whole file, or of a Java source its first comment. */
  private String quote(String place) throws IOException {
    String text = read(place).orElseThrow(() -> new IOException("there is no " + place));
    Matcher comment = FIRST_COMMENT.matcher(text);
    return place.endsWith(".java") && comment.find()
        ? comment.group(1).replaceAll("(?m)^ \\*? ?(<p>)?", "")
        : text;
  }

  private Optional<String> standard(String id) throws IOException {
    return read(STANDARD.formatted(id))
        .flatMap(json -> STANDARD_TEXT.matcher(json).results().findFirst())
        .map(text -> ESCAPE.matcher(text.group(1)).replaceAll(LicenceTexts::unescaped))
        .map(text -> BLANK_HOLDER.matcher(text).replaceAll(""));
  }

  private static String unescaped(MatchResult escape) {
    return Matcher.quoteReplacement(
        escape.group(1) == null
            ? escape.group().translateEscapes()
            : Character.toString(Integer.parseInt(escape.group(1), 16)));
  }

  private Optional<String> read(String place) throws IOException {
    String[] parts = place.split("!/", 2);
    try (ZipFile jar = new ZipFile(folder.resolve(parts[0] + ".jar").toFile())) {
      ZipEntry entry = jar.getEntry(parts[1]);
      return entry == null
          ? Optional.empty()
          : Optional.of(
              new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
    }
  }
}
