package org.cga.runtime.resource;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Arithmetic on workspace paths. Backslashes count as slashes. */
public final class WorkspacePaths {
  private WorkspacePaths() {}

  /** The names in a path, without empty ones and single dots. */
  public static List<String> parts(String path) {
    return Arrays.stream(path.split("[/\\\\]", -1))
        .filter(part -> !part.isEmpty() && !part.equals("."))
        .toList();
  }

  public static boolean isAbsolute(String path) {
    return path.startsWith("/") || path.startsWith("\\");
  }

  /** The absolute path that {@code path} means in a folder; empty if it climbs above the root. */
  public static Optional<String> resolve(String folder, String path) {
    Deque<String> names = new ArrayDeque<>();
    for (String part : parts(isAbsolute(path) ? path : folder + "/" + path)) {
      if (!part.equals("..")) {
        names.addLast(part);
      } else if (names.pollLast() == null) {
        return Optional.empty();
      }
    }
    return Optional.of("/" + String.join("/", names));
  }

  public static String folderOf(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  /** The folder of the project that an absolute path lies in, such as {@code /Town}. */
  public static String projectOf(String path) {
    int end = path.indexOf('/', 1);
    return end < 0 ? "" : path.substring(0, end);
  }

  /** A path with each accented letter as one character, as it is typed. macOS stores two. */
  public static String composed(String path) {
    return Normalizer.normalize(path, Normalizer.Form.NFC);
  }

  /** Whether two names differ at most in letter case and in how their accents are stored. */
  public static boolean areAlike(String one, String other) {
    return composed(one).equalsIgnoreCase(composed(other));
  }
}
