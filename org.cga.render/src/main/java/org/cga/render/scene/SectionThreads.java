package org.cga.render.scene;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/** Makes the sections of a scene on all processors. */
final class SectionThreads {
  private SectionThreads() {}

  /** Throws a {@link CancellationException} if the calling thread is interrupted. */
  static <K> Map<K, Section> make(Map<K, Supplier<Section>> work) {
    // New threads, since only those know the run whose files they read.
    ExecutorService threads =
        Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      Map<K, Future<Section>> started = new HashMap<>();
      work.forEach((key, making) -> started.put(key, threads.submit(making::get)));
      Map<K, Section> made = new HashMap<>();
      for (Map.Entry<K, Future<Section>> each : started.entrySet()) {
        made.put(each.getKey(), each.getValue().get());
      }
      return made;
    } catch (InterruptedException cancelled) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) failure.getCause();
    } finally {
      threads.shutdownNow();
    }
  }
}
