package org.cga.runtime.geometry;

/** Geometry that an algorithm cannot process. The message is for the rule's author. */
public final class GeometryException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public GeometryException(String message) {
    super(message);
  }

  public GeometryException(String message, Throwable cause) {
    super(message, cause);
  }
}
