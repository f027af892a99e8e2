package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cga.lang.ide.faces.SplitPattern.ENDS;
import static org.cga.lang.ide.faces.SplitPattern.MIDDLE;
import static org.cga.lang.ide.faces.SplitPattern.REPEAT;
import static org.cga.lang.ide.faces.SplitPattern.TWO;
import static org.cga.workbench.tests.harness.Faces.entering;
import static org.cga.workbench.tests.harness.Faces.split;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cga.lang.ui.projects.Programs;
import org.cga.runtime.Generator;
import org.cga.runtime.Model;
import org.cga.runtime.geometry.Mesh;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Faces;
import org.cga.workbench.tests.harness.Wiring;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Builds the tutorial's house from faces and nodes, with no key pressed in the editor. */
class HouseByPointingTest {
  private static final Path CHECKOUT = Path.of(System.getProperty("cga.tests.root"));
  private static final Pattern CODE_BLOCK = Pattern.compile("(?s)```cga\\R(.*?)```");

  @RegisterExtension final Author author = new Author();
  private final Faces faces = new Faces(author);

  @Test
  void givesTheSameLeavesAsTheTutorialsText() throws Exception {
    Files.createDirectory(author.project().resolve("assets"));
    Files.copy(
        CHECKOUT.resolve("examples/assets/brick.jpg"),
        author.project().resolve("assets/brick.jpg"));
    Path typed = author.write("rules/typed.cga", tutorialText());
    author.edit("version \"2025.1\"\n\n@StartRule\nLot -->\n    extrude(10)\n    Mass.\n");

    try (Wiring graph = new Wiring()) {
      graph.onCanvas("Add Attribute…", "floors = 4");
      graph.retype("Lot", "10", "floors * 3.5");
      faces.on("Mass", "Split", split("y", REPEAT, "~3.5 Floor"));
      faces.on("Floor", "Split", split("x", REPEAT, "~3 Tile"));
      faces.on("Tile", "Split", split("x", MIDDLE, "~1 Wall", "1.4 Opening", "~1 Wall"));
      faces.on("Opening", "Split", split("y", ENDS, "1 Wall", "~1 Glass", "0.6 Wall"));
      faces.on("Wall", "Texture", entering("Town/assets/brick", "2", "1.9"));
      faces.on("Glass", "Colour", entering("#33475a"));
      graph.on("Mass", "bottom", "Remove Part");
      graph.on("Roof", "", "Add Operation…", "roofHip(25, 0.5) color(\"#5d6268\")");
      graph.on("Floor", "", "Add Parameter…", "level = split.index");
      graph.on("Tile", "", "Add Parameter…", "level = level");
      graph.on("Tile", "", "Add Case…", "level == 0 : Shop");
      faces.on("Shop", "Split", split("x", ENDS, "0.3 Wall", "~1 Display", "0.3 Wall"));
      faces.on("Display", "Split", split("y", TWO, "~1 Glass", "0.6 Wall"));
      graph.on("Shop", "", "Add Operation…", "report(\"Shops\", 1)");
    }

    Model pointed = author.model().models().get(0);
    Model wanted =
        Generator.builder().build().generate(Programs.compile(typed), pointed.initialShape());
    // A roof, 34 shops of four pieces, and three floors of 34 bays of five.
    assertThat(looksOf(pointed))
        .hasSize(1 + 34 * 4 + 3 * 34 * 5)
        .containsExactlyElementsOf(looksOf(wanted));
    assertThat(pointed.reports()).isEqualTo(wanted.reports());
  }

  /** Each paragraph of the tutorial's CGA replaces any earlier one that defines the same name. */
  private static String tutorialText() throws IOException {
    Map<String, String> definitions = new LinkedHashMap<>();
    String page = Files.readString(CHECKOUT.resolve("docs/tutorial.md"));
    for (MatchResult block : CODE_BLOCK.matcher(page).results().toList()) {
      Pattern.compile("\\R\\R")
          .splitAsStream(block.group(1))
          .forEach(it -> definitions.put(it.replaceAll("(?s)^(@[^\n]*\n)?(\\w+).*", "$2"), it));
    }
    return String.join("\n\n", definitions.values());
  }

  /** Each leaf as its material and the places and texture coordinates of its corners. */
  private static List<String> looksOf(Model model) {
    return model.leaves().stream()
        .map(
            leaf -> {
              Mesh mesh = leaf.mesh().transformed(leaf.transform());
              return "" + mesh.positions() + mesh.faces() + leaf.material();
            })
        .sorted()
        .toList();
  }
}
