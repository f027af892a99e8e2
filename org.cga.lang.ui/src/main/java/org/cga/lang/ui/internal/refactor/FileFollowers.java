package org.cga.lang.ui.internal.refactor;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.cga.lang.ide.move.MovePlan;
import org.cga.lang.ide.refactor.FileEdits;
import org.cga.lang.ui.projects.EditedWorkspace;
import org.cga.lang.ui.projects.EditorSources;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.runtime.resource.Workspace;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.ISharableParticipant;
import org.eclipse.ltk.core.refactoring.participants.MoveArguments;
import org.eclipse.ltk.core.refactoring.participants.MoveParticipant;
import org.eclipse.ltk.core.refactoring.participants.RefactoringArguments;
import org.eclipse.ltk.core.refactoring.participants.RenameParticipant;
import org.eclipse.ltk.core.refactoring.resource.MoveResourceChange;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceChange;

/** Joins Eclipse's renaming and moving of files and folders, so that what names them follows. */
public final class FileFollowers {
  private static final String NAME = "Update CGA paths";

  private final Map<Path, Path> moves = new LinkedHashMap<>();
  private final CompositeChange before = new CompositeChange(NAME);
  private final CompositeChange after = new CompositeChange("Move CGA settings");

  private FileFollowers() {}

  private void note(Object element, IContainer destination, String name) {
    Locations.of((IResource) element)
        .ifPresent(
            from ->
                Locations.of(destination)
                    .ifPresent(folder -> moves.put(from, folder.resolve(name))));
  }

  private RefactoringStatus check() {
    RefactoringStatus status = new RefactoringStatus();
    before.clear();
    after.clear();
    if (moves.isEmpty() || RuleFiles.inWorkspace().isEmpty()) {
      return status;
    }
    Workspace workspace =
        EditedWorkspace.open(MovePlan.fileAt(moves.keySet().iterator().next())).workspace();
    MovePlan plan = MovePlan.of(EditorSources.shared(), workspace, moves);
    plan.warnings().forEach(status::addWarning);
    for (FileEdits edits : plan.edits()) {
      try {
        TextChanges.of(edits, status::addWarning).ifPresent(before::add);
      } catch (CoreException unreadable) {
        status.addWarning(unreadable.getMessage());
      }
    }
    plan.companions()
        .forEach(
            (from, to) ->
                changeOf(from, to)
                    .ifPresentOrElse(
                        after::add,
                        () ->
                            status.addWarning(
                                from
                                    + " stays: Eclipse has not seen it yet. Refresh the project.")));
    return status;
  }

  /** One command either renames or moves. */
  private static Optional<Change> changeOf(Path from, Path to) {
    return Locations.inProject(from)
        .filter(IFile::exists)
        .flatMap(
            file ->
                from.getParent().equals(to.getParent())
                    ? Optional.of(
                        new RenameResourceChange(file.getFullPath(), to.getFileName().toString()))
                    : Locations.inProject(to)
                        .map(target -> new MoveResourceChange(file, target.getParent())));
  }

  private static Change unlessEmpty(CompositeChange change) {
    return change.getChildren().length == 0 ? null : change;
  }

  /** For F2. A project that lies outside Eclipse's workspace folder keeps its folder's name. */
  public static final class Renaming extends RenameParticipant {
    private final FileFollowers followers = new FileFollowers();

    @Override
    protected boolean initialize(Object element) {
      IResource resource = (IResource) element;
      IContainer parent = resource.getParent();
      if (Locations.of(resource).map(Path::getParent).equals(Locations.of(parent))) {
        followers.note(element, parent, getArguments().getNewName());
      }
      return true;
    }

    @Override
    public String getName() {
      return NAME;
    }

    @Override
    public RefactoringStatus checkConditions(
        IProgressMonitor monitor, CheckConditionsContext context) {
      return followers.check();
    }

    @Override
    public Change createPreChange(IProgressMonitor monitor) {
      return unlessEmpty(followers.before);
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
      return unlessEmpty(followers.after);
    }
  }

  /** For Move and for dragging. One serves all selected files, since they may name each other. */
  public static final class Moving extends MoveParticipant implements ISharableParticipant {
    private final FileFollowers followers = new FileFollowers();

    @Override
    protected boolean initialize(Object element) {
      addElement(element, getArguments());
      return true;
    }

    @Override
    public void addElement(Object element, RefactoringArguments arguments) {
      if (arguments instanceof MoveArguments move
          && move.getDestination() instanceof IContainer folder
          && !((IResource) element).isLinked()) {
        followers.note(element, folder, ((IResource) element).getName());
      }
    }

    @Override
    public String getName() {
      return NAME;
    }

    @Override
    public RefactoringStatus checkConditions(
        IProgressMonitor monitor, CheckConditionsContext context) {
      return followers.check();
    }

    @Override
    public Change createPreChange(IProgressMonitor monitor) {
      return unlessEmpty(followers.before);
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
      return unlessEmpty(followers.after);
    }
  }
}
