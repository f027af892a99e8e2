package org.cga.tests.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.cga.lang.CgaCompiler;
import org.cga.render.scene.Scene;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One detailed building with its tree kept, as the preview derives it. */
@State(Scope.Benchmark)
public class BuildingBenchmark {
  @Param("examples/rules/townhouse.cga")
  public String rules;

  @Param("")
  public String lot;

  private final CgaCompiler compiler = new CgaCompiler();
  private final Generator generator = Generator.builder().threads(1).keepTree(true).build();
  private Resource file;
  private String text;
  private Program program;
  private InitialShape shape;
  private int edits;

  @Setup
  public void read() throws IOException {
    file = FolderWorkspace.open(Path.of(rules));
    text = DecodedText.of(file.read()).text();
    program = compiler.compile(file).program().orElseThrow();
    shape = Workloads.shapes(lot).get(0);
  }

  @Benchmark
  public Model derive() {
    return Workloads.sound(generator.generate(program, shape));
  }

  /** From changed text to the scene that the renderer takes. */
  @Benchmark
  public Scene edit() {
    String changed = text + "\nconst benchmarkEdit = " + edits++;
    Program edited = compiler.compile(file, Map.of(file.uri(), changed)).program().orElseThrow();
    return Scene.builder(generator.loader())
        .add(Workloads.sound(generator.generate(edited, shape)))
        .build();
  }
}
