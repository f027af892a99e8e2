package org.cga.lang.ui.internal.navigation;

import java.nio.file.Path;
import java.util.Optional;
import org.cga.lang.ide.search.SourceLocation;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.runtime.program.DesignReader;
import org.cga.runtime.resource.SourceSpan;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;

/** Opens places in editors. For the UI thread. */
public final class Editors {
  private Editors() {}

  public static Optional<ITextEditor> open(Path ruleFile) {
    try {
      return Optional.ofNullable(RuleFiles.open(page(), ruleFile, true))
          .filter(ITextEditor.class::isInstance)
          .map(ITextEditor.class::cast);
    } catch (PartInitException problem) {
      StatusManager.getManager().handle(problem.getStatus(), StatusManager.SHOW);
      return Optional.empty();
    }
  }

  /** Selects a place in a rule file. Any other file opens in its viewer. */
  public static void reveal(SourceLocation location) {
    SourceSpan place = location.place();
    Locations.of(place.file().uri())
        .ifPresent(
            file -> {
              if (RuleFiles.isRuleFile(file) || DesignReader.isDesign(file.toString())) {
                Optional.ofNullable(page().getActiveEditor())
                    .ifPresent(page().getNavigationHistory()::markLocation);
                open(file)
                    .ifPresent(editor -> editor.selectAndReveal(place.offset(), place.length()));
              } else {
                openAsset(file);
              }
            });
  }

  public static IWorkbenchPage page() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    return Optional.ofNullable(workbench.getActiveWorkbenchWindow())
        .orElseGet(() -> workbench.getWorkbenchWindows()[0])
        .getActivePage();
  }

  private static void openAsset(Path asset) {
    try {
      IDE.openEditorOnFileStore(page(), EFS.getLocalFileSystem().getStore(asset.toUri()));
    } catch (PartInitException problem) {
      StatusManager.getManager().handle(problem.getStatus(), StatusManager.SHOW);
    }
  }
}
