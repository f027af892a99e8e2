package org.cga.preview.internal.session;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.cga.runtime.decode.ContentLoader;
import org.cga.scene.live.SceneMonitor;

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
  private final Receiver receiver;
  private final AtomicReference<Ticket> waiting = new AtomicReference<>();
  private final ExecutorService thread = Workers.single("CGA derivation");

  private volatile Optional<Ticket> latest = Optional.empty();

  /** Holds what is kept of the file that is shown. */
  private Deriver deriver;

  /** Counts the states of all files. */
  private final AtomicInteger revision = new AtomicInteger();

  /** A request, with identity. */
  private static final class Ticket {
    private final DerivationRequest request;
    private final Deriver deriver;
    private final int revision;
    private volatile Progress progress = new Progress(0, 0);

    Ticket(DerivationRequest request, Deriver deriver, int revision) {
      this.request = request;
      this.deriver = deriver;
      this.revision = revision;
    }
  }

  DerivationQueue(ContentLoader loader, Receiver receiver) {
    this.loader = loader;
    deriver = new Deriver(loader);
    this.receiver = receiver;
  }

  void submit(DerivationRequest request, Cause cause) {
    if (cause != Cause.SETTING) {
      revision.incrementAndGet();
    }
    Ticket ticket = new Ticket(request, deriver, revision.get());
    latest = Optional.of(ticket);
    waiting.set(ticket);
    long pause = cause == Cause.EDIT ? TYPING_PAUSE.toMillis() : 0;
    CompletableFuture.delayedExecutor(pause, TimeUnit.MILLISECONDS, thread)
        .execute(() -> runIfWaiting(ticket));
  }

  void cancel() {
    latest = Optional.empty();
    waiting.set(null);
    revision.incrementAndGet();
  }

  /** Lets go of all that was read and derived. */
  void forget() {
    cancel();
    deriver = new Deriver(loader);
  }

  void filesChanged(Collection<Path> files) {
    deriver.filesChanged(files);
  }

  /** How far the latest request has come. */
  Progress progress() {
    return latest.map(ticket -> ticket.progress).orElse(new Progress(0, 0));
  }

  private void runIfWaiting(Ticket ticket) {
    if (!waiting.compareAndSet(ticket, null)) {
      return;
    }
    long start = System.nanoTime();
    SceneMonitor monitor =
        new SceneMonitor() {
          @Override
          public void progress(int done, int total) {
            ticket.progress = new Progress(done, total);
          }

          @Override
          public boolean isCancelled() {
            return isOutdated(ticket)
                || (!isLatest(ticket) && System.nanoTime() - start > DRAG_ALLOWANCE.toNanos());
          }
        };
    ticket.deriver.derive(ticket.request, monitor).ifPresent(state -> deliver(ticket, state));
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
    return ticket.revision != revision.get();
  }

  private boolean isLatest(Ticket ticket) {
    return latest.orElse(null) == ticket;
  }
}
