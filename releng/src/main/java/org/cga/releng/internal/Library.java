package org.cga.releng.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A third party's library: how the names of its jars start, its licence, and its home page. */
record Library(Pattern jars, String name, String licence, String address) {
  /** Reads a table with a library a line, and {@code " | "} between the columns. */
  static List<Library> allIn(Path table) throws IOException {
    List<Library> libraries = new ArrayList<>();
    for (String line : Files.readAllLines(table)) {
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      String[] columns = line.split(" \\| ", -1);
      if (columns.length != 4) {
        throw new IOException(table + ": this line does not have four columns: " + line);
      }
      libraries.add(new Library(Pattern.compile(columns[0]), columns[1], columns[2], columns[3]));
    }
    return libraries;
  }

  boolean owns(String jar) {
    return jars.matcher(jar).lookingAt();
  }
}
