package org.cga.scene.python;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.SceneFile;

/**
 * A Python script that runs on a scene, in a process of its own: it can be stopped at any moment,
 * and takes none of the host's memory. The Python must have our package.
 */
public final class ScriptRun {
  private static final int SECONDS_TO_CLEAN_UP = 3;

  /** Any Python can run this, and so say what it lacks. */
  private static final String LAUNCHER =
      """
      import sys
      try:
          if sys.version_info < (3, 11):
              raise ImportError("it is older than 3.11")
          import jpype, numpy
          from cga_workbench import _run
      except ImportError as lack:
          sys.exit(
              "The Python %s cannot run scripts: %s.\\n"
              "Install the wheel of CGA Workbench, which brings JPype and NumPy:\\n"
              "  %s -m pip install cga_workbench-*.whl\\n"
              "Or choose another Python under Preferences > CGA > Python."
              % (sys.executable, lack, sys.executable))
      _run.main(*sys.argv[1:])
      """;

  /**
   * What the script starts from.
   *
   * @param scene the scene of the file as it is now, saved or not
   * @param unsavedText what editors have of rule files
   * @param limits by the names of their flags, such as {@code max-shapes}
   */
  public record Handover(
      Path file,
      SceneDocument scene,
      Optional<String> scenario,
      List<Path> libraries,
      Map<Path, String> unsavedText,
      Map<String, Integer> limits) {
    private JsonObject toJson() {
      JsonObject unsaved = new JsonObject();
      unsavedText.forEach((path, text) -> unsaved.addProperty(path.toString(), text));
      JsonObject settings = new JsonObject();
      settings.add("unsaved", unsaved);
      settings.add("libraries", Json.array(libraries, it -> new JsonPrimitive(it.toString())));
      limits.forEach((flag, limit) -> settings.addProperty(RunSettings.keywordOf(flag), limit));
      JsonObject json = new JsonObject();
      json.addProperty("file", file.toString());
      json.add("scene", SceneFile.toJson(scene, file));
      json.addProperty("scenario", scenario.orElse(null));
      json.add("settings", settings);
      return json;
    }
  }

  /** How a run has ended. */
  public sealed interface Outcome {}

  /** The scene is as the script has left it. */
  public record Done(SceneDocument scene) implements Outcome {}

  /** The reason is a clause, such as "it was stopped". */
  public record Failed(String reason) implements Outcome {}

  private final String python;
  private final Path script;
  private final Handover handover;
  private final CompletableFuture<Void> stopping = new CompletableFuture<>();

  /** The Python is a path, or the name of a program on the path. */
  public ScriptRun(String python, Path script, Handover handover) {
    this.python = python;
    this.script = script.toAbsolutePath();
    this.handover = handover;
  }

  /**
   * Runs the script in its folder, and waits for its end. What it prints comes in UTF-8, on other
   * threads.
   */
  public Outcome run(OutputStream out, OutputStream err) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("cga-script");
    Path launcher = folder.resolve("launch.py");
    Path given = folder.resolve("handover.json");
    Path result = folder.resolve("result.json");
    try {
      Files.writeString(launcher, LAUNCHER);
      Files.writeString(given, handover.toJson().toString());
      ProcessBuilder command =
          new ProcessBuilder(
                  python,
                  "-u",
                  launcher.toString(),
                  script.toString(),
                  given.toString(),
                  result.toString())
              .directory(script.getParent().toFile());
      command.environment().put("PYTHONIOENCODING", "utf-8");
      command.environment().putIfAbsent("JAVA_HOME", System.getProperty("java.home"));
      Process process;
      try {
        process = command.start();
      } catch (IOException absent) {
        return new Failed(
            "'%s' cannot be started. Install Python 3.11 or later, or choose one under Preferences > CGA > Python"
                .formatted(python));
      }
      return outcomeOf(await(process, out, err), result);
    } finally {
      for (Path file : List.of(launcher, given, result, folder)) {
        Files.deleteIfExists(file);
      }
    }
  }

  /** Interrupts the script as Ctrl+C would, and ends it if it goes on. Any thread may call this. */
  public void stop() {
    stopping.complete(null);
  }

  private int await(Process process, OutputStream out, OutputStream err)
      throws IOException, InterruptedException {
    List<Thread> copiers =
        List.of(copying(process.getInputStream(), out), copying(process.getErrorStream(), err));
    try {
      CompletableFuture.anyOf(process.onExit(), stopping).join();
      List<ProcessHandle> started = process.descendants().toList();
      process.getOutputStream().close();
      process.waitFor(SECONDS_TO_CLEAN_UP, TimeUnit.SECONDS);
      started.forEach(ProcessHandle::destroyForcibly);
    } finally {
      // Unlike the process, its handle leaves the last output to be read.
      process.toHandle().destroyForcibly();
    }
    for (Thread copier : copiers) {
      copier.join(TimeUnit.SECONDS.toMillis(SECONDS_TO_CLEAN_UP));
    }
    return process.waitFor();
  }

  private Thread copying(InputStream from, OutputStream to) {
    Thread copier =
        new Thread(
            () -> {
              try (from) {
                from.transferTo(to);
              } catch (IOException nobodyReads) {
                stop();
              }
            },
            "cga-script-output");
    copier.setDaemon(true);
    copier.start();
    return copier;
  }

  private Outcome outcomeOf(int status, Path result) throws IOException {
    if (stopping.isDone()) {
      return new Failed("it was stopped");
    } else if (status != 0 || !Files.exists(result)) {
      return new Failed("Python ended with status " + status);
    }
    try {
      SceneDocument left = Scenes.parse(Files.readString(result), handover.file);
      boolean isUnchanged =
          SceneFile.toJson(left, handover.file)
              .equals(SceneFile.toJson(handover.scene, handover.file));
      return new Done(isUnchanged ? handover.scene : left);
    } catch (IllegalArgumentException invalid) {
      return new Failed(invalid.getMessage());
    }
  }
}
