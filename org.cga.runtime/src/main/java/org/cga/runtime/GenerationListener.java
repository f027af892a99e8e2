package org.cga.runtime;

/** Receives the results of a {@link Generator}. */
@FunctionalInterface
public interface GenerationListener {
  /** Called on the thread that called the generator, in the order of the initial shapes. */
  void onModel(Model model);

  /** Asked often and from any thread. Once it is true, the generator throws. */
  default boolean isCancelled() {
    return false;
  }
}
