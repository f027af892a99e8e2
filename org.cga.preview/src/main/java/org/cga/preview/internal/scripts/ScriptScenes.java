package org.cga.preview.internal.scripts;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.ui.projects.EditedWorkspace;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.lang.ui.projects.RuleLimit;
import org.cga.preview.internal.session.OpenScene;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.scene.python.ScriptRun;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.PlatformUI;

/** Which scene a script runs on, and what else it sees of the workbench. For the UI thread. */
final class ScriptScenes {
  private ScriptScenes() {}

  /** The scene in the preview, or else the only one that is open. */
  static Optional<OpenScene> current() {
    return PlatformUI.getWorkbench()
        .getService(PreviewInput.class)
        .scene()
        .or(
            () ->
                Optional.of(openScenes().toList())
                    .filter(it -> it.size() == 1)
                    .map(it -> it.get(0)))
        .filter(OpenScene::isEditable);
  }

  static boolean isOpen(OpenScene scene) {
    return openScenes().anyMatch(scene::equals);
  }

  private static Stream<OpenScene> openScenes() {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Stream.of(window.getPages()))
        .flatMap(page -> Stream.of(page.getEditorReferences()))
        .map(editor -> Adapters.adapt(editor.getEditor(false), OpenScene.class))
        .filter(Objects::nonNull);
  }

  static ScriptRun.Handover handoverOf(OpenScene scene) {
    Map<Path, String> unsaved = new HashMap<>();
    Locations.openBuffers()
        .forEach(
            (file, buffer) -> {
              if (buffer.isDirty() && RuleFiles.isRuleFile(file)) {
                unsaved.put(file, buffer.getDocument().get());
              }
            });
    return new ScriptRun.Handover(
        scene.file(),
        scene.document(),
        scene.scenario(),
        EditedWorkspace.libraries(),
        unsaved,
        RuleLimit.chosen());
  }
}
