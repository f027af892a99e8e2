package org.cga.tests.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cga.tests.Cga;
import org.cga.tests.library.Runs.Made;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plant loader and the plant distributor. */
class PlantsTest {
  private static final String LOADER = "Plants/Plant_Loader";
  private static final String DISTRIBUTOR = "Plants/Plant_Distributor";
  private static final String NAMED = "set(L.Plant.Reporting, \"Metadata\") ";

  private Cga cga;
  private Runs runs;

  @BeforeEach
  void start(@TempDir Path folder) {
    cga = new Cga(folder);
    runs = new Runs(cga);
  }

  private static List<String> species() throws IOException {
    return Files.readAllLines(Runs.LIBRARY.resolve("assets/Plants/species.csv")).stream()
        .skip(1)
        .map(row -> row.substring(0, row.indexOf(',')))
        .toList();
  }

  private String lotsNamed(Stream<String> names) throws IOException {
    return runs.lots(names.map(name -> "`Name`: `" + name + "`").toList());
  }

  @ParameterizedTest
  @CsvSource({"Model, 2000", "Fan, 50", "Analytical, 800"})
  void everySpeciesIsOneLeafOfItsSizeOnTheMiddleOfTheLot(String representation, int mostFaces)
      throws IOException {
    String rules =
        """
        attr Name = ""
        attr Height = 10
        attr Radius = 3
        attr RandomRotation = false
        Lot --> set(L.Representation, "%s") L.Generate"""
            .formatted(representation);
    Made all = runs.with(LOADER, rules, "--shapes", lotsNamed(species().stream()));

    assertThat(all.shapes()).hasSize(127);
    for (Made plant : all.shapes()) {
      assertThat(plant.count("leaves")).isOne();
      assertThat(plant.count("faces")).isBetween(1, mostFaces);
      assertThat(Stream.of(0, 1, 2, 3, 4, 5).mapToDouble(plant::bound).toArray())
          .containsExactly(new double[] {12, 0, -13, 18, 10, -7}, within(1e-3));
    }
  }

  @Test
  void theMenuOffersEverySpecies() throws IOException {
    String loader = Files.readString(Runs.LIBRARY.resolve("rules/" + LOADER + ".cga"));
    assertThat(loader.substring(0, loader.indexOf("attr Name")))
        .contains(species().stream().map(name -> '"' + name + '"').toList());
  }

  @Test
  void anyNameGivesThePlantThatItSuggests() throws IOException {
    Stream<String> names =
        Stream.of("Picea abies", "Picea omorika", "ROYAL PALM", "noble fir", "Firethorn", "", "$(");
    String rules =
        """
        attr Name = ""
        Lot --> report("Kind", L._form(L._indexFromCommonName(Name))) L.Generate(Name)""";
    Made all = runs.with(LOADER, rules, "--shapes", lotsNamed(names));

    assertThat(all.count("leaves")).isEqualTo(7);
    assertThat(all.shapes())
        .flatExtracting(plant -> plant.report("Kind").getAsJsonObject("values").keySet())
        .containsExactly("Spruce", "Spruce", "Date_Palm", "Spruce", "Round", "Round", "Round");
  }

  @Test
  void sizeFollowsANameThatIsSetLater() throws IOException {
    Made hedge = runs.with(LOADER, "Lot --> set(L.Name, \"Boxwood\") L.Generate");
    assertThat(hedge.size(1)).isBetween(1.0, 3.0);

    Made fir =
        runs.with(LOADER, "Lot --> set(L.Name, \"Balsam Fir\") set(L.Height, 40) L.Generate");
    assertThat(fir.size(1)).isCloseTo(40, within(1e-3));
    assertThat(fir.size(0)).isBetween(10.0, 24.0);
  }

  @Test
  void aPlantKeepsItsLookOnTexturedGround() throws IOException {
    String rules = "Lot --> texture(\"/ESRI.lib/assets/General/uvtest.png\") L.Generate";
    runs.with(LOADER, rules, "-o", cga.path("tree.obj"));
    assertThat(cga.folder().resolve("tree.mtl"))
        .content()
        .contains("bark")
        .doesNotContain("uvtest");
  }

  @Test
  void aPlantOnASlopeStandsUpright() throws IOException {
    String rules =
        """
        Lot --> roofShed(40) comp(f) { aslant : scatter(surface, 1, uniform) {
            set(L.Height, 20) set(L.Radius, 1) L.Generate } }""";
    Made plant = runs.with(LOADER, rules);
    assertThat(plant.size(1)).isCloseTo(20, within(1e-3));
    assertThat(Math.max(plant.size(0), plant.size(2))).isLessThan(3);
  }

