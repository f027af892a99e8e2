package org.cga.lang.ui.internal.refactor;

import java.nio.file.Path;
import java.util.Optional;
import org.cga.lang.ide.refactor.FileEdits;
import org.cga.lang.ide.refactor.Refactoring;
import org.cga.lang.ide.refactor.RefusedException;
import org.cga.lang.ui.internal.navigation.Editors;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.RuleFileDescriber;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;

/** One of our refactorings, with the name chosen so far, as Eclipse's toolkit wants it. */
final class NamedChange extends org.eclipse.ltk.core.refactoring.Refactoring {
  private final String title;
  private final Refactoring refactoring;
  private String chosenName;
  private CompositeChange change;

  NamedChange(String title, Refactoring refactoring) {
    this.title = title;
    this.refactoring = refactoring;
    chosenName = refactoring.suggestedName();
  }

  String chosenName() {
    return chosenName;
  }

  void choose(String name) {
    chosenName = name;
  }

  @Override
  public String getName() {
    return title;
  }

  @Override
  public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
    return new RefactoringStatus();
  }

  @Override
  public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) throws CoreException {
    change = new CompositeChange(title);
    change.markAsSynthetic();
    try {
      for (FileEdits edits : refactoring.edits(chosenName)) {
        Optional<TextChange> inFile = changeOf(edits);
        if (inFile.isEmpty()) {
          return RefactoringStatus.createFatalErrorStatus(
              edits.file().displayName() + " would change, but is in no open project.");
        }
        if (!inFile.get().getCurrentContent(null).equals(edits.text())) {
          return RefactoringStatus.createFatalErrorStatus(
              edits.file().displayName()
                  + " has changed, or is set to another encoding than it has.");
        }
        inFile.get().setEdit(Editors.asTextEdit(edits.edits()));
        inFile.get().setTextType("cga");
        change.add(inFile.get());
      }
    } catch (RefusedException refused) {
      return RefactoringStatus.createFatalErrorStatus(refused.getMessage());
    }
    return new RefactoringStatus();
  }

  @Override
  public Change createChange(IProgressMonitor monitor) {
    return change;
  }

  private static final class RuleFileChange extends TextFileChange {
    RuleFileChange(String name, IFile file) {
      super(name, file);
    }

    @Override
    protected void commit(IDocument document, IProgressMonitor monitor) throws CoreException {
      RuleFileDescriber.keepEncoding(document);
      super.commit(document, monitor);
    }
  }

  private static Optional<TextChange> changeOf(FileEdits edits) {
    String name = edits.file().name();
    Optional<Path> path = Locations.of(edits.file().uri());
    return path.flatMap(Locations::inProject)
        .<TextChange>map(file -> new RuleFileChange(name, file))
        .or(
            () ->
                path.flatMap(Locations::bufferOf)
                    .map(buffer -> new DocumentChange(name, buffer.getDocument())));
  }
}
