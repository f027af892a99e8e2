package org.cga.preview.internal.debug.breakpoints;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.ui.projects.Locations;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.TextShift;
import org.cga.runtime.resource.Resource;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManager;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;

/**
 * The workspace's breakpoints on rule files. For the UI thread, where the editors' text holds
 * still.
 */
public final class WorkspaceBreakpoints {
  private WorkspaceBreakpoints() {}

  /**
   * Those that are switched on in the files of a model, placed in the text that it was made from.
   */
  public static List<PlacedBreakpoint> placedIn(DerivedModel derived) {
    List<PlacedBreakpoint> placed = new ArrayList<>();
    if (manager().isEnabled()) {
      for (Resource source : derived.program().info().sources()) {
        Locations.of(source.uri()).stream()
            .flatMap(file -> in(file).stream())
            .filter(RuleBreakpoint::isActive)
            .forEach(breakpoint -> place(breakpoint, source, derived).ifPresent(placed::add));
      }
    }
    return placed;
  }

  /** What a breakpoint on the caret's line would be; empty if the model has no such file. */
  public static Optional<PlacedBreakpoint> atCaret(ITextEditor editor, DerivedModel derived)
      throws CoreException {
    ITextSelection caret = (ITextSelection) editor.getSelectionProvider().getSelection();
    BreakpointSite site = BreakpointSite.onLine(editor, caret.getStartLine() + 1);
    Path file = Locations.of(site.file()).orElseThrow();
    String present = site.buffer().getDocument().get();
    int offset = TextShift.since(derived, file).toOld(Lines.startOf(present, site.line()));
    int line = Lines.numberAt(derived.texts().getOrDefault(file, present), offset);
    return derived.program().info().sources().stream()
        .filter(source -> Locations.of(source.uri()).equals(Optional.of(file)))
        .findFirst()
        .map(source -> new PlacedBreakpoint(source, line, Optional.empty(), "", ""));
  }

  static List<RuleBreakpoint> in(Path file) {
    return Stream.of(manager().getBreakpoints(RuleBreakpoint.MODEL_ID))
        .map(RuleBreakpoint.class::cast)
        .filter(each -> Locations.of(each.getMarker().getResource()).equals(Optional.of(file)))
        .toList();
  }

  /** A marker knows only the saved text. An editor knows where edits have moved it. */
  private static Optional<PlacedBreakpoint> place(
      RuleBreakpoint breakpoint, Resource source, DerivedModel derived) {
    Path file = Locations.of(source.uri()).orElseThrow();
    Optional<ITextFileBuffer> buffer = Locations.bufferOf(file);
    if (buffer.isEmpty()) {
      IMarker marker = breakpoint.getMarker();
      return Optional.of(
          placed(
              breakpoint,
              source,
              marker.getAttribute(IMarker.LINE_NUMBER, 0),
              marker.getAttribute(IMarker.CHAR_START, 0)));
    }
    String text = derived.texts().getOrDefault(file, buffer.get().getDocument().get());
    return breakpoint
        .offsetIn(buffer.get())
        .map(TextShift.since(derived, file)::toOld)
        .map(offset -> placed(breakpoint, source, Lines.numberAt(text, offset), offset));
  }

  private static PlacedBreakpoint placed(
      RuleBreakpoint breakpoint, Resource source, int line, int offset) {
    return new PlacedBreakpoint(
        source,
        line,
        breakpoint.isOnOperation() ? Optional.of(offset) : Optional.empty(),
        breakpoint.condition(),
        breakpoint.hitCount());
  }

  private static IBreakpointManager manager() {
    return DebugPlugin.getDefault().getBreakpointManager();
  }
}
