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
  private final Program program = Workloads.compile(Workloads.FACADE);
  private final List<InitialShape> lots =
      Collections.nCopies(Workloads.FACADE_LOTS, InitialShape.rectangle(30, 20).build());

  @Benchmark
  public double handWritten() {
    return HandWrittenFacade.townArea();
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
