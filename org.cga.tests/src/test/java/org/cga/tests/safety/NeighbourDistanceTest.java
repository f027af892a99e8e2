package org.cga.tests.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cga.tests.Cga;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tower's lot runs from x = 22 to 32, so 12 m from the park. */
class NeighbourDistanceTest {
  private static final String LOTS =
      """
      o park
      v 0 0 0
      v 10 0 0
      v 10 0 -10
      v 0 0 -10
      f 1 2 3 4
      o tower
      v 22 0 0
      v 32 0 0
      v 32 0 -10
      v 22 0 -10
      f 5 6 7 8
      """;

  @TempDir private Path folder;

  private List<String> printed(String tower, String park, String... flags) throws IOException {
    Cga cga = new Cga(folder);
    String rules =
        "Lot --> case initialShape.name == \"tower\" : %s label(\"tower\") else : %s"
            .formatted(tower, park);
    Stream<String> shapes = Stream.of("--shapes", cga.write("lots.obj", LOTS));
    return cga.generate(rules, Stream.concat(shapes, Stream.of(flags)).toArray(String[]::new))
        .lines();
  }

  @Test
  void aShapeThatReachesAcrossTheStreetFindsWhatStandsThere() throws IOException {
    assertThat(printed("extrude(30)", "extrude(2) s(25, '1, '1) print(overlaps(inter))"))
        .containsExactly("true");
    assertThat(printed("extrude(30)", "extrude(2) s(21, '1, '1) print(overlaps(inter))"))
        .containsExactly("false");
  }

  @Test
  void aNeighbourThatReachesOverIsFoundWithinTheDistanceThatIsSet() throws IOException {
    String leaning = "extrude(30) t(-15, 0, 0)";
    String park = "extrude(2) print(overlaps(inter))";
    String settings =
        new Cga(folder).write("a.settings.json", "{\"version\": 3, \"neighbourDistance\": 12}");

    assertThat(printed(leaning, park, "--neighbour-distance", "11.9")).containsExactly("false");
    assertThat(printed(leaning, park, "--neighbour-distance", "12")).containsExactly("true");
    assertThat(printed(leaning, park, "--settings", settings)).containsExactly("true");
  }

  @Test
  void contextQueriesHaveADistanceOfTheirOwn() throws IOException {
    String park =
        "print(contextCount(inter, \"tower\")) print(isinf(minimumDistance(inter, \"tower\")))";

    assertThat(printed("extrude(30)", park)).containsExactly("1", "false");
    assertThat(printed("extrude(30)", park, "--context-distance", "12"))
        .containsExactly("1", "false");
    assertThat(printed("extrude(30)", park, "--context-distance", "11"))
        .containsExactly("0", "true");
    assertThat(printed("extrude(30)", "t(2, 0, 0) " + park, "--context-distance", "11"))
        .containsExactly("1", "false");
  }
}
