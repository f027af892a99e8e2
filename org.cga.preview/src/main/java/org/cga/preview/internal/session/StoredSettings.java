package org.cga.preview.internal.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.cga.lang.ui.projects.Locations;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.settings.RuleSettings;
import org.cga.scene.settings.SettingsFile;
import org.eclipse.swt.widgets.Display;

/** The settings of one rule file, kept in step with the file beside it. */
final class StoredSettings implements Subject {
  /** A dragged slider is saved once it rests. */
  private static final int SAVE_DELAY_MILLISECONDS = 400;

  private final Path ruleFile;
  private final Path settingsFile;
  private final Runnable changed;
  private final Runnable saved;
  private History<RuleSettings> history = new History<>(RuleSettings.DEFAULT);
  private Optional<String> readProblem = Optional.empty();
  private Optional<String> writeProblem = Optional.empty();
  private Optional<Runnable> pendingSave = Optional.empty();

  /** {@code changed} is called after each change of the user's, and {@code saved} shortly after. */
  StoredSettings(Path ruleFile, Runnable changed, Runnable saved) {
    this.ruleFile = ruleFile;
    this.changed = changed;
    this.saved = saved;
    settingsFile = SettingsFile.beside(ruleFile);
    reload();
  }

  @Override
  public Path file() {
    return ruleFile;
  }

  @Override
  public SceneDocument document() {
    return SceneDocument.of(ruleFile, current());
  }

  @Override
  public History<RuleSettings> history() {
    return history;
  }

  @Override
  public void undo() {
    if (history.undo()) {
      saveShortly();
    }
  }

  @Override
  public void redo() {
    if (history.redo()) {
      saveShortly();
    }
  }

  RuleSettings current() {
    return history.current();
  }

  @Override
  public Optional<String> problem() {
    return readProblem.or(() -> writeProblem);
  }

  void replace(String label, RuleSettings settings) {
    if (history.change(label, settings)) {
      saveShortly();
    }
  }

  private void saveShortly() {
    cancelPendingSave();
    Runnable save =
        () -> {
          save();
          saved.run();
        };
    pendingSave = Optional.of(save);
    Display.getCurrent().timerExec(SAVE_DELAY_MILLISECONDS, save);
    changed.run();
  }

  /** Reads the file again, and tells whether anything is different. */
  boolean reload() {
    if (pendingSave.isPresent()) {
      return false;
    }
    RuleSettings before = current();
    Optional<String> problemBefore = readProblem;
    try {
      RuleSettings found =
          Files.exists(settingsFile) ? SettingsFile.read(settingsFile) : RuleSettings.DEFAULT;
      history = found.equals(before) ? history : new History<>(found);
      readProblem = Optional.empty();
    } catch (IOException problem) {
      readProblem = Optional.of(problem.getMessage() + ". Changes are not saved.");
    }
    return !current().equals(before) || !readProblem.equals(problemBefore);
  }

  /** Writes what is not yet saved. A file that could not be read is never overwritten. */
  void save() {
    if (pendingSave.isEmpty()) {
      return;
    }
    cancelPendingSave();
    if (readProblem.isPresent()) {
      return;
    }
    try {
      if (current().equals(RuleSettings.DEFAULT)) {
        Files.deleteIfExists(settingsFile);
      } else {
        SettingsFile.write(current(), settingsFile);
      }
      writeProblem = Optional.empty();
      Locations.refresh(settingsFile);
    } catch (IOException problem) {
      writeProblem = Optional.of("Cannot save " + settingsFile + ": " + problem.getMessage());
    }
  }

  private void cancelPendingSave() {
    pendingSave.ifPresent(save -> Display.getCurrent().timerExec(-1, save));
    pendingSave = Optional.empty();
  }
}
