package org.cga.lang;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.cga.lang.problem.TooComplexException;
import org.cga.lang.source.UnitLoader;
import org.cga.lang.validation.Analysis;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.resource.Resource;

/**
 * The way into the language for the compiler and for editor services. Models and analyses are not
 * thread-safe, so all work on them goes through here, one piece at a time.
 */
public final class Language {
  /** Checking recurses along expressions and chains of functions. Unused stack costs nothing. */
  private static final long STACK_BYTES = 64L << 20;

  private static final class Shared {
    static final Injector INJECTOR = new CgaStandaloneSetup().createInjectorAndDoEMFRegistration();
  }

  private final UnitLoader loader;
  private volatile Thread worker;

  public Language() {
    this(injector());
  }

  /** Starts the slow set-up of Xtext, so that a command can read its flags meanwhile. */
  public static void prepareInBackground() {
    Thread setUp = new Thread(() -> Objects.requireNonNull(Shared.INJECTOR), "CGA set-up");
    setUp.setDaemon(true);
    setUp.start();
  }

  /** Xtext's services for CGA. */
  public static Injector injector() {
    // The catalog is needed next, and making it now fills the wait for the background set-up.
    Builtins.catalog();
    return Shared.INJECTOR;
  }

  public Language(Injector injector) {
    loader = injector.getInstance(UnitLoader.class);
  }

  /**
   * Answers a question about a file as it is now, with unsaved text by the files' URIs. The
   * question must not let a model escape.
   *
   * @throws UncheckedIOException if the file cannot be read
   * @throws TooComplexException if checking it would have no reasonable end
   */
  public <T> T read(Resource file, Map<URI, String> unsaved, Function<Analysis, T> question) {
    return exclusively(
        () ->
            question.apply(
                Analysis.of(
                    loader.load(file, other -> Optional.ofNullable(unsaved.get(other.uri()))))));
  }

  private <T> T exclusively(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    if (Thread.currentThread().equals(worker)) {
      task.run();
      return outcome(task);
    }
    synchronized (this) {
      worker = new Thread(null, task, "CGA compiler", STACK_BYTES);
      worker.start();
      return outcome(task);
    }
  }

  private <T> T outcome(FutureTask<T> task) {
    try {
      return Uninterruptibles.getUninterruptibly(task);
    } catch (ExecutionException failure) {
      Throwable cause = failure.getCause();
      if (cause instanceof IOException unreadable) {
        throw new UncheckedIOException(unreadable);
      }
      loader.clear();
      if (Throwables.getRootCause(cause) instanceof StackOverflowError) {
        throw new TooComplexException("The file is nested too deeply to be read.");
      }
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(failure);
    }
  }
}
