package org.cga.lang.ui.projects;

import org.eclipse.core.runtime.Platform;

/** The Python that runs scripts, as the preferences name it. */
public final class PythonProgram {
  public static final String KEY = "python";

  private PythonProgram() {}

  /** A path, or a name on the path. */
  public static String command() {
    String chosen = CgaPreferences.node().get(KEY, "").strip();
    return chosen.isEmpty() ? usual() : chosen;
  }

  public static String usual() {
    return Platform.OS.isWindows() ? "python" : "python3";
  }
}
