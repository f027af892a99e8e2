package org.cga.lang.ui.projects;

import java.util.Locale;
import java.util.stream.Stream;
import org.cga.lang.problem.Code;

/** How the workbench shows a kind of problem. No level keeps rules from running. */
public enum WarningLevel {
  ERROR,
  WARNING,
  INFO,
  IGNORE;

  private static final String KEY_START = "level.";

  /** The level that the preferences give; an error is always one. */
  public static WarningLevel of(Code code) {
    String stored = CgaPreferences.node().get(keyOf(code), "");
    return Stream.of(values())
        .filter(level -> !code.isError() && level.id().equals(stored))
        .findFirst()
        .orElse(usualFor(code));
  }

  /** What seldom makes a model wrong is only told: real projects have hundreds of such places. */
  public static WarningLevel usualFor(Code code) {
    return switch (code) {
      case DEPRECATED, UNUSED, UNREACHABLE -> INFO;
      default -> code.isError() ? ERROR : WARNING;
    };
  }

  public static String keyOf(Code code) {
    return KEY_START + code.id();
  }

  static boolean isKey(String key) {
    return key.startsWith(KEY_START);
  }

  /** As it is stored. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
