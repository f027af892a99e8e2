package org.cga.preview.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cga.preview.internal.session.ModelState;
import org.cga.preview.internal.session.Pause;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.resource.SourceSpan;

/**
 * A line of the console.
 *
 * @param severity empty for what a rule printed
 * @param compiling whether the compiler said it of the present text, not the last derivation
 */
record ConsoleLine(
    String text,
    Optional<Diagnostic.Severity> severity,
    Optional<SourceSpan> span,
    Optional<ShapeNode> shape,
    boolean compiling) {

  /** Problems first, so that much printing cannot hide them. */
  static List<ConsoleLine> of(ModelState state) {
    List<ConsoleLine> lines = new ArrayList<>();
    if (state instanceof ModelState.Broken broken) {
      broken.errors().forEach(error -> lines.add(of(error, true)));
    } else if (state instanceof ModelState.Failed failed) {
      lines.add(placeless(failed.reason(), Diagnostic.Severity.ERROR));
    } else if (state instanceof ModelState.Derived derived) {
      derived.model().ruleErrors().forEach(error -> lines.add(of(error, true)));
      derived
          .model()
          .lacks()
          .forEach(lack -> lines.add(placeless(lack, Diagnostic.Severity.ERROR)));
      derived
          .model()
          .notes()
          .forEach(note -> lines.add(placeless(note, Diagnostic.Severity.WARNING)));
      derived.model().diagnostics().forEach(problem -> lines.add(of(problem, false)));
      for (Model model : derived.model().models()) {
        model.printed().forEach(printed -> addPrinted(printed, lines));
      }
    }
    return lines;
  }

  /** What has been printed up to the debugger's pause, and then any problem there. */
  static List<ConsoleLine> of(Pause pause) {
    List<ConsoleLine> lines = new ArrayList<>();
    pause.printed().forEach(printed -> addPrinted(printed, lines));
    if (pause.kind() == Pause.Kind.PROBLEM) {
      lines.add(
          new ConsoleLine(
              pause.message(),
              Optional.of(Diagnostic.Severity.ERROR),
              Optional.of(pause.step().span()),
              Optional.empty(),
              false));
    } else if (pause.kind() == Pause.Kind.FINISHED) {
      pause.model().diagnostics().forEach(problem -> lines.add(of(problem, false)));
    }
    return lines;
  }

  private static ConsoleLine of(Diagnostic problem, boolean compiling) {
    return new ConsoleLine(
        problem.message(),
        Optional.of(problem.severity()),
        Optional.of(problem.span()),
        problem.shape(),
        compiling);
  }

  private static ConsoleLine placeless(String text, Diagnostic.Severity severity) {
    return new ConsoleLine(text, Optional.of(severity), Optional.empty(), Optional.empty(), false);
  }

  private static void addPrinted(Model.Printed printed, List<ConsoleLine> lines) {
    Optional<SourceSpan> span = Optional.of(printed.span());
    for (String line : printed.text().split("\\R", -1)) {
      lines.add(new ConsoleLine(line, Optional.empty(), span, printed.shape(), false));
    }
  }

  boolean contains(String lowerCaseText) {
    return text.toLowerCase(Locale.ROOT).contains(lowerCaseText);
  }
}
