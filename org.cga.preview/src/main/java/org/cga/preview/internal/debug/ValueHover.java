package org.cga.preview.internal.debug;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.ui.editor.HoverNotes;
import org.cga.lang.ui.projects.Locations;
import org.cga.preview.internal.session.DebugState;
import org.cga.preview.internal.session.Pause;
import org.cga.preview.internal.session.TextShift;
import org.cga.runtime.debug.EvaluationException;
import org.cga.runtime.debug.FunctionCall;
import org.cga.runtime.debug.Step;
import org.cga.runtime.resource.SourceSpan;
import org.cga.scene.debug.Origins;
import org.cga.scene.debug.Reason;
import org.cga.scene.debug.Stop;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.PlatformUI;

/** While the debugger rests, tells the value of the name under the mouse. */
public final class ValueHover implements HoverNotes, IAdapterFactory {
  private static final Pattern NAME = Pattern.compile("(?U)[\\p{L}_]\\w*(?:\\.[\\p{L}_]\\w*)*");

  @Override
  public <T> T getAdapter(Object document, Class<T> type) {
    return type.cast(this);
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {HoverNotes.class};
  }

  @Override
  public Optional<String> noteAt(IDocument document, int offset) {
    Optional<Pause> pause = PlatformUI.getWorkbench().getService(DebugState.class).pause();
    Optional<Path> file = Locations.of(document);
    if (pause.isEmpty() || file.isEmpty()) {
      return Optional.empty();
    }
    int derivedAt = TextShift.since(pause.get().derived(), file.get()).toOld(offset);
    return nameAt(document.get(), offset)
        .flatMap(
            name ->
                frameFor(pause.get(), file.get(), derivedAt, name)
                    .flatMap(frame -> describe(name, frame, pause.get().origins())));
  }

  /** The name, with its dots, that holds an offset. */
  public static Optional<String> nameAt(String text, int offset) {
    Matcher name = NAME.matcher(text).region(Lines.start(text, offset), Lines.end(text, offset));
    return name.results()
        .filter(found -> found.start() <= offset && offset < found.end())
        .map(MatchResult::group)
        .findFirst();
  }

  /** In a running rule or function, its shape; elsewhere the current one, but not its variables. */
  private static Optional<Step> frameFor(Pause pause, Path file, int offset, String name) {
    return Stream.concat(Stream.of(pause.frame()), Stop.stackOf(pause.step()).stream())
        .filter(frame -> isIn(frame.span(), file))
        .filter(frame -> definitionOf(frame).filter(code -> covers(code, offset)).isPresent())
        .findFirst()
        .or(
            () ->
                Optional.of(pause.frame())
                    .filter(frame -> isIn(frame.span(), file))
                    .filter(frame -> !frame.variables().containsKey(name)));
  }

  private static Optional<SourceSpan> definitionOf(Step frame) {
    return frame.call().map(FunctionCall::span).or(frame.node()::ruleSpan);
  }

  private static boolean isIn(SourceSpan span, Path file) {
    return Locations.of(span.file().uri()).equals(Optional.of(file));
  }

  private static boolean covers(SourceSpan span, int offset) {
    return span.offset() <= offset && offset < span.offset() + span.length();
  }

  private static Optional<String> describe(String name, Step frame, Origins origins) {
    try {
      Reason reason = Reason.of(frame, name, origins);
      String origin = reason.origin().isEmpty() ? "" : "  (" + reason.origin() + ")";
      return Optional.of(name + " = " + reason.value() + origin)
          .filter(line -> !reason.value().equals(name));
    } catch (EvaluationException noValue) {
      return Optional.empty();
    }
  }
}
