package org.cga.tests.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cga.formats.tree.ShapeTreeFile;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.builtin.material.MaterialTable;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.encode.Export;
import org.cga.runtime.encode.Exporter;
import org.cga.runtime.encode.MemoryOutput;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.resource.Workspace;
import org.cga.tests.Cga;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shape trees are written with their geometry, and read back without their rules. */
class ShapeTreeFileTest {
  private static final String RULES =
      """
      attr height = 4
      attr table = [1, 2; 3, 1/0]
      Lot --> print("häuschen") report("Area", geometry.area) report("Use", "shop")
              [ offset(-1) comp(f) { border = Ring } ] extrude(height) tag("mass") Mass(0/0, ["a"], true)
      Ring --> cleanupGeometry(edges, 0.1) Yard. comp(e) { 0 : Edge. } comp(v) { 0 : Point. }
      Mass(odd, names, flag) --> comp(f) { top : set(height, 9) Roof | side : Wall | bottom : NIL }
      Roof --> primitiveSphere(5, 4) setNormals(soft) color(0.1, 0.2, 0.3) texture("builtin:default")
      Wall --> setupProjection(0, scope.xy, 2, 2) projectUV(0) texture("wall.png")
               set(material.colormap.rw, 30) split(x) { ~3 : Panel. }*
      """;

  /** Version 1, as the manual describes it: a triangle, doubled in size, below one root. */
  private static final String VERSION_1 =
      """
      {"records": [
      {"source": {"path": "/Town/a.cga"}},
      {"attributes": {"height": 4}},
      {"material": {"color.r": 0.5}},
      {"mesh": {"positions": [0,0,0, 1,0,0, 0,1,0], "faces": [{"vertices": [0,1,2]}]}},
      {"shape": {"symbol": "Lot", "leaf": false, "span": [0,1,1,0,3], "attributes": 0, "mesh": 0, "material": 0,
        "transform": [1,0,0, 0,1,0, 0,0,1, 0,0,0], "pivot": [1,0,0, 0,1,0, 0,0,1, 0,0,0],
        "scope": [1,0,0, 0,1,0, 0,0,1, 0,0,0], "size": [1,1,0]}},
      {"shape": {"symbol": "Sail", "parent": 0, "leaf": true, "span": [0,1,9,8,4], "attributes": 0, "mesh": 0, "material": 0,
        "transform": [2,0,0, 0,2,0, 0,0,1, 0,0,0], "pivot": [1,0,0, 0,1,0, 0,0,1, 0,0,0],
        "scope": [1,0,0, 0,1,0, 0,0,1, 0,0,0], "size": [2,2,0]}},
      {"model": {"initialShape": {"name": "lot", "style": "Default", "seed": -3, "attributes": 0, "mesh": 0},
        "origin": [5,0,0], "root": 0, "leaves": [1], "attributes": 0, "reports": {}, "printed": [], "diagnostics": []}}
      ], "version": 1, "format": "cga-shape-tree"}
      """;

  @TempDir Path folder;

  private List<Model> read(String text) throws IOException {
    List<Model> models = new ArrayList<>();
    ShapeTreeFile.read(
        FolderWorkspace.open(Files.writeString(folder.resolve("a.cgatree"), text)), models::add);
    return models;
  }

  @Test
  void modelsComeBackWholeAndGiveTheSameFiles() throws IOException {
    Path image = new Scratch(folder).paint("wall.png", Scratch.RED);
    Program program = new Scratch(folder).compile(RULES);
    Generator generator = Generator.builder().build();
    List<InitialShape> shapes =
        List.of(
            InitialShape.rectangle(9, 6).id("7").seed(-5).build(),
            InitialShape.rectangle(6, 6).name("b").build());
    MemoryOutput first = new MemoryOutput();
    List<Model> derived = new ArrayList<>();
    generator.generate(
        program,
        shapes,
        List.of(
            Export.to(first, "a.glb"), Export.to(first, "a.json"), Export.to(first, "a.cgatree")),
        derived::add);

    Path file = folder.resolve("town.cgatree");
    generator.generate(program, shapes, List.of(Export.to(file)), model -> {});
    List<Model> models = new ArrayList<>();
    ShapeTreeFile.read(FolderWorkspace.open(file), models::add);

    Files.delete(image);
    assertThat(models).hasSize(2).noneMatch(Model::failed);
    assertThat(models.get(0).initialShape().isSameAs(shapes.get(0))).isTrue();
    assertThat(models.get(0).printed().get(0).text()).isEqualTo("häuschen");
    assertThat(models.get(0).reports().get("Area").numbers().orElseThrow().sum()).isEqualTo(54);
    assertAlike(models.get(0).tree().orElseThrow(), derived.get(0).tree().orElseThrow());
    MemoryOutput again = new MemoryOutput();
    List<Export> exports =
        first.files().keySet().stream().map(name -> Export.to(again, name)).toList();
    try (Exporter exporter = Exporter.start(exports, ContentLoader.standard(), warning -> {})) {
      for (Model model : models) {
        exporter.add(model);
      }
      exporter.finish();
    }
    first
        .files()
        .forEach((name, bytes) -> assertThat(again.files().get(name)).as(name).isEqualTo(bytes));
  }

