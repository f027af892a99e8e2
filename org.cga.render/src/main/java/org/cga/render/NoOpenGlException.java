package org.cga.render;

/** There is no OpenGL to draw with. The message tells a user why, and what would help. */
public final class NoOpenGlException extends Exception {
  private static final long serialVersionUID = 1;

  NoOpenGlException(String message) {
    super(message);
  }
}
