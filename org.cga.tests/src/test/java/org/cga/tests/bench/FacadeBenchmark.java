package org.cga.tests.bench;

import java.util.Collections;
import java.util.List;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Program;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** A plain facade on 10,000 lots, against the same shapes made by hand-written Java. */
@State(Scope.Benchmark)
public class FacadeBenchmark {
  private static final int LOTS = 10_000;

  private final Program program = Workloads.compile(Workloads.FACADE);
  private final List<InitialShape> lots =
      Collections.nCopies(LOTS, InitialShape.rectangle(30, 20).build());

  @Benchmark
  public double handWritten() {
    double area = 0;
    for (int lot = 0; lot < LOTS; lot++) {
      for (HandWrittenFacade.Panel leaf : HandWrittenFacade.building(lot * 40.0)) {
        area += leaf.width() * leaf.height();
      }
    }
    return area;
  }

  @Benchmark
  public void oneThread(Blackhole sink) {
    derive(1, sink);
  }

  @Benchmark
  public void twoThreads(Blackhole sink) {
    derive(2, sink);
  }

  private void derive(int threads, Blackhole sink) {
    Generator.builder()
        .threads(threads)
        .build()
        .generate(program, lots, model -> sink.consume(Workloads.sound(model)));
  }
}
