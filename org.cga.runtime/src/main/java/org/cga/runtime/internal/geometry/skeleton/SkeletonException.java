package org.cga.runtime.internal.geometry.skeleton;

/** No correct skeleton was found. The message says why, in words that a user can act on. */
public final class SkeletonException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  SkeletonException(String message) {
    super(message);
  }

  SkeletonException(String message, SkeletonException cause) {
    super(message, cause);
  }
}
