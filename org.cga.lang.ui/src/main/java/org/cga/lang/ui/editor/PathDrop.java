package org.cga.lang.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.ide.assets.DroppedPaths;
import org.cga.lang.paths.AssetKind;
import org.cga.lang.ui.projects.EditorSources;
import org.cga.lang.ui.projects.Locations;
import org.cga.runtime.resource.Resource;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.DropTargetListener;
import org.eclipse.swt.graphics.Point;

/**
 * Makes assets that are dropped on the text into their paths. All other drops go their usual way.
 */
final class PathDrop implements DropTargetListener {
  private final RuleEditor editor;
  private final StyledText widget;
  private final List<DropTargetListener> usual;

  private PathDrop(RuleEditor editor, List<DropTargetListener> usual) {
    this.editor = editor;
    this.usual = usual;
    widget = editor.viewer().getTextWidget();
  }

  /** The workbench has one listener for text and for files, which it would open. */
  static void install(RuleEditor editor) {
    if (editor.viewer().getTextWidget().getData(DND.DROP_TARGET_KEY) instanceof DropTarget target
        && Stream.of(target.getDropListeners()).noneMatch(PathDrop.class::isInstance)) {
      List<DropTargetListener> usual = List.of(target.getDropListeners());
      usual.forEach(target::removeDropListener);
      target.addDropListener(new PathDrop(editor, usual));
    }
  }

  @Override
  public void drop(DropTargetEvent event) {
    List<Path> files = filesIn(event.data);
    if (files.isEmpty()
        || !files.stream().allMatch(file -> AssetKind.of(file.toString()).isPresent())) {
      usual.forEach(listener -> listener.drop(event));
      return;
    }
    // The source must not take it for a move, and delete the files.
    event.detail = DND.DROP_COPY;
    int offset =
        editor.viewer().widgetOffset2ModelOffset(offsetAt(widget.toControl(event.x, event.y)));
    widget.getDisplay().asyncExec(() -> editor.insertPaths(files, offset));
  }

  static void insert(
      RuleEditor editor, EditorSources.Version version, List<Path> files, int offset) {
    Resource ruleFile = version.file();
    List<Resource> assets =
        files.stream().flatMap(file -> DroppedPaths.reach(ruleFile, file).stream()).toList();
    editor.getSite().getPage().activate(editor);
    if (assets.size() < files.size()) {
      editor.tell("Rules read only their project and its libraries. Copy the file there first.");
      return;
    }
    EditorSources.whileBusy(
            () -> version.ask(unit -> Optional.of(DroppedPaths.at(unit, offset, assets))))
        .flatMap(edit -> edit)
        .filter(edit -> editor.version().equals(Optional.of(version)))
        .ifPresent(
            edit -> {
              editor.apply(List.of(edit));
              editor.selectAndReveal(edit.span().start() + edit.replacement().length(), 0);
            });
  }

  /** Beside a line, its end. */
  private int offsetAt(Point point) {
    int offset = widget.getOffsetAtPoint(point);
    int line = widget.getLineIndex(point.y);
    return offset >= 0 ? offset : widget.getOffsetAtLine(line) + widget.getLine(line).length();
  }

  private static List<Path> filesIn(Object data) {
    if (data instanceof String[] names) {
      return Stream.of(names).map(Path::of).toList();
    }
    return data instanceof IResource[] resources
        ? Stream.of(resources).flatMap(resource -> Locations.of(resource).stream()).toList()
        : List.of();
  }

  /** The caret shows where a path would go. */
  @Override
  public void dragOver(DropTargetEvent event) {
    usual.forEach(listener -> listener.dragOver(event));
    event.feedback |= DND.FEEDBACK_SELECT | DND.FEEDBACK_SCROLL;
  }

  @Override
  public void dragEnter(DropTargetEvent event) {
    usual.forEach(listener -> listener.dragEnter(event));
  }

  @Override
  public void dragLeave(DropTargetEvent event) {
    usual.forEach(listener -> listener.dragLeave(event));
  }

  @Override
  public void dragOperationChanged(DropTargetEvent event) {
    usual.forEach(listener -> listener.dragOperationChanged(event));
  }

  @Override
  public void dropAccept(DropTargetEvent event) {
    usual.forEach(listener -> listener.dropAccept(event));
  }
}
