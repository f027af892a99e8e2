package org.cga.preview.internal.session;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.cga.runtime.EarlierModels;
import org.cga.runtime.decode.ContentLoader;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/** Runs one derivation at a time off the UI thread. A new request supersedes the earlier ones. */
final class DerivationQueue {
  /** Why a derivation is asked for. */
  enum Cause {
    NEW_FILE,
    EDIT,
    SETTING
  }

  /** Receives outcomes on the UI thread. */
  interface Receiver {
    /** An outcome that is not the latest one is still worth showing while the next is made. */
    void accept(ModelState outcome, boolean latest);
  }

  /** The pause in typing that starts a derivation. */
  private static final Duration TYPING_PAUSE = Duration.ofMillis(150);

  /** While a slider is dragged, each derivation gets this long to finish, or none would. */
  private static final Duration DRAG_ALLOWANCE = Duration.ofSeconds(1);

  private final ContentLoader loader;
  private final EarlierModels earlier = new EarlierModels();
  private final Receiver receiver;
  private final AtomicReference<Ticket> waiting = new AtomicReference<>();
  private final Job job =
      Job.createSystem("Deriving the model", (ICoreRunnable) monitor -> runWaiting());

  private volatile Optional<Ticket> latest = Optional.empty();

  /** Stands for one state of all files, and is replaced when any of them changes. */
  private volatile Deriver deriver;

  /** A request, with identity. */
  private static final class Ticket {
    private final DerivationRequest request;
    private final Deriver deriver;

    Ticket(DerivationRequest request, Deriver deriver) {
      this.request = request;
      this.deriver = deriver;
    }
  }

  DerivationQueue(ContentLoader loader, Receiver receiver) {
    this.loader = loader;
    deriver = new Deriver(loader, earlier);
    this.receiver = receiver;
  }

  void submit(DerivationRequest request, Cause cause) {
    if (cause != Cause.SETTING) {
      deriver = new Deriver(loader, earlier);
    }
    Ticket ticket = new Ticket(request, deriver);
    latest = Optional.of(ticket);
    waiting.set(ticket);
    job.cancel();
    job.schedule(cause == Cause.EDIT ? TYPING_PAUSE.toMillis() : 0);
  }

  void cancel() {
    latest = Optional.empty();
    waiting.set(null);
    deriver = new Deriver(loader, earlier);
  }

  private void runWaiting() {
    Ticket ticket = waiting.getAndSet(null);
    if (ticket == null) {
      return;
    }
    long start = System.nanoTime();
    BooleanSupplier cancelled =
        () ->
            isOutdated(ticket)
                || (!isLatest(ticket) && System.nanoTime() - start > DRAG_ALLOWANCE.toNanos());
    ticket.deriver.derive(ticket.request, cancelled).ifPresent(state -> deliver(ticket, state));
  }

  private void deliver(Ticket ticket, ModelState outcome) {
    UiThread.later(
        () -> {
          if (!isOutdated(ticket)) {
            receiver.accept(outcome, isLatest(ticket));
          }
        });
  }

  private boolean isOutdated(Ticket ticket) {
    return ticket.deriver != deriver;
  }

  private boolean isLatest(Ticket ticket) {
    return latest.orElse(null) == ticket;
  }
}
