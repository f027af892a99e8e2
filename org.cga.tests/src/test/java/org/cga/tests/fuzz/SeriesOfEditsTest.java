package org.cga.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.runtime.EarlierModels;
import org.cga.runtime.Flaw;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Limits;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.encode.Export;
import org.cga.runtime.encode.MemoryOutput;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.value.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** After any series of edits, what builds on the earlier models is what a fresh run gives. */
class SeriesOfEditsTest {
  private static final int SERIES = Integer.getInteger("cga.rounds", 6);
  private static final int EDITS = 25;
  private static final Limits LIMITS = Limits.DEFAULT.withShapes(1500).withMeshSize(3000);

  private final CgaCompiler compiler = new CgaCompiler();
  private int soundModels;
  private int leaves;
  private int keptLeaves;

  /** The models of a project, and the bytes of their export. */
  private record Run(List<Model> models, Map<String, String> files) {}

  @Test
  void everyStepEqualsAFreshRun(@TempDir Path scratch) throws IOException {
    for (int seed = 0; seed < SERIES; seed++) {
      follow(new EditedProject(scratch.resolve("p" + seed), new Random(seed)), seed);
    }
    assertThat(soundModels).as("models without errors").isGreaterThan(SERIES * EDITS);
    assertThat(keptLeaves).as("leaves that were taken over").isGreaterThan(leaves / 4);
  }

  private void follow(EditedProject project, int seed) throws IOException {
    Generator reusing = builder().threads(2).reusing(new EarlierModels()).build();
    Run earlier = new Run(List.of(), Map.of());
    for (int edit = 0; edit < EDITS; edit++) {
      Compilation compiled = compiler.compile(project.main());
      if (compiled.program().isPresent()) {
        Run run = run(reusing, compiled.program().get(), project);
        Program anew = new CgaCompiler().compile(project.main()).program().orElseThrow();
        Run fresh = run(builder().build(), anew, project);
        String where = "seed " + seed + ", edit " + edit + ": " + project;
        assertThat(compiled.program().get().tree()).as(where).isEqualTo(anew.tree());
        assertSameLines(describe(run), describe(fresh), where);
        assertThat(run.files.equals(fresh.files)).as(where).isTrue();
        count(earlier, run);
        earlier = run;
      }
      project.edit();
    }
  }

  @Test
  void anEditOfOneRuleKeepsTheGeometryOfTheOthersAndMovesTheirSpans() {
    String text =
        """
        attr height = 9
        attr depth = 1
        Lot --> extrude(height) comp(f) { front : Front | top : Roof }
        Front --> extrude(depth)
        Roof --> case touches() : NIL else : roofHip(30) Tiles.
        """;
    Resource file =
        Workspace.inMemory(Map.of("/p/a.cga", new byte[0])).find("/p/a.cga").orElseThrow();
    Generator generator = builder().reusing(new EarlierModels()).build();
    InitialShape lot = InitialShape.rectangle(9, 7).build();
    Function<String, Program> compile =
        source -> compiler.compile(file, Map.of(file.uri(), source)).program().orElseThrow();
    Model first = generator.generate(compile.apply(text), lot);

    String edited = text.replace("extrude(depth)", "\n  extrude(depth * 2)");
    Program program = compile.apply(edited);
    Model second = generator.generate(program, lot);
    assertThat(leaf(second, "Front").scopeSize().y()).isCloseTo(2, within(1e-9));
    assertThat(leaf(second, "Tiles").mesh()).isSameAs(leaf(first, "Tiles").mesh());
    assertThat(leaf(second, "Tiles").span().offset()).isEqualTo(edited.indexOf("Tiles."));
    assertThat(leaf(first, "Tiles").span().offset()).isEqualTo(text.indexOf("Tiles."));

    Model third =
        generator.generate(program, lot.toBuilder().attribute("depth", Value.of(3)).build());
    assertThat(leaf(third, "Front").scopeSize().y()).isCloseTo(6, within(1e-9));
    assertThat(leaf(third, "Tiles").mesh()).isSameAs(leaf(second, "Tiles").mesh());
    assertThat(leaf(third, "Tiles").attributes()).containsEntry("depth", Value.of(3));
  }