  @Test
  void aForestOfTenThousandIsASmallFile() throws IOException {
    String rules =
        """
        const kinds = ["White Oak", "Norway Maple", "Paper Birch", "Norway Spruce", "Scots Pine"]
        Lot --> s(1000, 0, 1000) scatter(surface, 10000, uniform) { L.Generate(kinds[floor(rand(5))]) }""";
    Made forest = runs.with(LOADER, rules, "-o", cga.path("forest.glb"));

    assertThat(forest.count("leaves")).isEqualTo(10_000);
    assertThat(Files.size(cga.folder().resolve("forest.glb"))).isLessThan(5_000_000);
  }

  @Test
  void everyMixHasOnlyListedSpeciesAndEveryDistributionPlants() throws IOException {
    String rules =
        """
        const mixes = ["Random Forest", "Tropical", "Random Shrub", "Zone 6 Trees", "Zone 7 Trees",
                       "Zone 8 Trees", "Zone 10 Trees"]
        const ways = ["Uniform", "Uniform without trunk overlaps", "Uniform without crown overlaps",
                      "Centered", "Border", "Along Street", "South"]
        attr n = 0
        Lot --> s(200, 0, 200) set(L.MaxCountPerSpecies, 9) set(L.Mix, mixes[n]) set(L.Distribution, ways[n])
        """;
    String lots = runs.lots(Stream.of(0, 1, 2, 3, 4, 5, 6).map(n -> "`n`: " + n).toList());
    Made all = runs.with(DISTRIBUTOR, rules + NAMED + "L.Generate", "--shapes", lots);

    assertThat(all.shapes()).allSatisfy(lot -> assertThat(lot.count("leaves")).isBetween(1, 90));
    assertThat(species()).containsAll(all.report("Plant.Name").getAsJsonObject("values").keySet());
  }

  @Test
  void densityIsTheShareThatCrownsCover() throws IOException {
    String rules =
        """
        Lot --> s(100, 0, 100) set(L.Density, 0.5) report("Radius", L.Plant.getStandardRadius("Yew"))
            L.Generate("Yew;3;Yew;1")""";
    Made lot = runs.with(DISTRIBUTOR, rules, "--attr", "L.MaxCountPerSpecies=1000");
    double radius = lot.report("Radius").get("sum").getAsDouble();
    assertThat((double) lot.count("leaves"))
        .isCloseTo(5000 / Math.PI / radius / radius, within(2.0));
  }

  @Test
  void aCustomMixTakesWhatItsFiltersLeave() throws IOException {
    String rules =
        """
        Lot --> s(200, 0, 200) set(L.Mix, "Custom") set(L.Keyword, "pine") set(L.Continent, "EU")
            set(L.Zone, "Viable in zone 3")
        """;
    Made lot = runs.with(DISTRIBUTOR, rules + NAMED + "L.Generate");
    assertThat(lot.report("Plant.Name").getAsJsonObject("values").keySet())
        .containsExactly("Scots Pine");
    assertThat(lot.count("leaves")).isEqualTo(100);
  }

  @Test
  void crownsThatMustNotOverlapKeepApartAndOnTheLot() throws IOException {
    String rules =
        """
        L.Plant.PlantReporting --> print(str(convert(x, scope, world, pos, scope.sx / 2, 0, scope.sz / 2))
            + " " + convert(z, scope, world, pos, scope.sx / 2, 0, scope.sz / 2) + " " + scope.sx / 2) NIL
        Lot --> set(L.Distribution, "Uniform without crown overlaps") set(L.Density, 2)
            L.Generate("Apricot;1;Witch Hazel;1;White Oak;1;")""";
    String head = "import L : \"/ESRI.lib/rules/" + DISTRIBUTOR + ".cga\"\n";
    List<double[]> crowns =
        cga.generate(head + rules).lines().stream()
            .map(line -> Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
            .toList();

    assertThat(crowns).hasSizeGreaterThan(15);
    for (double[] crown : crowns) {
      assertThat(Math.abs(crown[0] - 15) + crown[2]).isLessThan(15.01);
      assertThat(Math.abs(crown[1] + 10) + crown[2]).isLessThan(10.01);
      assertThat(crowns)
          .filteredOn(
              it -> Math.hypot(it[0] - crown[0], it[1] - crown[1]) < it[2] + crown[2] - 0.01)
          .containsExactly(crown);
    }
  }
}
