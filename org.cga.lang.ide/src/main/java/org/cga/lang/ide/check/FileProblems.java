package org.cga.lang.ide.check;

import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.cga.lang.problem.TooComplexException;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.source.SourceText;
import org.cga.lang.validation.Analysis;
import org.cga.runtime.resource.Resource;

/** The problems of a file in source order, with the text that their spans refer to. */
public record FileProblems(SourceText source, List<Problem> problems) {

  public static FileProblems of(Sources sources, Resource file) {
    try {
      return sources.read(file, unit -> of(sources, unit));
    } catch (UncheckedIOException unreadable) {
      return whole(
          file,
          Code.UNREADABLE_FILE,
          "The file cannot be read: " + unreadable.getCause().getMessage() + ".");
    } catch (TooComplexException excess) {
      return whole(file, Code.TOO_COMPLEX, excess.getMessage());
    }
  }

  private static FileProblems of(Sources sources, RuleUnit unit) {
    List<Problem> problems =
        Analysis.of(unit).problemsAndAdvice(() -> sources.isImported(unit.file()));
    return new FileProblems(
        unit.source(),
        Stream.concat(
                problems.stream(),
                sources.marksCompiledForms() ? CompiledForms.in(unit) : Stream.empty())
            .sorted(Comparator.comparingInt(problem -> problem.span().start()))
            .toList());
  }

  private static FileProblems whole(Resource file, Code code, String message) {
    return new FileProblems(
        new SourceText(file, ""), List.of(new Problem(code, Span.at(0), message)));
  }

  /** The problems with fixes that a caret touches, else those that start on its line. */
  public List<Problem> problemsNear(int caret) {
    List<Problem> touched = fixable(span -> span.start() <= caret && caret <= span.end());
    return touched.isEmpty()
        ? fixable(span -> source.lineOf(span.start()) == source.lineOf(caret))
        : touched;
  }

  /** The fixes of a problem that change how the file is stored, and not its text in an editor. */
  public List<Recoding> recodings(Problem problem) {
    return problem.code() == Code.GUESSED_ENCODING ? Recoding.choicesFor(source.file()) : List.of();
  }

  private List<Problem> fixable(Predicate<Span> wanted) {
    return problems.stream()
        .filter(
            problem ->
                !problem.fixes().isEmpty()
                    || problem.code() == Code.GUESSED_ENCODING
                    || problem.code() == Code.IMPORT_NOT_FOUND)
        .filter(problem -> wanted.test(problem.span()))
        .toList();
  }

  /** What to underline: for a problem of no length, the character before it. */
  public Span visibleSpan(Problem problem) {
    Span span = problem.span();
    return span.length() > 0 || span.start() == 0 ? span : new Span(span.start() - 1, span.end());
  }
}
