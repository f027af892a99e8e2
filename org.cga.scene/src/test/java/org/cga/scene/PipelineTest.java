package org.cga.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.cga.lang.CgaCompiler;
import org.cga.runtime.Flaw;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.encode.Export;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.value.Value;
import org.cga.scene.settings.RuleSettings;
import org.cga.scene.settings.ShapeChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PipelineTest {
  private record Ruled(Program program, RuleSettings settings) {}

  private static final CgaCompiler COMPILER = new CgaCompiler();
  private static final String HOUSE = "attr height = 3\nLot --> extrude(height) label(\"house\")";

  private final List<String> warnings = new ArrayList<>();
  private final List<Model> models = new ArrayList<>();
  @TempDir Path folder;
  private int files;

  @Test
  void anIdIsTheKeyOrElseTheNameOrElseThePlaceInAnyOrder() throws IOException {
    String keyed = square(0, "'name': 'Mill', 'id': 'P7'");
    String named = square(20, "'name': 'Barn', 'zone_id': 4");
    String plain = square(40, "");
    assertThat(idsOf(map(keyed, named, plain))).containsExactly("P7", "Barn", "at 45.00,5.00");
    assertThat(idsOf(map(plain, keyed))).containsExactly("at 45.00,5.00", "P7");
  }

  @Test
  void theChosenPropertyIsTheId() throws IOException {
    Path file = map(square(0, "'id': 1, 'parcel': 'A-3'")).path();
    assertThat(idsOf(new ShapeChoice.ShapeFile(file, Map.of("id", "parcel"), Map.of())))
        .containsExactly("A-3");
  }

  @Test
  void idsThatRepeatAreToldApart() throws IOException {
    String first = square(0, "'name': 'Shed'");
    String second = square(20, "'name': 'Shed'");
    assertThat(idsOf(map(first, second, second)))
        .containsExactly("Shed", "Shed at 25.00,5.00", "Shed at 25.00,5.00 #3");
  }

  @Test
  void manyIdsStayUniqueAndOnlyRepeatsChange() {
    ShapeIds ids = new ShapeIds(Set.of(), Set.of());
    List<String> given =
        IntStream.range(0, 30_000)
            .mapToObj(at -> InitialShape.rectangle(1, 1).id("P" + at % 10_000).build())
            .map(shape -> ids.identified(shape).id().orElseThrow())
            .toList();
    assertThat(given.stream().distinct().count()).isEqualTo(30_000);
    assertThat(given.subList(0, 10_000)).allMatch(id -> id.matches("P\\d+"));
  }

  @Test
  void aMapIsReadAsItIsDerived() throws IOException {
    // Each lot is followed by a line. A skipped record tells how far the file has been read.
    String line =
        "{'type': 'Feature', 'properties': {}, 'geometry': {'type': 'LineString', 'coordinates': [[0,0],[1,1]]}}";
    String[] features =
        IntStream.range(0, 200)
            .mapToObj(at -> square(20 * at, "") + "," + line)
            .toArray(String[]::new);
    Pipeline pipeline =
        Pipeline.of(
            compile(HOUSE),
            RuleSettings.DEFAULT.withShapes(map(features)),
            Generator.builder().threads(1),
            warnings::add);
    AtomicInteger readAtFirstModel = new AtomicInteger(-1);
    try (SceneRun run = pipeline.start(List.of(), warnings::add)) {
      run.derive(model -> readAtFirstModel.compareAndSet(-1, run.skipped()), () -> {});
      assertThat(run.skipped()).isEqualTo(200);
    }
    assertThat(readAtFirstModel.get()).isBetween(0, 20);
  }

  @Test
  void settingsThatDoNotFitAreRefusedButOnlyWarnedOfInAPreview() throws IOException {
    Path lots = map(square(0, "'h': 5")).path();
    Map<RuleSettings, String> causes =
        Map.of(
            RuleSettings.DEFAULT.withStyle("Gone"),
            "'style' does not fit the rules: there is no style 'Gone'",
            RuleSettings.DEFAULT.withStartRule(Optional.of("Plot")),
            "'start' does not fit the rules: there is no rule without parameters named 'Plot'",
            RuleSettings.DEFAULT.withShapes(
                new ShapeChoice.ShapeFile(lots, Map.of(), Map.of("hight", "h"))),
            "'map' does not fit the rules: there is no attribute 'hight'");
    for (Map.Entry<RuleSettings, String> cause : causes.entrySet()) {
      Ruled layer = new Ruled(compile(HOUSE), cause.getKey());
      assertThatThrownBy(() -> pipeline(layer)).hasMessageContaining(cause.getValue());

      warnings.clear();
      Pipeline preview =
          Pipeline.forPreview(layer.program, layer.settings, Generator.builder(), warnings::add);
      assertThat(warnings).singleElement().asString().contains(cause.getValue());
      assertThat(preview.read(1).shapes()).hasSize(1);
    }
  }

  @Test
  void aStoredValueWithoutAnAttributeIsAWarningAndATypedOneAnError() throws IOException {
    Program program = compile(HOUSE);
    Ruled stale = new Ruled(program, RuleSettings.DEFAULT.withAttribute("hight", Value.of(9)));
    assertThat(run(List.of(), stale)).isEqualTo(new RunOutcome.Written(0));
    assertThat(warnings).singleElement().asString().contains("'hight' has no effect", "'height'");

    SettingsCheck check = new SettingsCheck(program.info(), RuleSettings.DEFAULT);
    assertThat(check.withAttributes(Map.of("height", "9")).attributes())
        .containsEntry("height", Value.of(9));
    assertThatThrownBy(() -> check.withAttributes(Map.of("hight", "9")))
        .hasMessageContaining("no attribute 'hight'");
    assertThatThrownBy(() -> check.withAttributes(Map.of("height", "tall")))
        .hasMessageContaining("is a float");
  }

  @Test
  void onlyAWrittenOutcomeReplacesTheFile() throws IOException {
    Path file = Files.writeString(folder.resolve("town.obj"), "older");
    String misfit = square(0, "'height': 'tall'");
    Ruled flawed = new Ruled(compile("Lot --> i(\"gone.obj\")"), RuleSettings.DEFAULT);

    assertThat(run(List.of(Export.to(file)), layer(HOUSE, map(square(0, "'startRule': 'Street'")))))
        .isEqualTo(new RunOutcome.NoShapes());
    assertThat(run(List.of(Export.to(file)), layer(HOUSE, map(misfit))))
        .isInstanceOfSatisfying(
            RunOutcome.AllFailed.class,
            it -> assertThat(it.firstError().message()).contains("\"tall\""));
    assertThat(run(List.of(Export.to(file)), flawed))
        .isInstanceOfSatisfying(
            RunOutcome.Flawed.class,
            it -> assertThat(it.refusal().flaws()).containsExactly(Flaw.MISSING));
    assertThat(file).hasContent("older");

    assertThat(run(List.of(Export.to(file)), layer(HOUSE, map(misfit, square(20, "")))))
        .isEqualTo(new RunOutcome.Written(1));
    assertThat(Files.readAllLines(file)).filteredOn(text -> text.startsWith("f ")).hasSize(6);
  }

  private RunOutcome run(List<Export> exports, Ruled layer) throws IOException {
    try (SceneRun run = pipeline(layer).start(exports, warnings::add)) {
      run.derive(models::add, () -> {});
      return run.finish();
    }
  }

  private Pipeline pipeline(Ruled layer) throws SettingsException {
    return Pipeline.of(layer.program, layer.settings, Generator.builder(), warnings::add);
  }

  private List<String> idsOf(ShapeChoice shapes) throws IOException {
    return pipeline(layer(HOUSE, shapes)).read(10).shapes().stream().map(SceneShape::id).toList();
  }

  private Ruled layer(String rules, ShapeChoice shapes) throws IOException {
    return new Ruled(compile(rules), RuleSettings.DEFAULT.withShapes(shapes));
  }

  private Program compile(String rules) throws IOException {
    Path file = Files.writeString(folder.resolve("rules" + files++ + ".cga"), rules);
    return COMPILER.compile(FolderWorkspace.open(file)).program().orElseThrow();
  }

  private ShapeChoice.ShapeFile map(String... features) throws IOException {
    String json =
        "{'type': 'FeatureCollection', 'crs': null, 'features': ["
            + String.join(",", features)
            + "]}";
    return new ShapeChoice.ShapeFile(
        Files.writeString(folder.resolve("map" + files++ + ".geojson"), json.replace('\'', '"')));
  }

  /** A lot of 10 m by 10 m that starts so far east. */
  private static String square(int east, String properties) {
    return "{'type': 'Feature', 'properties': {%s}, 'geometry': {'type': 'Polygon', 'coordinates': [[[%2$d,0],[%3$d,0],[%3$d,10],[%2$d,10],[%2$d,0]]]}}"
        .formatted(properties, east, east + 10);
  }
}
