package org.cga.runtime.derive;

import java.lang.System.Logger.Level;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.cga.runtime.Assignment;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.closure.CompiledProgram;
import org.cga.runtime.log.Log;
import org.cga.runtime.supervision.Supervisor;

/** Derives initial shapes on several threads, and hands their models over in order. */
public final class DerivationPool implements AutoCloseable {
  /** Functions recurse on the Java stack. It is only reserved, and costs nothing until used. */
  private static final long STACK_BYTES_PER_CALL = 4096;

  private static final long LEAST_STACK_BYTES = 16L << 20;
  private static final long MOST_STACK_BYTES = 1L << 30;
  private static final long MILLISECONDS_BETWEEN_POLLS = 50;

  private final int modelsAhead;
  private final DerivationSettings settings;
  private final GenerationListener listener;
  private final ExecutorService workers;
  private volatile boolean closed;

  /** At most {@code modelsAhead} models are being derived, or wait for their turn. */
  public DerivationPool(
      int threads, int modelsAhead, DerivationSettings settings, GenerationListener listener) {
    this.modelsAhead = modelsAhead;
    this.settings = settings;
    this.listener = listener;
    this.workers = Executors.newFixedThreadPool(threads, this::newWorker);
  }

  private Thread newWorker(Runnable work) {
    long wanted = LEAST_STACK_BYTES + settings.limits().callDepth() * STACK_BYTES_PER_CALL;
    Thread worker = new Supervisor.Worker(work, "cga-derive", Math.min(wanted, MOST_STACK_BYTES));
    worker.setDaemon(true);
    return worker;
  }

  /** The shapes are all read first only if one of their programs asks about neighbours. */
  public void deriveInOrder(Collection<Program> programs, Iterable<Assignment> source) {
    Set<Program> announced = Set.copyOf(programs);
    boolean asksAboutNeighbours =
        announced.stream().map(CompiledProgram::of).anyMatch(CompiledProgram::asksAboutNeighbours);
    List<Assignment> all = new ArrayList<>();
    Iterable<Assignment> shapes = source;
    if (source instanceof Collection || asksAboutNeighbours) {
      source.forEach(all::add);
      shapes = all;
    }
    Deque<Future<Runnable>> underWay = new ArrayDeque<>();
    Passes passes = new Passes(all, settings, this::isCancelled);
    int count = 0;
    for (Assignment shape : shapes) {
      if (!announced.contains(shape.program())) {
        throw new IllegalArgumentException(
            "the program of '" + shape.shape().name() + "' is not among those given");
      }

      int position = count++;
      underWay.add(workers.submit(() -> derive(passes, shape, position)));
      if (underWay.size() >= modelsAhead) {
        await(underWay.remove()).run();
      }
    }
    while (!underWay.isEmpty()) {
      await(underWay.remove()).run();
    }
  }

  /** Derives only the shapes for which no kept model is right. */
  public void update(List<Assignment> shapes, KeptModels kept) {
    KeptModels.Update update = kept.new Update(shapes, settings, this::isCancelled);
    Deque<Future<Supplier<Model>>> underWay = new ArrayDeque<>();
    for (int position = 0; position < shapes.size(); position++) {
      Optional<Model> untouched = update.untouched(position);
      underWay.add(
          untouched.isPresent()
              ? CompletableFuture.completedFuture(untouched::get)
              : workers.submit(update.renewal(position)));
      if (underWay.size() >= modelsAhead) {
        listener.onModel(await(underWay.remove()).get());
      }
      if (isCancelled()) {
        throw new CancellationException("the generation was cancelled");
      }
    }
    while (!underWay.isEmpty()) {
      listener.onModel(await(underWay.remove()).get());
    }
  }

  public void deriveOne(List<Assignment> shapes, int position) {
    Assignment shape = shapes.get(position);
    Passes passes = new Passes(shapes, settings, this::isCancelled);
    await(workers.submit(() -> derive(passes, shape, position))).run();
  }

  private Runnable derive(Passes passes, Assignment shape, int position) {
    Model model = passes.derive(shape, position);
    Log.log(
        Level.TRACE,
        () ->
            "derived "
                + model.initialShape().name()
                + (model.failed() ? ", which failed" : ", leaves: " + model.leaves().size()));
    return listener.prepare(model);
  }

  private boolean isCancelled() {
    return closed || listener.isCancelled();
  }

  /** A cancellation ends the wait even while the worker is in a library that cannot be stopped. */
  private <T> T await(Future<T> delivery) {
    try {
      while (true) {
        try {
          return delivery.get(MILLISECONDS_BETWEEN_POLLS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillWorking) {
          if (isCancelled()) {
            throw new CancellationException("the generation was cancelled");
          }
        }
      }
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the generation was interrupted");
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (failure.getCause() instanceof OutOfMemoryError cause) {
        throw cause;
      }
      throw new IllegalStateException(failure.getCause());
    }
  }

  @Override
  public void close() {
    closed = true;
    workers.shutdown();
  }
}
