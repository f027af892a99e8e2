package org.cga.lang.internal.lowering;

import java.util.List;
import org.cga.lang.info.Annotations;
import org.cga.lang.info.Describer;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.cga.lang.problem.TooComplexException;
import org.cga.lang.source.Finding;
import org.cga.lang.source.RuleUnit;
import org.cga.runtime.Program;
import org.cga.runtime.link.LinkProblem;
import org.cga.runtime.link.Linker;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.ProgramTree;
import org.cga.runtime.resource.SourceSpan;

/** Files without errors of their own, lowered and then linked in the default style. */
public final class Assembly {
  private final RuleUnit main;
  private final List<CompiledFile> files;
  private final Linker.Result linked;

  public Assembly(RuleUnit main) {
    this.main = main;
    files = Lowering.of(main);
    try {
      linked = Linker.link(files, Annotations.defaultStartRule(main));
    } catch (Linker.TooManyImports excess) {
      throw new TooComplexException(excess.getMessage());
    }
  }

  /** What is wrong only in the way that the files are put together. */
  public List<Finding> findings() {
    return linked.problems().stream().map(this::findingOf).toList();
  }

  private Finding findingOf(LinkProblem found) {
    SourceSpan place = found.span();
    RuleUnit unit =
        main.closure().stream()
            .filter(it -> it.file().equals(place.file()))
            .findFirst()
            .orElseThrow();
    Span span = new Span(place.offset(), place.offset() + place.length());
    return new Finding(
        unit,
        switch (found.kind()) {
          case ARGUMENT_TYPE -> new Problem(Code.ARGUMENT_TYPE, span, found.message());
          case ATTRIBUTE_CYCLE ->
              unit.unlessOlderThan(
                  2023, 0, new Problem(Code.ATTRIBUTE_CYCLE, span, found.message()));
        });
  }

  /** It holds nothing of the files' models. */
  public Program program() {
    return Linker.program(new ProgramTree(files, Describer.describe(main)), linked.ruleset());
  }
}
