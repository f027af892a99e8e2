package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleSceneTest {
  private static final Path SCENE = Checkout.file("examples/town/town.scene.json");

  @Test
  void itsZonesGiveTheRatiosAndGenerateGivesTheFiguresOfTheTable(@TempDir Path folder)
      throws IOException {
    Cga cga = new Cga(folder);
    // Among the warnings would be that the lot which is changed by hand is gone.
    Cga.Result generated = cga.summarize(SCENE, "--scenario", "Dense", "--attr", "LOD=1");
    assertThat(generated.errBesidesLibraryNote()).doesNotContain("warning", "error", "skipped");
    Cga.Result reported =
        cga.run("report", SCENE.toString(), "--scenario", "Dense", "-o", cga.path("table.csv"));
    assertThat(reported.status()).isZero();

    Map<String, Double> table = new HashMap<>();
    List<String> lines = Files.readAllLines(folder.resolve("table.csv"));
    for (String line : lines.subList(1, lines.size())) {
      int last = line.lastIndexOf(',');
      table.put(line.substring(0, last), Double.valueOf(line.substring(last + 1)));
    }
    // The rules stop within 5 % of what zones.geojson allows.
    assertThat(table.get("Floor area ratio,Housing")).isCloseTo(1.4, within(0.07));
    assertThat(table.get("Floor area ratio,Park")).isZero();
    assertThat(table.get("Use.Office,Centre")).isPositive();
    assertThat(table.get("FloorArea.Total,(all)"))
        .isCloseTo(
            cga.summary()
                .getAsJsonObject("reports")
                .getAsJsonObject("FloorArea.Total")
                .get("sum")
                .getAsDouble(),
            within(1e-6));
  }
}
