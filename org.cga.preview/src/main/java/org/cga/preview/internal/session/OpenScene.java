package org.cga.preview.internal.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.cga.lang.ui.projects.Locations;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.SceneFile;

/**
 * A scene file while its editor is open: the present scene, the way back to earlier ones, and the
 * scenarios that are shown. One whose file cannot be read takes no edits. For the UI thread.
 */
public final class OpenScene implements Subject {
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  private Path file;
  private History<SceneDocument> history = new History<>(SceneDocument.EMPTY);

  /** What the file held when it was last read or written; empty until it has been read. */
  private Optional<SceneDocument> stored = Optional.empty();

  private Optional<String> problem = Optional.empty();
  private List<Optional<String>> wanted = List.of(Optional.empty());

  public OpenScene(Path file) {
    this.file = file;
    revert();
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public SceneDocument document() {
    return history.current();
  }

  /** The base stands in for a scenario that is gone, until undoing brings that back. */
  @Override
  public List<Optional<String>> shownScenarios() {
    List<Optional<String>> known =
        wanted.stream()
            .filter(name -> name.map(document().scenarios()::containsKey).orElse(true))
            .toList();
    return known.contains(wanted.get(0)) ? known : List.of(Optional.empty());
  }

  @Override
  public Optional<String> scenario() {
    return shownScenarios().get(0);
  }

  /** Shows one scenario, or two side by side. The first is the one that is edited. */
  public void showScenarios(List<Optional<String>> scenarios) {
    wanted = scenarios.stream().distinct().toList();
    changed();
  }

  /** Makes a scenario the edited one. If it stood beside that, they change places. */
  public void showScenario(Optional<String> scenario) {
    List<Optional<String>> shown = shownScenarios();
    showScenarios(
        shown.size() == 1
            ? List.of(scenario)
            : List.of(scenario, shown.get(shown.get(1).equals(scenario) ? 0 : 1)));
  }

  @Override
  public Optional<String> problem() {
    return problem;
  }

  /** False if the file has never been read. */
  public boolean isEditable() {
    return stored.isPresent();
  }

  public boolean isDirty() {
    return stored.filter(saved -> !saved.equals(document())).isPresent();
  }

  @Override
  public History<SceneDocument> history() {
    return history;
  }

  /**
   * Makes a change that can be undone under this label.
   *
   * @throws IllegalArgumentException with a message for the user, if the change is refused
   */
  public void edit(String label, UnaryOperator<SceneDocument> change) {
    if (!isEditable()) {
      throw new IllegalArgumentException(problem.orElseThrow());
    }
    if (history.change(label, change.apply(document()))) {
      changed();
    }
  }

  /** Gives the last {@link #edit} another result. The scene from before it takes it back. */
  public void amend(SceneDocument next) {
    if (history.amend(next)) {
      changed();
    }
  }

  @Override
  public void undo() {
    if (history.undo()) {
      changed();
    }
  }

  @Override
  public void redo() {
    if (history.redo()) {
      changed();
    }
  }

  /** Takes what the file holds now. If it cannot be read, the present scene stays. */
  public void revert() {
    read()
        .ifPresent(
            found -> {
              if (isEditable()) {
                history.change("Read " + file.getFileName(), found);
              } else {
                history = new History<>(found);
              }
              stored = Optional.of(found);
            });
    changed();
  }

  /** Follows a change by another program, unless that would hide edits which are not saved. */
  public void fileChanged() {
    if (isDirty()) {
      read();
      changed();
    } else {
      revert();
    }
  }

  /** Whether saving would replace a scene that another program has written meanwhile. */
  public boolean wasChangedElsewhere() {
    Optional<SceneDocument> found = read();
    return found.isPresent() && !found.equals(stored);
  }

  /** Writes the scene, which from then on belongs to that file. */
  public void saveTo(Path target) throws IOException {
    if (!isEditable()) {
      throw new IOException(problem.orElseThrow());
    }
    SceneFile.write(document(), target);
    file = target;
    stored = Optional.of(document());
    problem = Optional.empty();
    Locations.refresh(target);
    changed();
  }

  public void movedTo(Path target) {
    file = target;
    fileChanged();
  }

  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  private Optional<SceneDocument> read() {
    try {
      SceneDocument found = SceneFile.read(file);
      problem = Optional.empty();
      return Optional.of(found);
    } catch (IOException unreadable) {
      problem = Optional.of(unreadable.getMessage());
      return Optional.empty();
    }
  }

  private void changed() {
    listeners.forEach(Runnable::run);
  }
}
