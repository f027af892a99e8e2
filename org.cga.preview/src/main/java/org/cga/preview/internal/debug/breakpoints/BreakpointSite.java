package org.cga.preview.internal.debug.breakpoints;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.problem.Span;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.ui.projects.EditorSources;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.scene.debug.StopSites;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;

/** A place in an editor's present text where a breakpoint is, or can be set. */
record BreakpointSite(IFile file, ITextFileBuffer buffer, int line, Optional<Span> operation) {
  private static final int LONGEST_SUBJECT = 40;

  /**
   * A line; if it has no breakpoint, the one that {@link StopSites} puts in its place.
   *
   * @throws CoreException with a message for the user, if there is no such place
   */
  static BreakpointSite onLine(ITextEditor editor, int line) throws CoreException {
    BreakpointSite given = in(editor, line);
    if (!given.breakpoints().isEmpty()) {
      return given;
    }
    Optional<Integer> site = given.ask(unit -> StopSites.lineFor(unit, line));
    return in(
        editor, site.orElseThrow(() -> refusal("Breakpoints stop in rules and functions only.")));
  }

  /** The operation or successor that the caret is in. */
  static Optional<BreakpointSite> onOperation(ITextEditor editor) throws CoreException {
    ITextSelection caret = (ITextSelection) editor.getSelectionProvider().getSelection();
    BreakpointSite given = in(editor, caret.getStartLine() + 1);
    return given
        .ask(unit -> StopSites.operationAt(unit, caret.getOffset()))
        .map(
            name ->
                new BreakpointSite(
                    given.file,
                    given.buffer,
                    Lines.numberAt(given.text(), name.start()),
                    Optional.of(name)));
  }

  private static BreakpointSite in(ITextEditor editor, int line) throws CoreException {
    Optional<ITextFileBuffer> buffer = RuleFiles.shownIn(editor).flatMap(Locations::bufferOf);
    if (buffer.isPresent() && editor.getEditorInput() instanceof IFileEditorInput input) {
      return new BreakpointSite(input.getFile(), buffer.get(), line, Optional.empty());
    }
    throw refusal("Breakpoints need a rule file that lies in an open project.");
  }

  private static CoreException refusal(String message) {
    return new CoreException(Status.error(message));
  }

  private <T> Optional<T> ask(Function<RuleUnit, Optional<T>> question) {
    return EditorSources.Version.of(buffer.getDocument())
        .flatMap(version -> EditorSources.whileBusy(() -> version.ask(question)))
        .flatMap(answer -> answer);
  }

  /** Those on the operation; for a line, all that lie in it. */
  List<RuleBreakpoint> breakpoints() {
    return WorkspaceBreakpoints.in(Locations.of(file).orElseThrow()).stream()
        .filter(each -> each.offsetIn(buffer).filter(offset -> holds(each, offset)).isPresent())
        .toList();
  }

  private boolean holds(RuleBreakpoint breakpoint, int offset) {
    return operation.isPresent()
        ? breakpoint.isOnOperation() && offset == operation.get().start()
        : Lines.numberAt(text(), offset) == line;
  }

  void toggle() throws CoreException {
    List<RuleBreakpoint> present = breakpoints();
    if (present.isEmpty()) {
      add();
    }
    for (RuleBreakpoint breakpoint : present) {
      breakpoint.delete();
    }
  }

  RuleBreakpoint add() throws CoreException {
    return RuleBreakpoint.add(file, line, subject(), operation);
  }

  private String subject() {
    if (operation.isPresent()) {
      return "at " + text().substring(operation.get().start(), operation.get().end());
    }
    String code =
        text()
            .lines()
            .skip(line - 1L)
            .findFirst()
            .orElse("")
            .replaceAll("-->.*", "")
            .strip()
            .replaceAll("\\s+", " ");
    return code.length() <= LONGEST_SUBJECT ? code : code.substring(0, LONGEST_SUBJECT) + "…";
  }

  private String text() {
    return buffer.getDocument().get();
  }
}
