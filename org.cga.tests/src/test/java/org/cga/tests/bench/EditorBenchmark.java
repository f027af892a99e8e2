package org.cga.tests.bench;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cga.lang.ide.assist.Completions;
import org.cga.lang.ide.assist.Proposal;
import org.cga.lang.ide.check.FileProblems;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.problem.Problem;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * What the author waits for after a key in a file of 2,000 lines. Every call has a new text, so it
 * includes parsing all of it.
 */
@State(Scope.Benchmark)
public class EditorBenchmark {
  private static final int LINES = 2000;

  /** Twenty lines. Each section leads on to the next, so that all of the file is in use. */
  private static final String SECTION =
      """
      // The storeys of wing #.
      @Range(min=2, max=6) @Distance
      attr height# = 3.5
      const sill# = height# * 0.25
      bays#(width) = case width < 4 : 1 else : floor(width / 3)

      Wing#(level) -->
          extrude(height# * level)
          comp(f) { side : Facade#(level, scope.sx) | top : Wing@(level + 1) }
      Facade#(level, width) with (count := bays#(width)) -->
          case level == 0 && width > 2 :
              split(x) { ~1 : Wall# | { width / count : Bay#(split.index) }* | ~1 : Wall# }
          else :
              Wall#
      Bay#(index) -->
          split(y) { sill# : Wall# | ~1 : t(0, 0, -0.2) color("#3d5a73") Glass. | 0.3 : Wall# }
      Wall# -->
          setupProjection(0, scope.xy, 2, 1.5) projectUV(0)
          report("Wall", geometry.area) Brick.

      """;

  private final Sources sources = new Sources();
  private final Resource file =
      Workspace.inMemory(Map.of("/Town/main.cga", new byte[0]))
          .find("/Town/main.cga")
          .orElseThrow();
  private final String sections = sections();
  private int keys;

  /** Of a text without errors, which takes longest, since it is compiled too. */
  @Benchmark
  public List<Problem> diagnostics() {
    String text = sections + "start Lot --> Wing0(" + keys++ + ")";
    List<Problem> problems = FileProblems.of(sources.with(file.uri(), text), file).problems();
    if (!problems.isEmpty()) {
      throw new IllegalStateException(problems.get(0).message());
    }
    return problems;
  }

  /** In an unfinished call and before the first letter, where most is offered. */
  @Benchmark
  public List<Proposal> completion() {
    String text = sections + "start Lot --> t(" + keys++ + ", ";
    List<Proposal> proposals =
        sources
            .with(file.uri(), text)
            .read(file, unit -> Completions.at(unit, text.length()))
            .proposals();
    if (proposals.isEmpty()) {
      throw new IllegalStateException("Nothing was offered");
    }
    return proposals;
  }

  private static String sections() {
    int count = LINES / (int) SECTION.lines().count();
    return IntStream.range(0, count)
        .mapToObj(
            number ->
                SECTION
                    .replaceAll("(?<!\")#", String.valueOf(number))
                    .replace("Wing@", "Wing" + (number + 1) % count))
        .collect(Collectors.joining());
  }
}
