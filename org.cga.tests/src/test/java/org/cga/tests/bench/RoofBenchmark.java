package org.cga.tests.bench;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Hip roofs on many footprints, and on one with very many corners. */
@State(Scope.Benchmark)
public class RoofBenchmark {
  /** If empty, 1,700 random outlines of 12 corners are used. */
  @Param("")
  public String footprints;

  private final Program program = Workloads.compile("Lot --> roofHip(35)");
  private final Generator generator = Generator.builder().threads(1).build();
  private final Random random = new Random(1);
  private final InitialShape jagged = Workloads.star(1000, 200, random);
  private List<InitialShape> shapes;

  @Setup
  public void read() throws IOException {
    shapes =
        footprints.isEmpty()
            ? Stream.generate(() -> Workloads.star(12, 12, random)).limit(1700).toList()
            : Workloads.shapes(footprints);
  }

  @Benchmark
  public void town(Blackhole sink) {
    generator.generate(program, shapes, model -> sink.consume(Workloads.sound(model)));
  }

  @Benchmark
  public Model thousandCorners() {
    return Workloads.sound(generator.generate(program, jagged));
  }
}
