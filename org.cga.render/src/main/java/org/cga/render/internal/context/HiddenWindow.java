package org.cga.render.internal.context;

import org.lwjgl.glfw.GLFW;

/** The context of a window that is never shown. It needs a desktop. */
record HiddenWindow(long window) implements NativeContext {
  static synchronized HiddenWindow open() {
    // Where it finds no Wayland, GLFW prints an error of its own; so it is only given X11 to try.
    if (GLFW.glfwPlatformSupported(GLFW.GLFW_PLATFORM_X11)) {
      GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
    }
    if (!GLFW.glfwInit()) {
      throw new IllegalStateException("there is no display");
    }
    GLFW.glfwWindowHint(GLFW.GLFW_VISIBLE, GLFW.GLFW_FALSE);
    GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, 3);
    GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MINOR, 3);
    GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_PROFILE, GLFW.GLFW_OPENGL_CORE_PROFILE);
    long window = GLFW.glfwCreateWindow(1, 1, "CGA", 0, 0);
    if (window == 0) {
      throw new IllegalStateException("the driver gives no context");
    }
    GLFW.glfwMakeContextCurrent(window);
    return new HiddenWindow(window);
  }

  @Override
  public void close() {
    synchronized (HiddenWindow.class) {
      GLFW.glfwMakeContextCurrent(0);
      GLFW.glfwDestroyWindow(window);
    }
  }
}
