package org.cga.tests.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.cga.formats.packages.RulePackage;
import org.cga.lang.CgaCompiler;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.encode.Export;
import org.cga.runtime.encode.MemoryOutput;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.resolve.MemoryAdaptor;
import org.cga.runtime.resolve.ResolveMap;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Workspace;
import org.cga.tests.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's page on embedding shows code that runs. */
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
  void allJavaOnThePageIsFromThisPackage() throws IOException {
    Path root = Checkout.file("");
    StringBuilder sources = new StringBuilder();
    for (String name : List.of("Town", "AreaEncoder", "EmbeddingTest")) {
      sources.append(
          Files.readString(
              root.resolve(
                  "org.cga.tests/src/test/java/org/cga/tests/embedding/" + name + ".java")));
    }
    String page = Files.readString(root.resolve("docs/embedding.md"));
    assertThat(
            Pattern.compile("(?s)```java(.*?)```")
                .matcher(page)
                .results()
                .map(block -> block.group(1)))
        .isNotEmpty()
        .allSatisfy(block -> assertThat(sources).containsIgnoringWhitespaces(block));
  }
}
