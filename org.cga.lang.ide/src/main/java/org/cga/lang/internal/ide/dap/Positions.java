package org.cga.lang.internal.ide.dap;

import java.nio.file.Path;
import java.util.Objects;
import java.util.OptionalInt;
import org.cga.lang.internal.ide.debug.Stop;
import org.cga.lang.internal.ide.debug.StopPoint;
import org.cga.runtime.SourceSpan;
import org.cga.runtime.debug.Breakpoint;
import org.cga.runtime.debug.Step;
import org.cga.runtime.resource.FolderWorkspace;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.debug.StackFrame;

/** Converts between places in rule files and the way in which the client counts and names them. */
record Positions(int firstLine, int firstColumn) {
  static Positions of(InitializeRequestArguments client) {
    return new Positions(
        Objects.equals(client.getLinesStartAt1(), false) ? 0 : 1,
        Objects.equals(client.getColumnsStartAt1(), false) ? 0 : 1);
  }

  StopPoint stopPoint(Source source, SourceBreakpoint given) {
    Integer column = given.getColumn();
    Breakpoint place =
        new Breakpoint(
            FolderWorkspace.open(Path.of(source.getPath())),
            given.getLine() - firstLine + 1,
            column == null ? OptionalInt.empty() : OptionalInt.of(column - firstColumn + 1));
    return new StopPoint(
        place,
        Objects.requireNonNullElse(given.getCondition(), ""),
        Objects.requireNonNullElse(given.getHitCondition(), ""));
  }

  /** Some clients take zero for no frame. */
  static int frameNumber(Step step) {
    return step.index() + 1;
  }

  StackFrame frame(Step step) {
    StackFrame frame = new StackFrame();
    frame.setId(frameNumber(step));
    frame.setName(Stop.label(step));
    frame.setSource(source(step.span()));
    frame.setLine(step.span().line() - 1 + firstLine);
    frame.setColumn(step.span().column() - 1 + firstColumn);
    return frame;
  }

  void locate(OutputEventArguments output, SourceSpan span) {
    output.setSource(source(span));
    output.setLine(span.line() - 1 + firstLine);
  }

  private static Source source(SourceSpan span) {
    Source source = new Source();
    source.setName(span.file().name());
    source.setPath(Path.of(span.file().uri()).toString());
    return source;
  }
}
