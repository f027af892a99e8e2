package org.cga.lang.ide.check;

import java.util.List;
import java.util.stream.Stream;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.validation.Analysis;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.resource.SourceSpan;
import org.cga.scene.compiled.CgbCompiler;

/** The places of a file whose form in a {@code .cgb} is inferred or unknown. */
final class CompiledForms {
  private CompiledForms() {}

  /** None while the file has errors. What an import keeps from compiling is told at the top. */
  static Stream<Problem> in(RuleUnit unit) {
    List<Diagnostic> all = Analysis.of(unit).program().map(CgbCompiler::check).orElse(List.of());
    Stream<Problem> inImports =
        all.stream()
            .filter(found -> !isIn(unit, found) && Code.withId(found.code()) == Code.CGB_UNKNOWN)
            .limit(1)
            .map(found -> new Problem(Code.CGB_UNKNOWN, Span.at(0), inImport(found)));
    return Stream.concat(
        inImports, all.stream().filter(found -> isIn(unit, found)).map(CompiledForms::problemOf));
  }

  private static boolean isIn(RuleUnit unit, Diagnostic found) {
    return found.span().file().uri().equals(unit.file().uri());
  }

  private static String inImport(Diagnostic found) {
    return "In %s, line %d: %s"
        .formatted(found.span().file().name(), found.span().line(), found.message());
  }

  private static Problem problemOf(Diagnostic found) {
    SourceSpan place = found.span();
    return new Problem(
        Code.withId(found.code()),
        new Span(place.offset(), place.offset() + place.length()),
        found.message());
  }
}
