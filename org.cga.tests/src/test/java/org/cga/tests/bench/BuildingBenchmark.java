package org.cga.tests.bench;

import java.io.IOException;
import java.nio.file.Path;
import org.cga.lang.CgaCompiler;
import org.cga.render.scene.Scene;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.resource.FolderWorkspace;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * One detailed building with its tree kept, as the preview derives it. An edit is timed from the
 * changed text to the scene that the renderer takes.
 */
@State(Scope.Benchmark)
public class BuildingBenchmark {
  static final String RULES = "examples/rules/townhouse.cga";
  static final String WINDOW = "Window";
  static final String HEIGHT = "arcadeHeight";

  @Param(RULES)
  public String rules;

  @Param("")
  public String lot;

  /** The rule of a window. */
  @Param(WINDOW)
  public String window;

  /** An attribute that the start rule reads. */
  @Param(HEIGHT)
  public String height;

  private final Generator generator = Generator.builder().threads(1).keepTree(true).build();
  private EditedBuilding building;
  private Program program;
  private InitialShape shape;

  @Setup
  public void read() throws IOException {
    building = new EditedBuilding(rules, lot);
    program =
        new CgaCompiler().compile(FolderWorkspace.open(Path.of(rules))).program().orElseThrow();
    shape = Workloads.shapes(lot).get(0);
  }

  @Benchmark
  public Model derive() {
    return Workloads.sound(generator.generate(program, shape));
  }

  @Benchmark
  public Scene editWindow() {
    return building.editLastNumberOf(window);
  }

  @Benchmark
  public Scene editOpening() {
    return building.editFirstNumberOf(window);
  }

  @Benchmark
  public Scene editHeight() {
    return building.editAttribute(height);
  }
}
