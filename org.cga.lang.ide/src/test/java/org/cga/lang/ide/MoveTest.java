package org.cga.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cga.lang.ide.move.MovePlan;
import org.cga.lang.ide.refactor.FileEdits;
import org.cga.lang.ide.refactor.Rename;
import org.cga.lang.ide.sources.Sources;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.scene.document.SceneFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that are renamed or moved on disk, and names that settings and scenes hold. */
class MoveTest {
  private static final String MAIN = "rules/main.cga";

  @TempDir Path folder;

  @BeforeEach
  void makeProject() throws IOException {
    write(".project", "");
  }

  @Test
  void importersFollowARuleFile() throws IOException {
    write(
        MAIN,
        "import a : \"parts/tree.cga\"\nimport b : \"/Town/rules/parts/tree.cga\" // tree.cga\nLot --> a.Tree");
    write("rules/parts/park.cga", "import t : \"tree.cga\"");
    write("rules/parts/tree.cga", "Tree --> NIL");
    write("rules/other/tree.cga", "Tree --> NIL");
    write("rules/other/wood.cga", "import t : \"tree.cga\"");
    assertThat(move("rules/parts/tree.cga", "rules/parts/oak.cga")).isEmpty();
    assertThat(read(MAIN))
        .isEqualTo(
            "import a : \"parts/oak.cga\"\nimport b : \"/Town/rules/parts/oak.cga\" // tree.cga\nLot --> a.Tree");
    assertThat(read("rules/parts/park.cga")).isEqualTo("import t : \"oak.cga\"");
    assertThat(read("rules/other/wood.cga")).isEqualTo("import t : \"tree.cga\"");
  }

  @Test
  void aMovedRuleFileKeepsWhatLayBesideItAndItsSettings() throws IOException {
    write(
        "rules/old/house.cga",
        "import r : \"roof.cga\"\nLot --> texture(\"own.png\") texture(\"brick.png\")");
    files(
        "rules/old/roof.cga",
        "rules/old/own.png",
        "assets/brick.png",
        "data/lots.obj",
        "data/hill.png");
    write(
        "rules/old/house.settings.json",
        "{\"version\": 3,  \"shapes\": \"../../data/lots.obj\", \"terrain\": \"../../data/hill.png:0:40\"}");
    assertThat(move("rules/old/house.cga", "rules/home.cga")).isEmpty();
    assertThat(read("rules/home.cga"))
        .isEqualTo(
            "import r : \"old/roof.cga\"\nLot --> texture(\"old/own.png\") texture(\"brick.png\")");
    assertThat(read("rules/home.settings.json"))
        .isEqualTo(
            "{\"version\": 3,  \"shapes\": \"../data/lots.obj\", \"terrain\": \"../data/hill.png:0:40\"}");
  }

  @Test
  void aRenamedProjectIsFollowedWhereAPathNamesIt() throws IOException {
    write(MAIN, "Lot --> texture(\"/Town/assets/brick.png\") texture(\"brick.png\")");
    files("assets/brick.png");
    MovePlan plan =
        MovePlan.of(
            new Sources(),
            FolderWorkspace.open(at(MAIN)).workspace(),
            Map.of(at(""), folder.resolve("City")));
    assertThat(plan.edits())
        .extracting(FileEdits::result)
        .containsExactly("Lot --> texture(\"/City/assets/brick.png\") texture(\"brick.png\")");
    assertThat(plan.warnings()).isEmpty();
  }

  @Test
  void aPathThatANewcomerWouldHideIsSpeltOut() throws IOException {
    write(MAIN, "Lot --> texture(\"brick.png\")");
    files("rules/brick.png", "assets/red.png");
    move("assets/red.png", "assets/brick.png");
    assertThat(read(MAIN)).isEqualTo("Lot --> texture(\"rules/brick.png\")");
  }

