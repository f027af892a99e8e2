package org.cga.lang.ui.internal.refactor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cga.lang.ide.refactor.FileEdits;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.RuleFileDescriber;
import org.cga.lang.ui.projects.TextEdits;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Our edits as changes of Eclipse's toolkit. */
final class TextChanges {
  private TextChanges() {}

  /** The change; or none, once {@code refusal} has been told why. */
  static Optional<TextChange> of(FileEdits edits, Consumer<String> refusal) throws CoreException {
    Optional<TextChange> change = emptyChange(edits);
    String name = edits.file().displayName();
    if (change.isEmpty()) {
      refusal.accept(name + " would change, but is in no open project.");
    } else if (Locations.of(edits.file().uri()).filter(TextChanges::hasUnsavedForm).isPresent()) {
      refusal.accept(name + " would change, but has unsaved changes. Save it first.");
    } else if (!change.get().getCurrentContent(null).equals(edits.text())) {
      refusal.accept(name + " has changed, or is set to another encoding than it has.");
    } else {
      change.get().setEdit(TextEdits.of(edits.edits()));
      change.get().setTextType(edits.file().extension());
      return change;
    }
    return Optional.empty();
  }

  /** An editor that holds no text, as a scene's, would save its own state over the change. */
  private static boolean hasUnsavedForm(Path file) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    return Locations.bufferOf(file).isEmpty()
        && workbench
            .getDisplay()
            .syncCall(
                () ->
                    Stream.of(workbench.getWorkbenchWindows())
                        .flatMap(window -> Stream.of(window.getPages()))
                        .flatMap(page -> Stream.of(page.getDirtyEditors()))
                        .anyMatch(
                            editor ->
                                Locations.of(editor.getEditorInput()).equals(Optional.of(file))));
  }

  private static Optional<TextChange> emptyChange(FileEdits edits) {
    String name = edits.file().name();
    Optional<Path> path = Locations.of(edits.file().uri());
    return path.flatMap(Locations::inProject)
        .<TextChange>map(file -> new FileChange(name, file))
        .or(
            () ->
                path.flatMap(Locations::bufferOf)
                    .map(buffer -> new DocumentChange(name, buffer.getDocument())));
  }

  private static final class FileChange extends TextFileChange {
    FileChange(String name, IFile file) {
      super(name, file);
    }

    @Override
    protected void commit(IDocument document, IProgressMonitor monitor) throws CoreException {
      RuleFileDescriber.keepEncoding(document);
      super.commit(document, monitor);
    }
  }
}
