package org.cga.runtime;

import java.lang.System.Logger.Level;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.cga.runtime.log.Log;

/** Receives the results of a {@link Generator}. */
@FunctionalInterface
public interface GenerationListener {
  /** A listener that only takes the models, and may cancel. */
  static GenerationListener of(Consumer<Model> models, BooleanSupplier cancelled) {
    return new GenerationListener() {
      @Override
      public void onModel(Model model) {
        models.accept(model);
      }

      @Override
      public boolean isCancelled() {
        return cancelled.getAsBoolean();
      }
    };
  }

  /** Called on the thread that called the generator, in the order of the initial shapes. */
  void onModel(Model model);

  /**
   * Lets work on a model share the threads of the derivation. This is called on the thread that
   * derived it, so for several models at once and in any order. What it returns is run in place of
   * {@link #onModel}: on the thread that called the generator, in the order of the initial shapes.
   */
  default Runnable prepare(Model model) {
    return () -> onModel(model);
  }

  /** Told of whatever an exported file will lack. Unless overridden, it logs the message. */
  default void onExportWarning(String message) {
    Log.log(Level.WARNING, () -> message);
  }

  /** Asked often and from any thread. Once it is true, the generator throws. */
  default boolean isCancelled() {
    return false;
  }
}