  @Test
  void anAssetIsFollowedInRulesSettingsAndMaterials() throws IOException {
    write(
        MAIN,
        "const dir = \"walls/\"\nattr wall = \"assets/walls/brick.png\"\nLot --> texture(dir + \"brick.png\") texture(\"walls\\\\Brick.png\")");
    write(
        "rules/main.settings.json",
        "{\"version\": 3, \"attributes\": {\"wall\": \"walls/brick.png\", \"all\": [\"a\", \"walls/brick.png\"]}}");
    write("assets/wall.mtl", "newmtl wall\r\nmap_Kd -s 2 2 1 walls/brick.png\r\n");
    write("assets/wall.gltf", "{\"images\": [{\"uri\": \"walls/brick.png\"}]}");
    files("assets/walls/brick.png", "assets/walls/stone.png");
    assertThat(move("assets/walls/brick.png", "assets/walls/red brick.png")).isEmpty();
    assertThat(read(MAIN))
        .isEqualTo(
            "const dir = \"walls/\"\nattr wall = \"assets/walls/red brick.png\"\nLot --> texture(dir + \"red brick.png\") texture(\"walls/red brick.png\")");
    assertThat(read("rules/main.settings.json"))
        .contains("\"wall\": \"walls/red brick.png\", \"all\": [\"a\", \"walls/red brick.png\"]");
    assertThat(read("assets/wall.mtl"))
        .isEqualTo("newmtl wall\r\nmap_Kd -s 2 2 1 walls/red brick.png\r\n");
    assertThat(read("assets/wall.gltf")).contains("walls/red%20brick.png");
  }

  @Test
  void aFolderIsFollowedInConstantsSearchesAndComputedPaths() throws IOException {
    String rules =
        """
        const root = case fileExists("%1$s/big/oak.obj") : "%1$s" else : "/Other/trees"
        attr kind = "oak"
        Lot --> i(root + "/big/" + kind + ".obj") i(fileRandom("assets/%1$s/*/*.obj"))
            i("%1$s/big/elm" + rint(rand(3)) + ".obj") report("trees", 1) i("%1$s/gone.obj")
        """;
    write(MAIN, rules.formatted("trees"));
    files("assets/trees/big/oak.obj", "assets/trees/big/elm1.obj");
    assertThat(move("assets/trees", "assets/plants")).isEmpty();
    assertThat(read(MAIN)).isEqualTo(rules.formatted("plants"));
  }

  @Test
  void aRenameWaitsForADamagedFileThatHasTheName() throws IOException {
    write(MAIN, "attr height = 1\nattr width = 2\nLot --> s(width, height, 0)");
    write("rules/main.settings.json", "{\"version\": 3, \"attributes\": {\"height\": 4,");

    assertThatThrownBy(() -> rename(MAIN, "height", "eaves"))
        .hasMessageContaining("main.settings.json");
    rename(MAIN, "width", "span");
    assertThat(read(MAIN)).endsWith("s(span, height, 0)");
  }

  @Test
  void aDesignIsNeitherEditedNorBrokenUnsaid() throws IOException {
    write(MAIN, "attr height = 1\nattr width = 2\nstart Lot --> s(width, height, 0)");
    String design =
"""
{"version": "0.1", "cga": "import a:\\"main.cga\\"(height=3) start Rule --> a.start"}""";
    write("rules/tower.vcga", design);

    assertThatThrownBy(() -> rename(MAIN, "height", "eaves")).hasMessageContaining("tower.vcga");
    rename(MAIN, "width", "span");
    assertThat(move(MAIN, "rules/block.cga")).singleElement().asString().contains("tower.vcga");
    assertThat(read("rules/tower.vcga")).isEqualTo(design);
  }

  @Test
  void whatCannotFollowIsToldAndLeftAlone() throws IOException {
    String rules =
        "attr kind = \"oak\"\nLot -->\n i(\"trees/\" + kind + \".obj\")\n i(fileRandom(\"trees/o*.obj\"))";
    write(MAIN, rules);
    files("assets/trees/oak.obj", "assets/trees/elm.obj");
    write("rules/main.settings.json", "{\"version\": 3,");
    assertThat(move("assets/trees/oak.obj", "assets/trees/ash.obj"))
        .satisfiesExactly(
            json -> assertThat(json).contains("main.settings.json is not valid JSON"),
            joined -> assertThat(joined).contains("main.cga, line 3", "oak.obj"),
            search -> assertThat(search).contains("main.cga, line 4", "oak.obj"));
    assertThat(read(MAIN)).isEqualTo(rules);
  }

  @Test
  void settingsNeverReplaceOthers() throws IOException {
    files(MAIN);
    write("rules/main.settings.json", "{\"seed\": 1}");
    write("rules/next.settings.json", "{\"seed\": 2}");
    assertThat(move(MAIN, "rules/next.cga")).singleElement().asString().contains("stays");
    assertThat(read("rules/next.settings.json")).contains("2");
  }

