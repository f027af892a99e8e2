package org.cga.lang.ui.projects;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folders that the preferences give to every project as libraries, under their own names. */
public final class Libraries {
  /** Its value has a folder on each line. */
  public static final String KEY = "libraries";

  private Libraries() {}

  public static List<Path> folders() {
    return CgaPreferences.node().get(KEY, "").lines().map(Path::of).toList();
  }

  /** The folder takes the place of any with its name. */
  public static void add(Path folder) {
    Path added = folder.toAbsolutePath().normalize();
    set(
        Stream.concat(
                folders().stream().filter(old -> !old.endsWith(added.getFileName())),
                Stream.of(added))
            .toList());
  }

  public static void set(List<Path> folders) {
    CgaPreferences.node()
        .put(KEY, folders.stream().map(Path::toString).collect(Collectors.joining("\n")));
    CgaPreferences.save();
  }
}
