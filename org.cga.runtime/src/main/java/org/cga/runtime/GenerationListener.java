package org.cga.runtime;

/** Receives the results of a {@link Generator}. */
@FunctionalInterface
public interface GenerationListener {
  /** Called on the thread that called the generator, in the order of the initial shapes. */
  void onModel(Model model);

  /** Told of whatever an exported file will lack. Unless overridden, it logs the message. */
  default void onExportWarning(String message) {
    System.getLogger(Generator.class.getName()).log(System.Logger.Level.WARNING, message);
  }

  /** Asked often and from any thread. Once it is true, the generator throws. */
  default boolean isCancelled() {
    return false;
  }
}
