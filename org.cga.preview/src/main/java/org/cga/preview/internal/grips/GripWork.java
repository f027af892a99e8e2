package org.cga.preview.internal.grips;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cga.preview.internal.session.UiThread;
import org.cga.preview.internal.session.Workers;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Widget;

/**
 * The thread on which grips derive. Its jobs are given, and their results taken, on the UI thread.
 */
final class GripWork {
  private final ExecutorService thread = Workers.single("CGA grips");
  private final Widget owner;
  private int unfinished;

  GripWork(Widget owner) {
    this.owner = owner;
    owner.addDisposeListener(event -> thread.shutdownNow());
  }

  /** The result is empty if the job was cancelled or has failed. */
  <T> void run(BooleanSupplier cancelled, Supplier<T> job, Consumer<Optional<T>> take) {
    unfinished++;
    thread.execute(
        () -> {
          Optional<T> result = cancelled.getAsBoolean() ? Optional.empty() : attempt(job);
          UiThread.later(
              () -> {
                unfinished--;
                if (!owner.isDisposed()) {
                  take.accept(result.filter(any -> !cancelled.getAsBoolean()));
                }
              });
        });
  }

  private static <T> Optional<T> attempt(Supplier<T> job) {
    try {
      return Optional.of(job.get());
    } catch (CancellationException superseded) {
      return Optional.empty();
    } catch (RuntimeException | OutOfMemoryError fault) {
      ILog.of(GripWork.class).error("Working out a grip failed", fault);
      return Optional.empty();
    }
  }

  boolean isIdle() {
    return unfinished == 0;
  }
}
