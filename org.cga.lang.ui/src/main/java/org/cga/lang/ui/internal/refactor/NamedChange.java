package org.cga.lang.ui.internal.refactor;

import org.cga.lang.ide.refactor.FileEdits;
import org.cga.lang.ide.refactor.Refactoring;
import org.cga.lang.ide.refactor.RefusedException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;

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
    RefactoringStatus status = new RefactoringStatus();
    try {
      for (FileEdits edits : refactoring.edits(chosenName)) {
        TextChanges.of(edits, status::addFatalError).ifPresent(change::add);
      }
    } catch (RefusedException refused) {
      status.addFatalError(refused.getMessage());
    }
    return status;
  }

  @Override
  public Change createChange(IProgressMonitor monitor) {
    return change;
  }
}
