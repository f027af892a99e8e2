package org.cga.tests.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Writer;
import java.lang.System.Logger.Level;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.formats.packages.RulePackage;
import org.cga.lang.CgaCompiler;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Occluder;
import org.cga.runtime.Program;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.encode.Export;
import org.cga.runtime.encode.MemoryOutput;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.log.Log;
import org.cga.runtime.log.LogHandler;
import org.cga.runtime.resolve.MemoryAdaptor;
import org.cga.runtime.resolve.ResolveMap;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Workspace;
import org.cga.tests.Cga;
import org.cga.tests.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's pages on embedding and extending show code that runs. */
class EmbeddingTest {
  private static final String RULES =
      """
      attr height = 1
      Lot --> extrude(height) report("Volume", geometry.volume)
              comp(f) { top : set(material.name, "Green roof") Roof. | side : Wall. }
      """;

  @TempDir Path folder;

  @Test
  void theTownIsWritten() throws IOException {
    Path rules = Files.writeString(folder.resolve("town.cga"), RULES);
    Path lots =
        Files.writeString(
            folder.resolve("lots.obj"), "v 0 0 0\nv 4 0 0\nv 0 0 -3\no corner\nf 1 2 3");
    List<String> log = new ArrayList<>();
    Town.build(rules, lots, folder, log::add);
    assertThat(log).containsExactly("Model of corner with 4 leaves");
    assertThat(Files.readAllLines(folder.resolve("town.csv")))
        .containsExactly("name,failed,Volume", "corner,false,72");
    Asset town =
        ContentLoader.standard().asset(FolderWorkspace.open(folder.resolve("town.glb"))).content();
    assertThat(town.mesh().area()).isCloseTo(6 + 12 * 12, within(1e-4));
  }

  @Test
  void aPackageIsPublishedWithoutItsSource() throws IOException {
    Path rules = Files.writeString(folder.resolve("town.cga"), RULES);
    Program program =
        new CgaCompiler().compile(FolderWorkspace.open(rules)).program().orElseThrow();
    Town.publish(program, folder.resolve("town.rpk"), problem -> {});
    assertThat(RulePackage.open(folder.resolve("town.rpk")).ruleFile().name())
        .isEqualTo("town.cgb");
  }

  @Test
  void anEncoderOfOnesOwnWritesIntoMemory() throws IOException {
    Path rules = Files.writeString(folder.resolve("town.cga"), RULES);
    Program program =
        new CgaCompiler().compile(FolderWorkspace.open(rules)).program().orElseThrow();
    Generator generator = Generator.builder().build();
    List<InitialShape> shapes = List.of(InitialShape.rectangle(100, 50).build());

    MemoryOutput output = new MemoryOutput();
    Export export = Export.of(new AreaEncoder(), output, "town.areas");
    generator.generate(
        program, shapes, List.of(export.withOptions(Map.of("unit", "ha"))), model -> {});
    byte[] table = output.files().get("town.areas");

    assertThat(table).asString(StandardCharsets.UTF_8).isEqualTo("Green_roof 0.5\nMaterial 0.03\n");
  }

  @Test
  void aShapeCanHaveAssetsOfItsOwn() throws IOException {
    Path rules =
        Files.writeString(
            folder.resolve("a.cga"), "Lot --> print(assetInfo(\"/Town/door.glb\", sy))");
    Program program =
        new CgaCompiler().compile(FolderWorkspace.open(rules)).program().orElseThrow();
    byte[] bytes = "v 0 0 0\nv 1 0 0\nv 0 2 0\nf 1 2 3".getBytes(StandardCharsets.UTF_8);

    MemoryAdaptor memory = new MemoryAdaptor();
    Map<String, URI> uris = Map.of("/Town/door.glb", memory.add("upload.obj", bytes));
    ResolveMap map = ResolveMap.of(uris, Extensions.installed().with(memory));
    Workspace assets = map.over(program.file().workspace());
    InitialShape lot = InitialShape.rectangle(30, 20).workspace(assets).build();

    assertThat(Generator.builder().build().generate(program, lot).printed())
        .extracting(Model.Printed::text)
        .containsExactly("2");
  }

  @Test
  void rulesSeeAnOccluder() throws IOException {
    Scratch scratch = new Scratch(folder);
    Path tower = folder.resolve("tower.obj");
    new Cga(folder).generate("Lot --> t(33, 0, 0) extrude(50)", "-o", tower.toString());
    Program program =
        scratch.compile("Lot --> extrude(9) print(minimumDistance(inter, \"landmark\"))");

    Mesh mesh = ContentLoader.standard().asset(FolderWorkspace.open(tower)).content().mesh();
    Generator generator =
        Generator.builder().occluders(List.of(new Occluder(mesh, "landmark"))).build();

    assertThat(generator.generate(program, InitialShape.rectangle(30, 20).build()).printed())
        .extracting(Model.Printed::text)
        .containsExactly("3");
  }

  @Test
  void eachHandlerGetsItsLevelsWhileItIsSubscribed() throws IOException {
    Program program = new Scratch(folder).compile("Lot --> A.");
    Generator generator = Generator.builder().build();
    List<InitialShape> shapes = List.of(InitialShape.rectangle(1, 1).build());
    List<Export> exports = List.of(Export.to(folder.resolve("a.stl")));
    List<Level> levels = new CopyOnWriteArrayList<>();
    Log.Subscription all = Log.subscribe(Level.ALL, (level, message) -> levels.add(level));

    Writer out = Files.newBufferedWriter(folder.resolve("run.log"));
    Log.Subscription log = Log.subscribe(Level.INFO, LogHandler.writingTo(out));
    try (out;
        log) {
      generator.generate(program, shapes, exports, model -> {});
    }

    all.close();
    generator.generate(program, shapes, exports, model -> {});
    assertThat(levels).containsExactly(Level.TRACE, Level.INFO);
    assertThat(folder.resolve("run.log"))
        .content()
        .startsWith("info: wrote a.stl as ")
        .hasLineCount(1);
    assertThat(new Cga(folder).generate("Lot --> A.", "--log", "trace").err())
        .contains("trace: derived ");
    assertThat(new Cga(folder).generate("Lot --> A.", "-o", folder + "/a.stl").err())
        .doesNotContain("info:", "trace:");
  }

  @Test
  void allJavaOnThePagesIsFromThisPackage() throws IOException {
    StringBuilder sources = new StringBuilder();
    try (Stream<Path> files =
        Files.list(Checkout.file("org.cga.tests/src/test/java/org/cga/tests/embedding"))) {
      for (Path file : files.toList()) {
        sources.append(Files.readString(file));
      }
    }
    String page =
        Files.readString(Checkout.file("docs/embedding.md"))
            + Files.readString(Checkout.file("docs/extending.md"));
    assertThat(
            Pattern.compile("(?s)```java(.*?)```")
                .matcher(page)
                .results()
                .map(block -> block.group(1)))
        .isNotEmpty()
        .allSatisfy(block -> assertThat(sources).containsIgnoringWhitespaces(block));
  }
}
