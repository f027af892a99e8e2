package org.cga.lang.ide.dap;

import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.cga.lang.ide.sources.FileUris;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.source.RuleUnit;
import org.cga.runtime.debug.Breakpoint;
import org.cga.runtime.debug.Step;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;
import org.cga.scene.debug.Stop;
import org.cga.scene.debug.StopPoint;
import org.cga.scene.debug.StopSites;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArgumentsPathFormat;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.debug.StackFrame;

/** Converts between places in rule files and the way in which the client counts and names them. */
record Positions(int firstLine, int firstColumn, boolean takesUris) {
  static Positions of(InitializeRequestArguments client) {
    return new Positions(
        Objects.equals(client.getLinesStartAt1(), false) ? 0 : 1,
        Objects.equals(client.getColumnsStartAt1(), false) ? 0 : 1,
        Objects.equals(client.getPathFormat(), InitializeRequestArgumentsPathFormat.URI));
  }

  /** Empty for a source that is only a reference. */
  static Optional<Path> pathOf(Source source) {
    try {
      return Optional.ofNullable(source).map(Source::getPath).map(Positions::pathOf);
    } catch (InvalidPathException noPath) {
      return Optional.empty();
    }
  }

  static Path pathOf(String pathOrUri) {
    return FileUris.pathOf(pathOrUri).orElseGet(() -> Path.of(pathOrUri));
  }

  /**
   * The breakpoint, moved to where it can stop.
   *
   * @throws IllegalArgumentException with a message for the user, if it cannot
   */
  StopPoint stopPoint(Sources sources, Resource file, SourceBreakpoint given) {
    Breakpoint place =
        sources
            .tryToRead(file, unit -> placeOf(given, unit))
            .orElseThrow(() -> new IllegalArgumentException("The file cannot be read."))
            .orElseThrow(
                () ->
                    new IllegalArgumentException("Breakpoints stop in rules and functions only."));
    return new StopPoint(
        place,
        Objects.requireNonNullElse(given.getCondition(), ""),
        Objects.requireNonNullElse(given.getHitCondition(), ""));
  }

  private Optional<Breakpoint> placeOf(SourceBreakpoint given, RuleUnit unit) {
    int line = given.getLine() - firstLine + 1;
    int lineStart = Lines.startOf(unit.source().text(), line);
    return Optional.ofNullable(given.getColumn())
        .flatMap(column -> StopSites.operationAt(unit, lineStart + column - firstColumn))
        .map(unit.source()::locate)
        .map(name -> new Breakpoint(unit.file(), name.line(), OptionalInt.of(name.column())))
        .or(() -> StopSites.lineFor(unit, line).map(site -> Breakpoint.onLine(unit.file(), site)));
  }

  void locate(org.eclipse.lsp4j.debug.Breakpoint receipt, Breakpoint place) {
    receipt.setLine(place.line() - 1 + firstLine);
    place.column().ifPresent(column -> receipt.setColumn(column - 1 + firstColumn));
  }

  /** Some clients take zero for no frame. */
  static int frameNumber(Step step) {
    return step.position() + 1;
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

  private Source source(SourceSpan span) {
    Source source = new Source();
    source.setName(span.file().name());
    URI uri = span.file().uri();
    source.setPath(takesUris ? uri.toString() : Path.of(uri).toString());
    return source;
  }
}