  @Test
  void aSceneFollowsItsFilesAndTheyFollowIt() throws IOException {
    String scene =
        """
        {"version": 1, "layers": [{"name": "lots.geojson", "shapes": "%1$slots.geojson", "rules": "%1$srules/%2$s.cga",
          "overrides": {"rules": {"rules": "%1$srules/%2$s.cga"}}}],
         "scenarios": {"Dense": {"lots.geojson": {"rules": "%1$srules/%2$s.cga"}}}}
        """;
    write("town.scene.json", scene.formatted("", "main"));
    files(MAIN, "lots.geojson");
    move(MAIN, "rules/house.cga");
    move("town.scene.json", "scenes/town.scene.json");
    assertThat(read("scenes/town.scene.json")).isEqualTo(scene.formatted("../", "house"));
  }

  @Test
  void renamedNamesAreFollowedInSettings() throws IOException {
    write("rules/roof.cga", "attr pitch = 30\nattr height = 1\nRoof --> roofHip(pitch)");
    write(
        MAIN,
        "import top : \"roof.cga\" ()\nattr height = 9\nLot --> extrude(height) top.Roof\nstyle Tall\nattr height = 20");
    write(
        "rules/main.settings.json",
        "{/* \"Lot\" */ \"start\": \"Lot\", \"style\": \"Tall\", \"map\": {\"height\": \"height\"},\n \"attributes\": {\"height\": 3, \"top.height\": 2, \"top.pitch\": 45}}");
    rename(MAIN, "height", "eaves");
    rename("rules/roof.cga", "pitch", "slope");
    rename(MAIN, "top :", "cap");
    rename(MAIN, "Lot", "Plot");
    rename(MAIN, "Tall", "High");
    assertThat(read("rules/main.settings.json"))
        .isEqualTo(
            "{/* \"Lot\" */ \"start\": \"Plot\", \"style\": \"High\", \"map\": {\"eaves\": \"height\"},\n \"attributes\": {\"eaves\": 3, \"cap.height\": 2, \"cap.slope\": 45}}");
  }

  @Test
  void aLayersValueIsKeptForTheRuleFilesThatKeepTheName() throws IOException {
    write(MAIN, "attr floors = 2");
    write("rules/tower.cga", "attr floors = 20");
    String scene =
        """
        {"version": 1, "layers": [
          {"name": "A", "lot": "slope", "rules": "rules/main.cga", "attributes": {%s"floors": 3},
           "overrides": {"1": {"rules": "rules/tower.cga", "attributes": {"floors": 9}}, "2": {"attributes": {"%s": 4}}}},
          {"name": "B", "lot": "slope", "rules": "rules/main.cga"}],
         "scenarios": {"Dense": {"B": {"attributes": {"%2$s": 5}}}}}
        """;
    write("town.scene.json", scene.formatted("", "floors"));
    rename(MAIN, "floors", "levels");
    assertThat(read("town.scene.json")).isEqualTo(scene.formatted("\"levels\": 3, ", "levels"));
    assertThat(SceneFile.read(at("town.scene.json")).layers()).hasSize(2);
  }

  private List<String> move(String from, String to) throws IOException {
    MovePlan plan =
        MovePlan.of(
            new Sources(), FolderWorkspace.open(at(MAIN)).workspace(), Map.of(at(from), at(to)));
    apply(plan.edits());
    Files.createDirectories(at(to).getParent());
    Files.move(at(from), at(to));
    for (Map.Entry<Path, Path> companion : plan.companions().entrySet()) {
      Files.move(companion.getKey(), companion.getValue());
    }
    return plan.warnings();
  }

  private void rename(String file, String word, String name) throws IOException {
    apply(
        Rename.at(new Sources(), FolderWorkspace.open(at(file)), read(file).indexOf(word))
            .edits(name));
  }

  private static void apply(List<FileEdits> changes) throws IOException {
    for (FileEdits change : changes) {
      Files.writeString(Path.of(change.file().uri()), change.result());
    }
  }

  private void files(String... names) throws IOException {
    for (String name : names) {
      write(name, "");
    }
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(at(name).getParent());
    Files.writeString(at(name), text);
  }

  private String read(String name) throws IOException {
    return Files.readString(at(name));
  }

  private Path at(String name) {
    return folder.resolve("Town").resolve(name);
  }
}
