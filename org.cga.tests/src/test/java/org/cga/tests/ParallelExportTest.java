package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.lang.CgaCompiler;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.encode.Addition;
import org.cga.runtime.encode.Export;
import org.cga.runtime.encode.Exporter;
import org.cga.runtime.encode.IndexedMesh;
import org.cga.runtime.encode.MemoryOutput;
import org.cga.runtime.encode.Preparation;
import org.cga.runtime.encode.Preparator;
import org.cga.runtime.encode.Spooling;
import org.cga.runtime.encode.UniqueNames;
import org.cga.runtime.resource.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An export gives the same files however a host spreads its work over threads and memory. */
class ParallelExportTest {
  /**
   * Which posts are instances, and at which size their mesh is written, depends on earlier lots.
   */
  private static final Program POSTS =
      compile(
          """
          Lot --> [ extrude(rand(3, 9)) color(floor(rand(3)) / 2, 0, 1) House. ] Post Second
          Second --> 30% : Post else : NIL
          Post --> s(rand(1, 2), 3, 1) primitiveCylinder(12 + floor(rand(6))) color(floor(rand(2)), 1, 0) X.
          """);

  private static final List<InitialShape> LOTS =
      IntStream.range(0, 12)
          .mapToObj(lot -> InitialShape.rectangle(9, 7).seed(lot).build())
          .toList();

  private static Program compile(String rules) {
    Workspace files =
        Workspace.inMemory(Map.of("/a/a.cga", rules.getBytes(StandardCharsets.UTF_8)));
    return new CgaCompiler().compile(files.find("/a/a.cga").orElseThrow()).program().orElseThrow();
  }

  private static List<Export> allFormats(MemoryOutput output) {
    Stream<Export> merged =
        Stream.of("glb", "obj", "dae", "fbx", "stl", "usda", "wrl", "csv")
            .map(format -> Export.to(output, "a." + format));
    Export apart = Export.to(output, "b.glb").withOptions(Map.of("merge-by-material", "false"));
    return Stream.concat(merged, Stream.of(apart)).toList();
  }

  private static Map<String, byte[]> written(Generator.Builder generator) throws IOException {
    MemoryOutput output = new MemoryOutput();
    generator.build().generate(POSTS, LOTS, allFormats(output), model -> {});
    return output.files();
  }

  private static void assertSameFiles(Map<String, byte[]> found, Map<String, byte[]> expected) {
    assertThat(found.keySet()).contains("a.glb").isEqualTo(expected.keySet());
    found.forEach((name, bytes) -> assertThat(bytes).as(name).isEqualTo(expected.get(name)));
  }

  @Test
  void theNumberOfThreadsChangesNoByte() throws IOException {
    assertSameFiles(
        written(Generator.builder().threads(4)),
        written(Generator.builder().threads(1).modelsAhead(1)));
  }

  @Test
  void theOrderInWhichModelsArePreparedChangesNoByte() throws IOException {
    Map<String, byte[]> expected = written(Generator.builder().threads(1));
    Generator generator = Generator.builder().build();
    List<Model> models = new ArrayList<>();
    generator.generate(POSTS, LOTS, models::add);
    List<Integer> order = new ArrayList<>(IntStream.range(0, models.size()).boxed().toList());
    for (int seed = 0; seed < 4; seed++) {
      Collections.shuffle(order, new Random(seed));
      MemoryOutput output = new MemoryOutput();
      try (Exporter exporter = Exporter.start(allFormats(output), generator.loader(), any -> {})) {
        Addition[] additions = new Addition[models.size()];
        order.forEach(position -> additions[position] = exporter.prepare(models.get(position)));
        for (Addition addition : additions) {
          addition.append();
        }
        assertThat(exporter.finish()).isTrue();
      }
      assertSameFiles(output.files(), expected);
    }
  }

  @Test
  void aHostLimitsTheModelsThatAreHeld() {
    AtomicInteger held = new AtomicInteger();
    Iterable<InitialShape> counted =
        () ->
            LOTS.stream()
                .map(
                    lot -> {
                      held.incrementAndGet();
                      return lot;
                    })
                .iterator();
    List<Integer> counts = new ArrayList<>();
    Generator generator = Generator.builder().threads(2).modelsAhead(3).build();
    generator.generate(POSTS, counted, model -> counts.add(held.getAndDecrement()));

    assertThat(Collections.max(counts)).isEqualTo(3);
  }

  @Test
  void aHostSaysWhereSectionsWait(@TempDir Path folder) throws IOException {
    MemoryOutput output = new MemoryOutput();
    Generator generator = Generator.builder().build();
    List<Export> onDisk =
        allFormats(output).stream().map(it -> it.withSpooling(new Spooling(0, folder))).toList();
    generator.generate(POSTS, LOTS, onDisk, model -> {});

    assertSameFiles(output.files(), written(Generator.builder()));
    assertThat(folder).isEmptyDirectory();
    Export nowhere =
        Export.to(new MemoryOutput(), "a.glb")
            .withSpooling(new Spooling(0, folder.resolve("gone")));
    assertThatThrownBy(() -> generator.generate(POSTS, LOTS, List.of(nowhere), model -> {}))
        .hasMessageContaining("gone cannot be written");
  }

  @Test
  void cornersShareAWedgeJustIfTheyAgreeHoweverManyMeetInAVertex() {
    Program cone =
        compile("Lot --> s(9, 9, 9) primitiveCone(40) setNormals(hard) deleteUV(0) Cone. Cone.");
    Model model = Generator.builder().build().generate(cone, LOTS.get(0));
    Preparator preparator =
        new Preparator(Preparation.DEFAULT, new UniqueNames(name -> name), any -> {});

    IndexedMesh mesh =
        preparator.prepare(model).instances().get(0).prototype().parts().get(0).indexed();

    assertThat(mesh.vertexCount()).isEqualTo(40 + 1);
    assertThat(mesh.wedgeCount()).as("three for each side, and the base").isEqualTo(3 * 40 + 40);
    assertThat(mesh.ringCount()).as("of both cones").isEqualTo(2 * (40 + 38));
  }

  @ParameterizedTest
  @ValueSource(strings = {"setNormals(soft)", "setNormals(auto)", "softenNormals(50)"})
  void treesOfOneFormStayInstancesWithNewNormals(String shading) throws IOException {
    Program trees =
        compile(
            """
            Lot --> scatter(surface, 50, uniform) { Tree(rand(0.7, 1.3)) }
            Tree(size) --> s(3 * size, 4 * size, 3 * size) primitiveSphere(8, 6)
            """
                + shading);
    MemoryOutput output = new MemoryOutput();
    List<Export> exports = List.of(Export.to(output, "a.gltf"));
    Generator.builder().build().generate(trees, LOTS.subList(0, 1), exports, model -> {});

    JsonObject gltf =
        JsonParser.parseString(new String(output.files().get("a.gltf"), StandardCharsets.UTF_8))
            .getAsJsonObject();
    assertThat(gltf.getAsJsonArray("meshes")).hasSize(1);
    assertThat(gltf.getAsJsonArray("nodes")).hasSize(1 + 50);
  }
}
