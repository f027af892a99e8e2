package org.cga.runtime.encode;

import java.io.Closeable;
import java.io.IOException;
import org.cga.runtime.Model;

/** One export under way. It is called on one thread, and should not hold on to the models. */
public interface Encoding extends Closeable {
  /** Takes the next model. One that failed has no leaves. */
  void add(Model model) throws IOException;

  /** Completes the files, after the last model. */
  void finish() throws IOException;

  /** Frees what it holds, whether it finished or not. The output closes its own streams. */
  @Override
  default void close() throws IOException {}
}
