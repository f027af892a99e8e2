package org.cga.preview.internal.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cga.scene.document.SceneDocument;

/** What can be previewed and edited: a scene, or a rule file with its settings. */
public sealed interface Subject permits OpenScene, StoredSettings {
  Path file();

  /** A rule file is a scene of one layer. */
  SceneDocument document();

  /** The scenario that is shown and edited; empty for the base. */
  default Optional<String> scenario() {
    return Optional.empty();
  }

  /** That scenario, and then any that stands beside it. */
  default List<Optional<String>> shownScenarios() {
    return List.of(scenario());
  }

  /** Why its file cannot be read or written, if that is so. */
  Optional<String> problem();

  History<?> history();

  void undo();

  void redo();
}
