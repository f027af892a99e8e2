package org.cga.preview.internal.scripts;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cga.lang.ui.dialogs.FileChooser;
import org.cga.lang.ui.projects.Locations;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;

/** Runs the script that is selected or being edited, or else one that the user chooses. */
public final class RunScriptHandler extends AbstractHandler {
  @Override
  public Void execute(ExecutionEvent event) {
    Optional<Path> atHand =
        HandlerUtil.getActivePart(event) instanceof IEditorPart editor
            ? Locations.of(editor.getEditorInput())
            : Locations.of(HandlerUtil.getCurrentStructuredSelection(event));
    Path folder = ScriptScenes.current().map(scene -> scene.file().getParent()).orElse(Path.of(""));
    atHand
        .filter(file -> file.toString().endsWith(".py"))
        .or(() -> FileChooser.existing(HandlerUtil.getActiveShell(event), folder, List.of("py")))
        .ifPresent(script -> ScriptConsole.shown().run(script));
    return null;
  }
}
