package org.cga.releng.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A third party's library: how the names of its jars start, its licence, and its home page.
 *
 * @param notice for {@link LicenceTexts}: copyright lines, or an artifact's file; may be empty
 */
record Library(Pattern jars, String name, String licence, String address, String notice) {
  /** Reads a table with a library a line, and {@code " | "} between the columns. */
  static List<Library> allIn(Path table) throws IOException {
    List<Library> libraries = new ArrayList<>();
    for (String line : Files.readAllLines(table)) {
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      String[] columns = line.split(" \\| ", -1);
      if (columns.length != 4 && columns.length != 5) {
        throw new IOException(table + ": this line does not have four or five columns: " + line);
      }
      String notice = columns.length == 5 ? columns[4] : "";
      libraries.add(
          new Library(Pattern.compile(columns[0]), columns[1], columns[2], columns[3], notice));
    }
    return libraries;
  }

  boolean owns(String jar) {
    return jars.matcher(jar).lookingAt();
  }
}
