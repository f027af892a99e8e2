package org.cga.runtime.encode;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;

/**
 * One export under way. But for {@link #validate} and {@link #prepare} it is called on one thread,
 * and it should not hold on to the models.
 */
public interface Encoding extends Closeable {
  /**
   * Why this export leaves out the model of an initial shape; empty if it takes it. The user is
   * told how many were left out for each reason. This is called first, on the thread of {@link
   * #prepare}.
   */
  default Optional<String> validate(InitialShape shape) {
    return Optional.empty();
  }

  /** Takes the next model. One that failed has no leaves. */
  void add(Model model) throws IOException;

  /**
   * Does the work on a model that needs no other model. This is called on the thread that derived
   * it, so for several models at once and in any order, and must not use the {@link EncodeContext}
   * for more than its options. What it returns is run in place of {@link #add}, or dropped if the
   * export fails first.
   */
  default Addition prepare(Model model) {
    return () -> add(model);
  }

  /** Completes the files, after the last model. */
  void finish() throws IOException;

  /** Frees what it holds, whether it finished or not. The output closes its own streams. */
  @Override
  default void close() throws IOException {}
}