  private static ShapeNode leaf(Model model, String symbol) {
    return model.leaves().stream()
        .filter(it -> it.symbol().equals(symbol))
        .findFirst()
        .orElseThrow();
  }

  private static Generator.Builder builder() {
    return Generator.builder().threads(1).keepTree(true).limits(LIMITS);
  }

  private static Run run(Generator generator, Program program, EditedProject project)
      throws IOException {
    MemoryOutput output = new MemoryOutput();
    List<Model> models = new ArrayList<>();
    generator.generate(
        program,
        project.lots(),
        List.of(Export.to(output, "model.glb").accepting(Set.of(Flaw.values()))),
        new GenerationListener() {
          @Override
          public void onModel(Model model) {
            models.add(model);
          }

          @Override
          public void onExportWarning(String message) {
            // Missing files are among the edits.
          }
        });
    Map<String, String> files = new HashMap<>();
    output
        .files()
        .forEach((name, bytes) -> files.put(name, new String(bytes, StandardCharsets.ISO_8859_1)));
    return new Run(models, files);
  }

  private void count(Run earlier, Run run) {
    Set<Mesh> known = new HashSet<>();
    earlier.models.forEach(model -> model.leaves().forEach(leaf -> known.add(leaf.mesh())));
    for (Model model : run.models) {
      soundModels += model.failed() ? 0 : 1;
      for (ShapeNode leaf : model.leaves()) {
        // An asset's mesh would be the same in any run.
        if (leaf.mesh().faces().size() == 1 && leaf.mesh().positions().size() == 4) {
          leaves++;
          keptLeaves += known.contains(leaf.mesh()) ? 1 : 0;
        }
      }
    }
  }

  private static void assertSameLines(List<List<?>> lines, List<List<?>> expected, String where) {
    for (int index = 0; index < Math.min(lines.size(), expected.size()); index++) {
      if (!lines.get(index).equals(expected.get(index))) {
        throw new AssertionError(
            where + "\n" + lines.get(index) + "\nis not\n" + expected.get(index));
      }
    }
    assertThat(lines.size()).as(where).isEqualTo(expected.size());
  }

  /** All that a caller can learn of the models, as values. */
  private static List<List<?>> describe(Run run) {
    List<List<?>> lines = new ArrayList<>();
    for (Model model : run.models) {
      lines.add(
          List.of(model.origin(), model.attributes(), List.copyOf(model.reports().entrySet())));
      model
          .printed()
          .forEach(
              it ->
                  lines.add(
                      List.of(it.text(), it.span(), it.shape().map(SeriesOfEditsTest::pathOf))));
      model
          .diagnostics()
          .forEach(
              it ->
                  lines.add(
                      List.of(
                          it.toString(),
                          it.span(),
                          it.ruleChain(),
                          it.shape().map(SeriesOfEditsTest::pathOf))));
      lines.add(model.leaves().stream().map(SeriesOfEditsTest::pathOf).toList());
      Deque<ShapeNode> waiting = new ArrayDeque<>(model.tree().stream().toList());
      while (!waiting.isEmpty()) {
        ShapeNode node = waiting.remove();
        lines.add(
            List.of(
                node.symbol(),
                node.span(),
                node.ruleSpan(),
                node.parameters(),
                node.attributes(),
                node.transform(),
                node.pivot(),
                node.material(),
                node.mesh().positions(),
                node.mesh().faces(),
                node.children().size()));
        waiting.addAll(node.children());
      }
    }
    return lines;
  }

  private static List<Integer> pathOf(ShapeNode node) {
    List<Integer> path = new ArrayList<>();
    for (ShapeNode at = node; at.parent().isPresent(); at = at.parent().get()) {
      path.add(at.parent().get().children().indexOf(at));
    }
    return path;
  }
}
