package org.cga.tests.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cga.tests.Cga;
import org.cga.tests.library.Runs.Made;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library's buildings, facades and text. */
class BuildingsTest {
  private static final String FOOTPRINT = "Buildings/Building_From_Footprint";
  private static final String TAGS = "Buildings/Building_From_OpenStreetMap";
  private static final String ROOFS =
      "shed pyramid gable hip half-hip gablet gambrel mansard gambrel-flat mansard-flat vault dome"
          + " saltbox butterfly";

  private Cga cga;
  private Runs runs;

  @BeforeEach
  void start(@TempDir Path folder) {
    cga = new Cga(folder);
    runs = new Runs(cga);
  }

  /** Seen from above, the faces of a whole roof add up to its footprint. */
  @ParameterizedTest
  @ValueSource(strings = {"Body", "shapeU(8, 8, 8) { shape : Body }"})
  void everyRoofCoversItsFootprintOnceAndReachesTheRidge(String footprint) throws IOException {
    String rules =
        """
        attr Roof_Form = ""
        attr Building_Form = ""
        attr Eave_Ht = 20
        attr Ridge_Ht = 24
        L.RoofPlane --> report("Open", -geometry.area * cos(geometry.angle(maxSlope))) Roof.
        Body --> report("Open", geometry.area) L.Generate
        Lot -->\s""";
    Stream<String> roofs = Stream.of(ROOFS.split(" ")).map(form -> "`Roof_Form`: `" + form + "`");
    Made all = runs.with(FOOTPRINT, rules + footprint, "--shapes", runs.lots(roofs.toList()));

    assertThat(all.shapes()).hasSize(14);
    for (Made building : all.shapes()) {
      assertThat(building.size(1)).as("%s", building).isCloseTo(24, within(1e-3));
      assertThat(building.report("Open").get("sum").getAsDouble())
          .as("%s", building)
          .isCloseTo(0, within(0.01));
    }
  }

  @Test
  void everyFormKeepsItsHeightInFeetAndHasLessWall() throws IOException {
    String rules =
        """
        attr Building_Form = "extrusion"
        attr Unit = "Feet"
        attr Eave_Ht = 100
        L.Facade --> report("Wall", geometry.area) Wall.
        Lot --> L.Generate""";
    Stream<String> forms =
        Stream.of("top", "facade", "base", "everywhere")
            .map(form -> "`Building_Form`: `setback " + form + "`");
    for (Made made : runs.with(FOOTPRINT, rules, "--shapes", runs.lots(forms.toList())).shapes()) {
      assertThat(made.size(1)).isCloseTo(30.48, within(1e-3));
      assertThat(made.report("Wall").get("sum").getAsDouble()).isBetween(2000.0, 3040.0);
    }
  }

  @Test
  void tagsAreReadAsMappersWriteThem() throws IOException {
    String lots =
        runs.lots(
            List.of(
                "`height`: 12",
                "`height`: `12.5 m`, `roof:shape`: `gabled`",
                "`height`: `12,5`, `building:colour`: `Light Grey`",
                "`height`: `40 ft`",
                "`height`: `10'6\\``",
                "`building:levels`: `4;5`, `roof:shape`: `hipped`, `roof:height`: `2`",
                "`height`: `tall`, `building:levels`: 2, `roof:shape`: `dome`, `roof:height`: 3",
                "`height`: 20, `min_height`: `15`"));
    List<Made> made =
        runs.of(Path.of("/ESRI.lib/rules/" + TAGS + ".cga"), "--shapes", lots).shapes();

    // A floor has 3.5 m, and the ground floor 0.8 m more.
    assertThat(made.stream().mapToDouble(building -> building.bound(4)).toArray())
        .containsExactly(new double[] {12, 12.5, 12.5, 12.192, 3.2, 16.8, 10.8, 20}, within(1e-3));
    assertThat(made.get(7).bound(1)).isCloseTo(15, within(1e-3));
    assertThat(
            made.get(2).summary().getAsJsonObject("attributes").get("BuildingColor").getAsString())
        .isEqualTo("#d3d3d3");
  }

