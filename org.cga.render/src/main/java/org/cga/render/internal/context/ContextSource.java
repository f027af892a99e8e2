package org.cga.render.internal.context;

import java.util.List;

/** The ways to get a core profile of OpenGL 3.3 or later. */
public enum ContextSource {
  EGL("EGL"),
  CGL("CGL"),
  HIDDEN_WINDOW("hidden window");

  private final String label;

  ContextSource(String label) {
    this.label = label;
  }

  /** The sources to try, the best first. */
  public static List<ContextSource> forThisSystem() {
    if (systemIs("Mac")) {
      return List.of(CGL);
    }
    return systemIs("Windows") ? List.of(HIDDEN_WINDOW) : List.of(EGL, HIDDEN_WINDOW);
  }

  /** What a user can do when none works. */
  public static String advice() {
    return systemIs("Linux")
        ? "Install Mesa, which needs no graphics card; on Debian and Ubuntu: libegl1 libegl-mesa0 libgl1 libgl1-mesa-dri."
        : "A newer graphics driver may help.";
  }

  private static boolean systemIs(String name) {
    return System.getProperty("os.name", "").startsWith(name);
  }

  /** A new, current context. A failure is an unchecked exception or a {@link LinkageError}. */
  public NativeContext open() {
    return switch (this) {
      case EGL -> EglContext.open();
      case CGL -> CglContext.open();
      case HIDDEN_WINDOW -> HiddenWindow.open();
    };
  }

  @Override
  public String toString() {
    return label;
  }
}
