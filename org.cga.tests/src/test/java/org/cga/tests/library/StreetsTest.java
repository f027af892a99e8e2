package org.cga.tests.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cga.tests.Cga;
import org.cga.tests.Outside;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The test street runs along x and is 13 m wide, so its right half has a positive z. */
class StreetsTest {
  private static final Path STREETS = Runs.LIBRARY.resolve("rules/Streets");
  private static final Path STANDARD = STREETS.resolve("Street_Modern_Standard.cga");
  private static final String PARTS = "/ESRI.lib/rules/Streets/Imports/Elements/";

  private Cga cga;
  private Runs runs;

  @BeforeEach
  void start(@TempDir Path folder) {
    cga = new Cga(folder);
    runs = new Runs(cga);
  }

  /** The roadway alone, under the standard rules with one of their textures only. */
  private Runs.Made paintOf(String texture, String overrides) throws IOException {
    return runs.of(
        Path.of(
            cga.write(
                "paint.cga",
                """
                import L : "/ESRI.lib/rules/Streets/Street_Modern_Standard.cga" (%s)
                @StartRule
                Street --> inline(append) L.Street comp(f) { all : Keep }
                Sidewalk --> NIL
                Keep --> case find(material.colormap, "%s", 0) >= 0 : Paint. else : NIL
                """
                    .formatted(overrides, texture))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Simple", "Standard"})
  void everyStreetShapeIsCoveredExactlyOnce(String kind) throws IOException {
    List<String> shapes =
        List.of(
            "Street",
            "Joint",
            "Junction",
            "Crossing",
            "Roundabout",
            "RoundaboutIsland",
            "Sidewalk");
    StringBuilder rules = new StringBuilder("Lot --> NIL LotInner --> NIL\n");
    for (String shape : shapes) {
      rules.append(
          "%1$s --> report(\"%1$s\", geometry.area) inline(append) L.%1$s comp(f) { world.up : report(\"%1$s top\", geometry.area) }\n"
              .formatted(shape));
    }

    Runs.Made made =
        runs.with(
            "Streets/Street_Modern_" + kind,
            rules.toString(),
            "--grow",
            "organic",
            "--extent",
            "420",
            "--district-seed",
            "3",
            "--roundabouts",
            "0.4");

    for (String shape : shapes) {
      double area = made.report(shape).get("sum").getAsDouble();
      assertThat(made.report(shape + " top").get("sum").getAsDouble())
          .as(shape)
          .isCloseTo(area, within(1e-3 * area));
    }
  }

  @ParameterizedTest
  @CsvSource({"right-hand, 1", "left-hand, -1"})
  void carsStopAtTheEndOfTheirOwnLanes(String traffic, int side) throws IOException {
    Runs.Made words =
        paintOf(
            "Symbols/stop",
            "RoadTraffic = \"%s\", StopBegin = \"none\", StopEnd = \"with stop marking\""
                .formatted(traffic));

    assertThat(words.count("faces")).isEqualTo(2);
    assertThat(words.bound(0)).isGreaterThan(55);
    assertThat(List.of(side * words.bound(2), side * words.bound(5))).allMatch(z -> z > 0);
  }

  @Test
  void theCentreLineLiesLeftOfTheRightLanes() throws IOException {
    Runs.Made line = paintOf("yellow", "Centerline = \"yellow\", NbrOfRightLanes = 3");

    assertThat((line.bound(2) + line.bound(5)) / 2).isCloseTo(6.5 - 3 * 3.25, within(0.15));
    assertThat(paintOf("yellow", "Centerline = \"yellow\", NbrOfRightLanes = 4").count("faces"))
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({"continental, 3", "solid, 3", "ladder, 3", "transverse, 0.5", "dashed, 0.5"})
  void aCrosswalkSpansTheStreet(String type, double painted) throws IOException {
    Runs.Made paint =
        paintOf(
            "yellow",
            "CrosswalkColor = \"yellow\", CrosswalkEnd = \"none\", CrosswalkBegin = \""
                + type
                + "\"");

    assertThat(paint.summary().get("area").getAsDouble()).isCloseTo(13 * painted, within(0.01));
    assertThat(paint.bound(3)).isLessThan(15);
  }

  @Test
  void aRuleFileThatStartsWithStreetGetsAStreetUnlessALotIsNamed() throws IOException {
    Runs.Made street = runs.of(STANDARD);

    assertThat(street.count("initialShapes")).isEqualTo(3);
    assertThat(street.size(2)).isCloseTo(13 + 2 * 3.5, within(1e-3));
    assertThat(runs.of(STANDARD, "--lot", "rectangle").summary().get("area").getAsDouble())
        .isCloseTo(600, within(1e-6));
    assertThat(runs.of(STANDARD, "--start", "Asphalt").size(0)).isEqualTo(30);
  }

  @Test
  void aRowKeepsItsSpacingAndFacesTheStreetFromBothSides() throws IOException {
    String rules =
        """
        import row : "%sRow_Distributor.cga" (Spacing = 20, Offset_Along = 5, Offset_Across = 1, Element --> Mark)
        @StartRule
        Street --> NIL
        Sidewalk --> row.start
        Mark --> t('0.5, 0, '0.5) s(0, 0, 0) t(0, 0, 0.25) Say
        Say --> report("x", convert(x, scope, world, pos, 0, 0, 0)) report("aside", abs(convert(z, scope, world, pos, 0, 0, 0)))
        """;
    Runs.Made made = runs.of(Path.of(cga.write("row.cga", rules.formatted(PARTS))));

    for (String end : List.of("min", "max")) {
      assertThat(made.report("aside").get(end).getAsDouble())
          .isCloseTo(6.5 + 1.75 - 1.25, within(1e-3));
    }
    for (Runs.Made sidewalk : made.shapes().subList(1, 3)) {
      assertThat(sidewalk.report("x").get("n").getAsInt()).isEqualTo(3);
      assertThat(
              sidewalk.report("x").get("max").getAsDouble()
                  - sidewalk.report("x").get("min").getAsDouble())
          .isCloseTo(40, within(1e-3));
    }
  }

  @Test
  void crossingsStayLowAndTheRestIsRaisedBehindItsCurb() throws IOException {
    String rules =
        """
        import curb : "%1$sCurb_UV.cga" (Height = 0.2, Width = 0.5, Surface --> report("high", geometry.area) report("y", scope.elevation))
        import ends : "%1$sTwo_Crossings.cga" (Position = "Both", Street --> curb.start, Crossing --> report("low", geometry.area))
        @StartRule
        Street --> report("all", geometry.area) ends.start
        Sidewalk --> NIL
        """;
    Runs.Made made = runs.of(Path.of(cga.write("lane.cga", rules.formatted(PARTS))));

    double length = made.report("all").get("sum").getAsDouble() / 13;
    assertThat(made.report("low").get("sum").getAsDouble()).isCloseTo(2 * 3 * 13, within(1e-3));
    assertThat(made.report("high").get("sum").getAsDouble())
        .isCloseTo((length - 6) * 12.5, within(1e-3));
    assertThat(made.report("y").get("min").getAsDouble()).isCloseTo(0.2, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "Lamp, Type, lamps",
    "Bollard, Type, bollards",
    "Furniture, Type, furniture",
    "Solitary_Plant3, Type, plants",
    "Ground_Cover, Type, vegetationLabels",
    "Street_Materials, Surface, surfaces"
  })
  void everyEntryOfAMenuIsThere(String part, String attribute, String menu) throws IOException {
    Runs.Made made =
        runs.with(
            "Streets/Imports/Elements/" + part,
            """
            Lot --> report("entries", size(L.%2$s)) Each(0)
            Each(n) --> case n < size(L.%2$s) : L(%1$s = L.%2$s[n]).start Each(n + 1) else : NIL
            """
                .formatted(attribute, menu));

    assertThat(made.count("leaves"))
        .isEqualTo(made.report("entries").get("sum").getAsInt())
        .isGreaterThan(2);
    assertThat(made.bound(1)).isCloseTo(0, within(0.01));
  }

  @Test
  void aKeyFindsItsValueOfAnyType() throws IOException {
    Cga.Result result =
        cga.generate(
            """
            import L : "/ESRI.lib/rules/Streets/Imports/CGA_Util.cga"
            const keys = ["a", "b"]
            Lot --> print(L.getByKey("b", keys, [false, true]) + " " + L.getByKey("a", keys, ["x", "y"]) + " " + L.getByKey("c", keys, [4, 5]))
            """);

    assertThat(result.lines()).containsExactly("true x 0");
  }

  @Test
  void everyFileCompilesAndGivesTheSameModel() throws IOException {
    for (Path file : filesBelow(STREETS, ".cga")) {
      if (Files.readString(file).matches("(?s).*\n(start |@StartRule).*")) {
        String packed = cga.path("packed.rpk");
        Cga.Result result = cga.run("pack", file.toString(), "--no-source", "-o", packed);
        assertThat(result.status()).as(result.err()).isZero();

        Runs.Made source = runs.of(file);
        Runs.Made compiled = runs.of(Path.of(packed));
        for (String key : List.of("faces", "area", "bounds")) {
          assertThat(compiled.summary().get(key))
              .as(file + " " + key)
              .isEqualTo(source.summary().get(key));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"StreetScene/Bus_Stop_2", "SignsAndSignals/Traffic_Light_2"})
  void theModelsAreValidGltf(String model) throws IOException {
    Outside.validateGltf(Runs.LIBRARY.resolve("assets/Webstyles/" + model + ".glb"));
  }

  private static List<Path> filesBelow(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }
}