  private static void assertAlike(ShapeNode read, ShapeNode derived) {
    Function<ShapeNode, List<Object>> facts =
        shape ->
            List.of(
                shape.symbol(),
                shape.isLeaf(),
                shape.span().line(),
                shape.span().column(),
                shape.span().file().path(),
                shape.ruleSpan().map(SourceSpan::offset),
                shape.parameters(),
                shape.attributes(),
                shape.transform(),
                shape.pivot(),
                shape.scope(),
                shape.scopeSize(),
                shape.children().size(),
                MaterialTable.of(shape.material(), true));
    assertThat(facts.apply(read)).isEqualTo(facts.apply(derived));
    assertThat(read.mesh().isSameAs(derived.mesh())).as(read.symbol()).isTrue();
    for (int index = 0; index < read.children().size(); index++) {
      assertThat(read.children().get(index).parent()).contains(read);
      assertAlike(read.children().get(index), derived.children().get(index));
    }
  }

  @Test
  void theCommandLineKeepsThePlaceOnEarthAndTheFailures() throws IOException {
    Cga cga = new Cga(folder);
    String lot =
        "{\"type\":\"Feature\",\"properties\":{\"h\":%s},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[25,60],[25.001,60],[25,60.001],[25,60]]]}}";
    String lots =
        cga.write(
            "lots.geojson",
            "{\"type\":\"FeatureCollection\",\"features\":["
                + lot.formatted("3")
                + ","
                + lot.formatted("\"tall\"")
                + "]}");
    cga.generate(
        "attr h = 1\nLot --> extrude(h) Mass\nMass --> Done.",
        "--shapes",
        lots,
        "-o",
        cga.path("b.cgatree"));
    List<Model> models = read(Files.readString(folder.resolve("b.cgatree")));
    assertThat(models).extracting(Model::failed).containsExactly(false, true);
    Model house = models.get(0);
    assertThat(house.leaves().get(0).parent().orElseThrow().symbol()).isEqualTo("Mass");
    Vec2 place =
        house
            .initialShape()
            .georeference()
            .orElseThrow()
            .toLongitudeLatitude(house.origin())
            .orElseThrow();
    assertThat(place.distanceTo(new Vec2(25, 60))).isLessThan(0.002);
  }

  @Test
  void versionOneIsRead() throws IOException {
    Model model = read(VERSION_1).get(0);
    ShapeNode sail = model.leaves().get(0);
    assertThat(model.tree().orElseThrow().children()).containsExactly(sail);
    assertThat(sail.mesh().transformed(sail.transform()).area()).isEqualTo(2);
    assertThat(sail.span()).hasToString("/Town/a.cga:1:9");
    assertThat(sail.material().get(MaterialNumber.COLOR_R)).isEqualTo(0.5);
  }

  @Test
  void damageIsNamedWithItsPlace() {
    Map.of(
            VERSION_1.replace("\"version\": 1", "\"version\": 2"),
            "it has version 2, but this release reads version 1",
            VERSION_1.replace("[0,1,2]", "[0,1,3]"),
            "records[3].mesh.faces[0].vertices[2] is 3, but the mesh has 3 vertices",
            VERSION_1.replace("\"parent\": 0", "\"parent\": 1"),
            "records[5].shape.parent is 1, but only 1 come before",
            VERSION_1.replace("0.5", "\"red\""),
            "records[2].material.color.r must be a float",
            VERSION_1.replace("0.5", "0,5"),
            "the JSON is damaged at line 4",
            VERSION_1.substring(0, 100),
            "at line 4",
            VERSION_1 + VERSION_1,
            "the JSON is damaged at line 15",
            "[]",
            "it is no file of shape trees")
        .forEach(
            (text, message) ->
                assertThatThrownBy(() -> read(text))
                    .isInstanceOf(FormatException.class)
                    .hasMessageContainingAll("a.cgatree: ", message));
  }

  @Test
  void anyWordReplacedByAnotherIsReadOrRefused() throws IOException {
    List<MatchResult> words =
        Pattern.compile("\"[^\"]*\"|-?[\\d.]+|true|false").matcher(VERSION_1).results().toList();
    int refused = 0;
    for (MatchResult word : words) {
      for (String other : List.of("null", "-1", "\"x\"", "[]", "1e99")) {
        String text =
            VERSION_1.substring(0, word.start()) + other + VERSION_1.substring(word.end());
        Resource file =
            Workspace.inMemory(Map.of("/P/a", text.getBytes(StandardCharsets.UTF_8)))
                .find("/P/a")
                .orElseThrow();
        try {
          ShapeTreeFile.read(file, model -> {});
        } catch (FormatException refusal) {
          refused++;
        }
      }
    }
    assertThat(refused).isGreaterThan(2 * words.size());
  }
}
