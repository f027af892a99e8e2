package org.cga.preview.internal.scripts;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.stream.Stream;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.PythonProgram;
import org.cga.preview.internal.session.OpenScene;
import org.cga.preview.internal.session.UiThread;
import org.cga.preview.internal.session.Workers;
import org.cga.preview.internal.widgets.Actions;
import org.cga.preview.internal.widgets.Icons;
import org.cga.runtime.resource.IoProblems;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.python.ScriptRun;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.preference.JFacePreferences;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleManager;
import org.eclipse.ui.console.MessageConsole;
import org.eclipse.ui.console.MessageConsoleStream;

/**
 * Runs one script at a time, shows what it prints, and gives the scene its changes. For the UI
 * thread.
 */
public final class ScriptConsole extends MessageConsole {
  private static final int KEPT_CHARACTERS = 1_000_000;

  private final ExecutorService worker = Workers.single("CGA script");
  private final MessageConsoleStream out = newMessageStream();
  private final MessageConsoleStream err = newMessageStream();
  private final MessageConsoleStream notes = newMessageStream();
  private final Action stop =
      Actions.push("Stop Script", () -> this.running.ifPresent(ScriptRun::stop));
  private final Action again =
      Actions.push("Run Script Again", () -> this.last.ifPresent(this::run));
  private Optional<ScriptRun> running = Optional.empty();
  private Optional<Path> last = Optional.empty();

  private ScriptConsole() {
    super("Python", null, Icons.named("script"), StandardCharsets.UTF_8.name(), true);
    setWaterMarks(KEPT_CHARACTERS, 2 * KEPT_CHARACTERS);
    err.setColor(JFaceColors.getErrorText(Display.getCurrent()));
    notes.setColor(JFaceResources.getColorRegistry().get(JFacePreferences.QUALIFIER_COLOR));
    stop.setImageDescriptor(
        PlatformUI.getWorkbench()
            .getSharedImages()
            .getImageDescriptor(ISharedImages.IMG_ELCL_STOP));
    Actions.withIcon("script", again);
    setRunning(Optional.empty());
  }

  /** The workbench's one, in front. */
  static ScriptConsole shown() {
    IConsoleManager consoles = ConsolePlugin.getDefault().getConsoleManager();
    ScriptConsole console =
        Stream.of(consoles.getConsoles())
            .filter(ScriptConsole.class::isInstance)
            .map(ScriptConsole.class::cast)
            .findFirst()
            .orElseGet(ScriptConsole::new);
    consoles.addConsoles(new IConsole[] {console});
    consoles.showConsoleView(console);
    return console;
  }

  void run(Path script) {
    Optional<OpenScene> scene = ScriptScenes.current();
    if (running.isPresent()) {
      err.println("A script is still running. Stop it first.");
      return;
    }
    clearConsole();
    last = Optional.of(script);
    setRunning(Optional.empty());
    if (scene.isEmpty()) {
      err.println("Open a scene first: a script runs on the scene in the preview.");
    } else if (save(script)) {
      start(script, scene.get());
    }
  }

  private boolean save(Path script) {
    Optional<ITextFileBuffer> edited = Locations.bufferOf(script).filter(IFileBuffer::isDirty);
    try {
      if (edited.isPresent()) {
        edited.get().commit(null, false);
      }
      return true;
    } catch (CoreException problem) {
      err.println(script.getFileName() + " cannot be saved: " + problem.getMessage());
      return false;
    }
  }

  private void start(Path script, OpenScene scene) {
    SceneDocument before = scene.document();
    ScriptRun run = new ScriptRun(PythonProgram.command(), script, ScriptScenes.handoverOf(scene));
    notes.println("Running " + script.getFileName() + " on " + scene.file().getFileName());
    setRunning(Optional.of(run));
    worker.execute(
        () -> {
          ScriptRun.Outcome outcome = outcomeOf(run);
          UiThread.later(() -> end(script, scene, before, outcome));
        });
  }

  private ScriptRun.Outcome outcomeOf(ScriptRun run) {
    try {
      return run.run(out, err);
    } catch (IOException problem) {
      return new ScriptRun.Failed(IoProblems.describe(problem));
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
      return new ScriptRun.Failed("the workbench is closing");
    }
  }

  private void end(Path script, OpenScene scene, SceneDocument before, ScriptRun.Outcome outcome) {
    setRunning(Optional.empty());
    Locations.refresh(script);
    String name = script.getFileName().toString();
    if (outcome instanceof ScriptRun.Failed failed) {
      err.println(name + " has not changed the scene: " + failed.reason() + ".");
      return;
    }
    SceneDocument after = ((ScriptRun.Done) outcome).scene();
    if (after.equals(before)) {
      notes.println("Done. The scene is as it was.");
    } else if (!ScriptScenes.isOpen(scene)) {
      err.println(name + " has not changed the scene: that was closed meanwhile.");
    } else {
      boolean replacesEdits = !scene.document().equals(before);
      scene.edit(name, any -> after);
      notes.println(
          replacesEdits
              ? "Done. Its scene replaces the edits that you made meanwhile; Undo brings those back."
              : "Done. Its changes to the scene are one step to undo.");
    }
  }

  private void setRunning(Optional<ScriptRun> run) {
    running = run;
    stop.setEnabled(run.isPresent());
    again.setEnabled(run.isEmpty() && last.isPresent());
  }

  List<IAction> actions() {
    return List.of(again, stop);
  }
}