  @Test
  void theCommandLineFindsALibraryFileInTheUsersCopyFirst() throws IOException {
    cga.write("ESRI.lib/rules/General/Text.cga", "Lot --> print(\"mine\")");
    String library = "--library=" + cga.path("ESRI.lib");

    assertThat(cga.run("generate", "/ESRI.lib/rules/General/Text.cga", library).lines())
        .containsExactly("mine");
    assertThat(cga.run("generate", "/ESRI.lib/rules/None.cga").err()).contains("no such file");
  }

  @Test
  void aMapWinsOverATagOfTheAttributesName() throws IOException {
    String lots = runs.lots(List.of("`a:b`: 1, `c:d`: 2, `e`: 3"));
    String rules = "attr a__b = 0\nattr c__d = 0\nLot --> print(a__b + \" \" + c__d)";
    assertThat(cga.generate(rules, "--shapes", lots, "--map", "c__d=e").lines())
        .containsExactly("1 3");
  }

  @Test
  void facadesHaveWholeTilesAndOneGroundFloor() throws IOException {
    String rules =
        """
        L.Textured(image, width, height) -->
            report(case find(image, "Groundfloors", 0) > 0 : "Ground" else : "Upper", geometry.area)
            report("Tiles", 4 * scope.sx / width) Wall.
        Lot --> extrude(30) split(y) { ~1 : comp(f) { front : L.Generate } | 10 : comp(f) { front : L.Generate } }""";
    Made walls = runs.with("Facades/Facade_Textures", rules);

    assertThat(walls.report("Ground").get("sum").getAsDouble()).isCloseTo(30 * 4.5, within(1e-3));
    assertThat(walls.report("Upper").get("sum").getAsDouble()).isCloseTo(30 * 25.5, within(1e-3));
    assertThat(walls.report("Tiles").get("avg").getAsDouble()).isCloseTo(9, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"realistic with facade textures", "schematic facades", "solid color"})
  void aMassKeepsItsSurface(String representation) throws IOException {
    Made mass =
        runs.with(
            "Buildings/Building_Mass_Texturizer",
            "Lot --> extrude(10) L.Generate",
            "--attr",
            "L.Representation=" + representation);
    assertThat(mass.summary().get("area").getAsDouble()).isCloseTo(2200, within(1e-3));
  }

  @Test
  void eachLetterLiesInItsSquare() throws IOException {
    Made text = runs.with("General/Text", "Lot --> L.Letters(\"H \\\"g,Ω\", 2)");

    assertThat(text.count("leaves")).isEqualTo(5);
    assertThat(text.size(1)).isZero();
    assertThat(text.bound(0)).isBetween(0.0, 0.5);
    assertThat(text.bound(3)).isBetween(11.5, 12.0);
    assertThat(text.size(2)).isBetween(1.4, 2.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Plants/Plant_Distributor",
        "General/Text",
        "Buildings/Building_Mass_Texturizer",
        TAGS
      })
  void compiledRulesGiveTheSameModel(String file) throws IOException {
    String head = "import L : \"/ESRI.lib/rules/" + file + ".cga\"\n";
    String rules = cga.write("town/rules/main.cga", head + "@StartRule\nLot --> L.Generate");
    Cga.Result packed = cga.run("pack", rules, "--no-source", "-o", cga.path("a.rpk"));
    assertThat(packed.status()).as(packed.err()).isZero();

    Made source = runs.of(Path.of(rules));
    Made compiled = runs.of(Path.of(cga.path("a.rpk")));
    assertThat(compiled.count("faces")).isPositive().isEqualTo(source.count("faces"));
    assertThat(compiled.size(0)).isCloseTo(source.size(0), within(1e-3));
  }
}
