package org.cga.lang.ui.internal.wizards;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.cga.lang.ide.format.DesignConversion;
import org.cga.lang.ui.internal.navigation.Editors;
import org.cga.lang.ui.projects.EditedWorkspace;
import org.cga.lang.ui.projects.EditorSources;
import org.cga.lang.ui.projects.Locations;
import org.cga.runtime.program.DesignReader;
import org.cga.runtime.resource.IoProblems;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.handlers.HandlerUtil;

/** Makes a rule file of the design that is selected or in the editor, and opens it. */
public final class ConvertDesignHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    Optional<Path> design =
        Locations.of(HandlerUtil.getCurrentStructuredSelection(event))
            .or(() -> Locations.of(HandlerUtil.getActiveEditorInput(event)))
            .filter(file -> DesignReader.isDesign(file.toString()));
    try {
      Path file = design.orElseThrow(() -> new IOException("Select a .vcga file first."));
      EditorSources.whileBusy(() -> convert(file)).ifPresent(Editors::open);
    } catch (IOException | UncheckedIOException refused) {
      MessageDialog.openError(
          HandlerUtil.getActiveShell(event), "Convert to Rule File", refused.getMessage());
    }
    return null;
  }

  private static Path convert(Path design) {
    try {
      Path rules =
          DesignConversion.write(design, EditedWorkspace.open(design), EditorSources.shared());
      for (IFile file : Locations.inProject(rules).stream().toList()) {
        file.refreshLocal(IResource.DEPTH_ZERO, null);
      }
      return rules;
    } catch (IOException refused) {
      throw new UncheckedIOException(IoProblems.describe(refused), refused);
    } catch (CoreException refused) {
      throw new UncheckedIOException(refused.getMessage(), new IOException(refused));
    }
  }
}
