package org.cga.scene.python;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.resource.IoProblems;

/**
 * Work for Python on a thread of its own. Python waits for it in short turns, since it sees Ctrl+C
 * only between calls.
 *
 * @param <T> what stays in Java for later calls
 */
public final class Job<T> {
  /** Compiling recurses, and wants no less than a main thread has. */
  private static final long STACK_BYTES = 16 << 20;

  /** The JSON text for Python, and what stays here. */
  record Result<T>(String json, T kept) {}

  /** What a job does. */
  interface Work<T> {
    Result<T> run(Request request, Progress progress) throws IOException;
  }

  /** What work is asked and may say while it runs. Any thread may use it. */
  static final class Progress {
    private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
    private volatile boolean isCancelled;

    boolean isCancelled() {
      return isCancelled;
    }

    void warn(String message) {
      warnings.add(message);
    }
  }

  private final Progress progress = new Progress();
  private final FutureTask<Result<T>> task;
  private final Thread thread;

  private Job(String request, Work<T> work) {
    task = new FutureTask<>(() -> work.run(Request.parse(request), progress));
    thread = new Thread(null, task, "cga-python", STACK_BYTES);
    thread.setDaemon(true);
  }

  static <T> Job<T> start(String request, Work<T> work) {
    Job<T> job = new Job<>(request, work);
    job.thread.start();
    return job;
  }

  /** Whether the work has ended within so many milliseconds. */
  public boolean endsWithin(long milliseconds) throws InterruptedException {
    thread.join(milliseconds);
    return !thread.isAlive();
  }

  /** The work ends soon, and replaces no file unless it has begun to. */
  public void cancel() {
    progress.isCancelled = true;
  }

  /**
   * Once it has ended: an object with {@code warnings}, and a {@code result} or an {@code error},
   * in UTF-8. A fault of our own is thrown.
   */
  public byte[] answer() throws InterruptedException, ExecutionException {
    String outcome;
    try {
      outcome = "\"result\":" + task.get().json();
    } catch (ExecutionException failure) {
      outcome = "\"error\":" + errorOf(failure.getCause()).orElseThrow(() -> failure);
    }
    JsonArray warnings = Json.array(progress.warnings, JsonPrimitive::new);
    return ("{\"warnings\":" + warnings + "," + outcome + "}").getBytes(StandardCharsets.UTF_8);
  }

  /** Once it has ended with a result. */
  public T kept() throws InterruptedException, ExecutionException {
    return task.get().kept();
  }

  private static Optional<JsonObject> errorOf(Throwable cause) {
    if (cause instanceof Refusal refusal) {
      return error(refusal.isOfCompiler ? "compile" : "rule", refusal.getMessage(), refusal.causes);
    } else if (cause instanceof UncheckedIOException unchecked) {
      return errorOf(unchecked.getCause());
    } else if (cause instanceof IOException problem) {
      return error("input", IoProblems.describe(problem), List.of());
    } else if (cause instanceof IllegalArgumentException) {
      return error("input", String.valueOf(cause.getMessage()), List.of());
    } else if (cause instanceof OutOfMemoryError) {
      String advice = "give geometry=False, or a larger heap as in CGA_JAVA_OPTS=-Xmx8g";
      return error("input", "Java has run out of memory; " + advice, List.of());
    }
    return Optional.empty();
  }

  private static Optional<JsonObject> error(String kind, String message, List<Diagnostic> causes) {
    JsonObject json = new JsonObject();
    json.addProperty("kind", kind);
    json.addProperty("message", message);
    json.add("diagnostics", Json.array(causes, Json::of));
    return Optional.of(json);
  }
}
