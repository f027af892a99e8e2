package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cga.formats.packages.RulePackage;
import org.cga.runtime.resource.FolderWorkspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When the standard library answers under {@code /ESRI.lib}, and when a user's copy does. */
class StandInLibraryTest {
  private static final String DIRT = "assets/General/Dirtmap/dirtmap_1.jpg";
  private static final String ASKS = "Lot --> print(fileExists(\"/ESRI.lib/" + DIRT + "\")) A.";

  private static final String NOTE = "our standard library stands in";

  private Cga cga;

  @BeforeEach
  void start(@TempDir Path folder) {
    cga = new Cga(folder);
  }

  @Test
  void itAnswersWhereThereIsNoCopy() throws IOException {
    assertThat(cga.generate(ASKS).lines()).contains("true");
  }

  @Test
  void aLibraryOfThatNameHidesAllOfIt() throws IOException {
    cga.write("far/ESRI.lib/rules/own.cga", "A --> NIL");
    String rules = cga.write("town/rules/main.cga", ASKS);

    assertThat(cga.run("generate", rules, "--library", cga.path("far/ESRI.lib")).lines())
        .contains("false");
  }

  @Test
  void soDoesANeighbouringProject() throws IOException {
    cga.write("ESRI.lib/.project", "");
    cga.write("ESRI.lib/rules/own.cga", "A --> NIL");
    cga.write("town/.project", "");

    assertThat(cga.run("generate", cga.write("town/rules/main.cga", ASKS)).lines())
        .contains("false");
  }

  @Test
  void aRunSaysSoOnceHoweverManyShapesAndFilesUseIt() throws IOException {
    String rules =
        """
        import plant: "/ESRI.lib/rules/Plants/Plant_Loader.cga"
        import text: "/ESRI.lib/rules/General/Text.cga"
        """;

    assertThat(cga.generate(rules + ASKS, "--grow", "grid", "--extent", "120").err())
        .containsOnlyOnce(NOTE);
    assertThat(cga.generate(ASKS).err()).containsOnlyOnce(NOTE);
    assertThat(cga.generate("Lot --> A.").err()).doesNotContain(NOTE);
  }

  @Test
  void aPackageHoldsWhatItNeedsOfIt() throws IOException {
    String rules =
        cga.write("town/rules/main.cga", "Lot --> texture(\"/ESRI.lib/" + DIRT + "\") A.");

    Cga.Result packed = cga.run("pack", rules, "-o", cga.path("town.rpk"));

    assertThat(packed.status()).isZero();
    assertThat(packed.err()).containsOnlyOnce(NOTE);
    assertThat(
            RulePackage.open(Path.of(cga.path("town.rpk")))
                .ruleFile()
                .workspace()
                .filesBelow("/ESRI.lib"))
        .containsExactly("/ESRI.lib/" + DIRT);
  }

  @Test
  void itOpensNoWayToOtherFiles() throws IOException {
    cga.write("town/a.txt", "");
    FolderWorkspace workspace = new FolderWorkspace(Path.of(cga.path("town")), List.of());

    assertThat(workspace.find("/esri.LIB/README.md").orElseThrow().path())
        .isEqualTo("/ESRI.lib/README.md");
    assertThat(workspace.find("/ESRI.lib/../ESRI.lib/README.md")).isEmpty();
    assertThat(workspace.filesBelow("/")).containsExactly("/town/a.txt");
  }
}
