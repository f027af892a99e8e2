package org.cga.scene.live;

/** Follows an update of a {@link LiveScene}, and may cancel it. */
public interface SceneMonitor {
  SceneMonitor NONE = new SceneMonitor() {};

  /** So many of the shapes have their models. It is called on the thread that updates. */
  default void progress(int done, int total) {}

  /** Asked often and from any thread. */
  default boolean isCancelled() {
    return false;
  }
}
