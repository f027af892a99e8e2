package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyseCommandTest {
  private static final String FEATURE =
      """
      {"type": "Feature", "properties": {"name": "%s"}, "geometry": {"type": "%s", "coordinates": %s}}""";

  private Cga cga;

  /** A main street with two side streets, all pieces of 100 m. Only its middle carries trips. */
  @BeforeEach
  void writeInputs(@TempDir Path folder) throws IOException {
    cga = new Cga(folder);
    cga.write("box.cga", "Lot --> print(\"noise\") extrude(10)");
    map(
        "main.geojson",
        FEATURE.formatted("Main", "LineString", "[[0,0],[300,0]]"),
        FEATURE.formatted("=West", "LineString", "[[100,0],[100,100]]"));
    map("east.geojson", FEATURE.formatted("East", "LineString", "[[200,0],[200,100]]"));
    map(
        "houses.geojson",
        FEATURE.formatted("onMain", "Polygon", "[[[140,8],[160,8],[160,20],[140,20],[140,8]]]"),
        FEATURE.formatted("atEnd", "Polygon", "[[[20,8],[40,8],[40,20],[20,20],[20,8]]]"));
    cga.write(
        "score.cga",
        """
        attr inbetweenCentrality = -1
        attr name = ""
        @StartRule
        Lot --> print(name + " " + inbetweenCentrality)
        Street --> print("street " + inbetweenCentrality)""");
    cga.write(
        "town.scene.json",
        """
        {"version": 1, "layers": [
          {"name": "Houses", "shapes": "houses.geojson", "streets": "main.geojson", "rules": "score.cga"},
          {"name": "Plan", "district": {"streets": "east.geojson"}, "rules": "score.cga"}]}""");
  }

  private void map(String name, String... features) throws IOException {
    cga.write(
        name,
        "{\"type\": \"FeatureCollection\", \"crs\": null, \"features\": [%s]}"
            .formatted(String.join(",", features)));
  }

  /** Each word that ends like a file is one in the folder. */
  private Cga.Result run(String command) {
    return cga.run(
        Stream.of(command.split(" "))
            .map(word -> word.matches(".*\\.[a-z]+") ? cga.path(word) : word)
            .toArray(String[]::new));
  }

  @Test
  void theStreetsOfAllLayersAreOneNetwork() {
    Cga.Result result = run("analyse betweenness town.scene.json -o streets.csv");

    assertThat(result.lines()).hasSize(6);
    assertThat(result.lines().get(1).split("  +"))
        .containsExactly("Main", "at 150,0", "1.00", "1.00", "1.00", "0.41", "40.00", "100.00");
    assertThat(cga.folder().resolve("streets.csv")).content().contains("\r\n'=West,");
  }

  @Test
  void rulesThatDeclareAScoreGetThatOfTheirStreet() {
    assertThat(run("generate town.scene.json").lines())
        .containsExactly("onMain 1", "atEnd 0", "street 0");
  }

  @Test
  void widthsFollowTheScore() throws IOException {
    map(
        "comb.geojson",
        FEATURE.formatted(
            "", "MultiLineString", "[[[0,0],[300,0]],[[100,0],[100,100]],[[200,0],[200,100]]]"));
    cga.write(
        "width.cga",
        """
        attr inbetweenCentrality = -1
        attr streetWidth = 0
        Street --> print(inbetweenCentrality + " " + streetWidth)""");

    Cga.Result result =
        run(
            "generate width.cga --streets comb.geojson --widths-by betweenness --max-street-width 13");

    assertThat(result.lines()).containsOnly("0 6.5", "1 13").containsOnlyOnce("1 13");
  }

  /** The figures are those of astral 3.2, which has NOAA's equations. */
  @Test
  void theSunIsListedWithoutWhatTheRulesPrint() {
    Cga.Result result =
        run(
            "analyse sun box.cga --place 60.17,24.94 --date 2025-06-21 --time 13 --time-zone Helsinki");

    assertThat(result.lines()).hasSize(2);
    assertThat(result.lines().get(1).split(" +"))
        .containsExactly("13:00", "171.55", "53.08", "171.55");
  }

  /** The roof has all the sun there is, and so the last colour of the legend. */
  @Test
  void aPictureHasTheColoursOfItsLegend() throws IOException {
    Cga.Result result =
        run(
            "render box.cga --analyse sun-hours --place 45,0 --date 2025-03-20 --cell 5 --view top --size 400x300 --quality draft -o a.png");

    assertThat(result.status()).as(result.err()).isZero();
    BufferedImage picture = ImageIO.read(cga.folder().resolve("a.png").toFile());
    assertThat(picture.getRGB(200, 150)).isEqualTo(0xfffdf59a);
    assertThat(picture.getRGB(0, 270, 400, 1, null, 0, 400))
        .containsSequence(0xfffdf59a, 0xffffffff);
  }

  /** In the morning the shadow lies west of the box, and in the evening east. */
  @Test
  void aPictureIsLitByTheSunOfAMoment() throws IOException {
    for (String time : List.of("8", "16")) {
      run(
          "render box.cga --place 0,0 --date 2025-03-20 --time-zone solar --view top --zoom 0.5 --size 100x100 --quality draft -o a.png --time "
              + time);

      BufferedImage picture = ImageIO.read(cga.folder().resolve("a.png").toFile());
      int westLessEast = (picture.getRGB(20, 50) & 0xff) - (picture.getRGB(80, 50) & 0xff);
      assertThat(time.equals("8") ? -westLessEast : westLessEast).isGreaterThan(15);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          analyse shade box.cga | 2 | sun-hours, view
          analyse sun-hours box.cga | 2 | needs a day
          analyse sun-hours box.cga --date 2025-03-20 | 2 | needs --place
          analyse sun-hours box.cga --date 2025-03-20 --hours 9-15 | 2 | needs --time-zone
          analyse sun-hours box.cga --date 2025-03-20 --eye 1,2 | 2 | --eye has no effect
          analyse view box.cga | 2 | needs --eye
          analyse view box.cga --eye 1,2 --cell 0 | 2 | --cell: a cell measures
          analyse view box.cga --eye 900,900 | 1 | no ground at x 900
          analyse view town.scene.json --eye 1,2 --around House | 1 | Houses
          analyse integration box.cga | 1 | there are no streets
          analyse integration box.cga -o a.png | 2 | .csv
          render box.cga --date 2025-03-20 -o a.png | 2 | --date has no effect
          render box.cga --place 45,0 --date 2025-03-20 --time 2 --time-zone solar -o a.png | 1 | not up
          generate box.cga --grow grid --max-street-width 9 | 2 | needs --widths-by
          """)
  void whatMakesNoSenseIsRefused(String command, int status, String message) {
    Cga.Result result = run(command);

    assertThat(result.err()).contains(message);
    assertThat(result.status()).isEqualTo(status);
    assertThat(cga.folder().resolve("a.png")).doesNotExist();
  }
}
