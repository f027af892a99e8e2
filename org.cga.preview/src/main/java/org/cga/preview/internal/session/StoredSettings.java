package org.cga.preview.internal.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.cga.lang.ui.projects.Locations;
import org.cga.scene.settings.RuleSettings;
import org.cga.scene.settings.SettingsFile;
import org.eclipse.swt.widgets.Display;

/** The settings of one rule file, kept in step with the file beside it. */
final class StoredSettings {
  /** A dragged slider is saved once it rests. */
  private static final int SAVE_DELAY_MILLISECONDS = 400;

  private final Path ruleFile;
  private final Path settingsFile;
  private RuleSettings current = RuleSettings.DEFAULT;
  private Optional<String> readProblem = Optional.empty();
  private Optional<String> writeProblem = Optional.empty();
  private Optional<Runnable> pendingSave = Optional.empty();

  StoredSettings(Path ruleFile) {
    this.ruleFile = ruleFile;
    settingsFile = SettingsFile.beside(ruleFile);
    reload();
  }

  Path ruleFile() {
    return ruleFile;
  }

  RuleSettings current() {
    return current;
  }

  Optional<String> problem() {
    return readProblem.or(() -> writeProblem);
  }

  /** Takes new settings and saves them shortly; then calls {@code saved}. */
  void replace(RuleSettings settings, Runnable saved) {
    current = settings;
    cancelPendingSave();
    Runnable save =
        () -> {
          save();
          saved.run();
        };
    pendingSave = Optional.of(save);
    Display.getCurrent().timerExec(SAVE_DELAY_MILLISECONDS, save);
  }

  /** Reads the file again, and tells whether anything is different. */
  boolean reload() {
    if (pendingSave.isPresent()) {
      return false;
    }
    RuleSettings before = current;
    Optional<String> problemBefore = readProblem;
    try {
      current = Files.exists(settingsFile) ? SettingsFile.read(settingsFile) : RuleSettings.DEFAULT;
      readProblem = Optional.empty();
    } catch (IOException problem) {
      readProblem = Optional.of(problem.getMessage() + ". Changes are not saved.");
    }
    return !current.equals(before) || !readProblem.equals(problemBefore);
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
      if (current.equals(RuleSettings.DEFAULT)) {
        Files.deleteIfExists(settingsFile);
      } else {
        SettingsFile.write(current, settingsFile);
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
