package org.cga.tests.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cga.lang.CgaCompiler;
import org.cga.runtime.Flaw;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.encode.Export;
import org.cga.runtime.encode.FlawedExportException;
import org.cga.runtime.encode.MemoryOutput;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.value.Value;
import org.cga.tests.Cga;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A model is right and written, known to be wrong and refused, or its shape fails alone. */
class OutcomesTest {
  private static final String HOUSE =
      "attr height = 10\nLot --> report(\"H\", height) extrude(height)";

  @TempDir private Path folder;
  private Cga cga;

  @BeforeEach
  void writeAssets() throws IOException {
    cga = new Cga(folder);
    cga.write("bare.obj", "mtllib gone.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl paint\nf 1 2 3");
    cga.write("broken.glb", "no model");
    cga.write("broken.png", "no image");
    cga.write("rents.csv", "flat;rent\n1;4,5\n2;1 250\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          i("gone.obj")                                                          | --allow-missing
          i("bare.obj")                                                          | --allow-missing
          i("broken.glb")                                                        | --allow-missing
          texture("gone.png")                                                    | --allow-missing
          setupProjection(0, scope.xz, 1, 1) projectUV(0) texture("broken.png")  | --allow-missing
          extrude(1 + nRows(readStringTable("gone.csv")))                        | --allow-missing
          extrude(readFloatTable("rents.csv")[1, 1])                             | --allow-cut-numbers
          extrude(1 + getGeoCoord(lat))                                          | --allow-no-place
          """)
  void aModelThatIsKnownToBeWrongReplacesNothing(String operations, String flag)
      throws IOException {
    String model = cga.write("m.glb", "older");
    String table = cga.write("m.csv", "older");
    String rules = "Lot --> " + operations + " print(\"derived\")";

    Cga.Result refused =
        cga.generate(
            rules,
            "-o",
            model,
            "-o",
            table,
            "--summary",
            cga.path("summary.json"),
            "--tree",
            cga.path("tree.json"));

    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.lines()).containsExactly("derived");
    assertThat(refused.err()).contains("error: nothing is written", flag);
    assertThat(List.of(Path.of(model), Path.of(table)))
        .allSatisfy(it -> assertThat(it).hasContent("older"));
    assertThat(cga.summary().getAsJsonObject("warnings").keySet()).isNotEmpty();
    assertThat(cga.readJson("tree.json").getAsJsonArray()).hasSize(1);

    assertThat(cga.generate(rules, "-o", model, "-o", table, flag).status()).isZero();
    assertThat(Path.of(table)).content().contains("lot,false");
  }

  @Test
  void aFlagAcceptsOnlyItsOwnCause() throws IOException {
    Cga.Result result =
        cga.generate(
            "Lot --> extrude(getGeoCoord(lat)) i(\"gone.obj\")",
            "-o",
            cga.path("m.glb"),
            "--allow-missing");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("--allow-no-place").doesNotContain("--allow-missing");
  }

  @Test
  void askingWhetherAFileExistsIsNoFlaw() throws IOException {
    String rules = "Lot --> case fileExists(\"gone.obj\") : i(\"gone.obj\") else : extrude(1)";

    assertThat(cga.generate(rules, "-o", cga.path("m.glb")).status()).isZero();
  }

  @Test
  void allWarningsAreCounted() throws IOException {
    Cga.Result result =
        cga.generate(
            "Lot --> split(x) { 1 : i(\"door\" + split.index + \".obj\") }*",
            "--summary",
            cga.path("summary.json"));

    assertThat(result.err()).contains("25 more");
    assertThat(cga.summary().getAsJsonObject("warnings").get("asset-not-found").getAsInt())
        .isEqualTo(30);
  }

  private Program compile(String rules) throws IOException {
    return new CgaCompiler()
        .compile(FolderWorkspace.open(Path.of(cga.write("main.cga", rules))))
        .program()
        .orElseThrow();
  }

  @Test
  void theApiRefusesTheSameUnlessTheExportAcceptsTheFlaw() throws IOException {
    Program program = compile("Lot --> [ i(\"gone.obj\") ] extrude(1)");
    Generator generator = Generator.builder().build();
    List<InitialShape> lots = List.of(InitialShape.rectangle(5, 5).build());
    MemoryOutput output = new MemoryOutput();
    Export export = Export.to(output, "m.glb");

    assertThatThrownBy(() -> generator.generate(program, lots, List.of(export), model -> {}))
        .isInstanceOf(FlawedExportException.class)
        .hasMessageContaining("gone.obj");
    assertThat(output.files()).isEmpty();

    generator.generate(
        program,
        lots,
        List.of(export.accepting(Set.of(Flaw.MISSING)).withOptions(Map.of())),
        model -> {});
    assertThat(output.files()).containsOnlyKeys("m.glb");
  }

  @Test
  void theApiReplacesNothingIfAllShapesFail() throws IOException {
    InitialShape lot = InitialShape.rectangle(5, 5).attribute("height", Value.of("tall")).build();
    Generator generator = Generator.builder().build();
    MemoryOutput output = new MemoryOutput();

    Model model = generator.generate(compile(HOUSE), lot);
    generator.generate(compile(HOUSE), List.of(lot), List.of(Export.to(output, "m.glb")), it -> {});

    assertThat(model.failed()).isTrue();
    assertThat(model.diagnostics().get(0).message()).contains("\"tall\"", "'height'");
    assertThat(output.files()).isEmpty();
  }

  @Test
  void aPropertyThatDoesNotFitFailsItsShapeAlone() throws IOException {
    String feature =
        """
        {"type": "Feature", "properties": {"name": "%s", "h": %s},
         "geometry": {"type": "Polygon", "coordinates": [[[0,0],[20,0],[20,10],[0,0]]]}}""";
    String features =
        String.join(
            ",",
            feature.formatted("a", "\"45 m\""),
            feature.formatted("b", "\"7\""),
            feature.formatted("c", "\"\""));
    String lots =
        cga.write(
            "lots.geojson",
            "{\"type\": \"FeatureCollection\", \"crs\": null, \"features\": [" + features + "]}");
    Path table = folder.resolve("h.csv");

    Cga.Result strict =
        cga.generate(HOUSE, "--shapes", lots, "--map", "height=h", "-o", table.toString());

    assertThat(strict.status()).isEqualTo(1);
    assertThat(strict.err()).contains("property 'h' is \"45 m\"", "--allow-defaults");
    assertThat(table)
        .content()
        .containsPattern("(?m)^a,true")
        .containsPattern("(?m)^b,false.*,7\\b")
        .containsPattern("(?m)^c,false.*,10\\b");

    Cga.Result lenient =
        cga.generate(
            HOUSE,
            "--shapes",
            lots,
            "--map",
            "height=h",
            "-o",
            table.toString(),
            "--allow-defaults");

    assertThat(lenient.status()).isZero();
    assertThat(table).content().containsPattern("(?m)^a,false.*,10\\b");
  }
}
