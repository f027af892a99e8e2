package org.cga.lang.ide.dap;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;

/**
 * Answers requests in turn on one thread, each before the events that it causes. Another thread
 * reads them, so that a client that leaves or pauses is noticed while the rules are derived.
 */
final class RequestQueue {
  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final Deque<Runnable> afterResponse = new ArrayDeque<>();
  private Optional<Future<?>> longWork = Optional.empty();
  private boolean hasLeft;
  private volatile boolean pauseWaits;

  /** The launcher passes the consumers of both directions through here. */
  MessageConsumer wrap(MessageConsumer consumer) {
    return consumer instanceof RemoteEndpoint ? message -> enqueue(message, consumer) : consumer;
  }

  private void enqueue(Message message, MessageConsumer adapter) {
    String command = message instanceof RequestMessage request ? request.getMethod() : "";
    boolean pauses = command.equals("pause");
    if (pauses) {
      pauseWaits = true;
    } else if (command.equals("disconnect")) {
      leave();
    }
    worker.execute(
        () -> {
          if (pauses) {
            pauseWaits = false;
          }
          adapter.consume(message);
          while (!afterResponse.isEmpty()) {
            afterResponse.remove().run();
          }
        });
  }

  void afterResponse(Runnable events) {
    afterResponse.add(events);
  }

  /** Whether a request to pause has come, and has not had its turn. */
  boolean isPauseWaiting() {
    return pauseWaits;
  }

  /**
   * Waits for work that takes long, which is interrupted when the client leaves.
   *
   * @throws CancellationException if it does
   */
  <T> T untilClientLeaves(Callable<T> work) throws ExecutionException, InterruptedException {
    FutureTask<T> task = new FutureTask<>(work);
    watch(task);
    Thread thread = new Thread(task, "CGA derivation");
    thread.setDaemon(true);
    thread.start();
    return task.get();
  }

  private synchronized void watch(Future<?> task) {
    longWork = Optional.of(task);
    if (hasLeft) {
      leave();
    }
  }

  private synchronized void leave() {
    hasLeft = true;
    longWork.ifPresent(task -> task.cancel(true));
  }

  /** For when no more requests come: waits for the answers to those that have. */
  void finish() throws InterruptedException {
    leave();
    worker.shutdown();
    worker.awaitTermination(Long.MAX_VALUE, TimeUnit.DAYS);
  }
}
