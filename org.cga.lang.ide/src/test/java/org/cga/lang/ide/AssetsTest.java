package org.cga.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cga.lang.ide.assets.AssetFacts;
import org.cga.lang.ide.assets.AssetList;
import org.cga.lang.ide.assets.DroppedPaths;
import org.cga.lang.ide.assets.Fact;
import org.cga.lang.ide.assets.Specimens;
import org.cga.lang.ide.assist.Completions;
import org.cga.lang.ide.assist.HoverText;
import org.cga.lang.ide.assist.Proposal;
import org.cga.lang.ide.check.FileProblems;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.paths.AssetKind;
import org.cga.lang.problem.Code;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.resource.Resource;
import org.junit.jupiter.api.Test;

/** Paths as they are completed, mended and dropped, and what is told of their files. */
class AssetsTest {
  /** One square of 2 m by 3 m that shows its texture twice across. */
  private static final String DOOR =
      """
      mtllib door.mtl
      v 0 0 0
      v 2 0 0
      v 2 3 0
      v 0 3 0
      vt 0 0
      vt 2 0
      vt 2 1
      vt 0 1
      g leaf
      usemtl oak
      f 1/1 2/2 3/3 4/4
      """;

  @Test
  void onlyWhatTheOperationTakesIsOffered() {
    assertThat(offered("Lot --> texture(\"¦\")")).containsExactly("assets/", "walls/");
    assertThat(offered("Lot --> set(material.dirtmap, \"walls/¦\")"))
        .containsExactly("brick.png", "stone.jpg");
    assertThat(offered("Lot --> i(\"doors/¦\")")).containsExactly("door.obj");
    assertThat(offered("Lot --> setMaterial(readMaterial(\"doors/¦\"))"))
        .containsExactly("door.mtl");
    assertThat(offered("const rows = readFloatTable(\"f¦\")")).containsExactly("floors.csv");
    assertThat(offered("Lot --> texture(imageBestRatio(\"doors/¦\", \"xy\"))")).isEmpty();
    assertThat(offered("Lot --> set(material.name, \"¦\")")).isEmpty();
    assertThat(offered("@File(\"jpg\")\nattr wall = \"walls/¦\"")).containsExactly("stone.jpg");
    assertThat(
            offered(
                "const dir = case p(1) : \"walls\" else : \"\"\nLot --> texture(dir + \"/s¦\")"))
        .containsExactly("stone.jpg");
    assertThat(offered("const dir = \"walls/\"\nLot --> texture(dir + \"b¦\")"))
        .containsExactly("brick.png");
  }

  @Test
  void aProposedFileIsTheSubjectOfItsHelp() {
    HoverText help =
        town("Lot --> i(\"doors/¦\")").ask(Completions::at).proposals().get(0).help().get();
    assertThat(new Specimens(ContentLoader.standard()).caption(help.subject().orElseThrow()))
        .isEqualTo("Size: 2 × 3 × 0 m. Faces: 1");
  }

  @Test
  void proposalsComeUnaskedOnlyWhereTheyHelp() {
    assertThat(
            List.of(
                "Lot --> ex¦",
                "Lot --> extrude(scope.¦)",
                "@¦",
                "Lot --> texture(\"¦\")",
                "Lot --> i(\"doors/d¦\")"))
        .allMatch(marked -> town(marked).ask(Completions::unasked).isPresent());
    assertThat(
            List.of(
                "Lot --> s¦",
                "Lot --> ex¦trude(1)",
                "Lot --> NIL¦",
                "Lot --> Done.¦",
                "Lot --> extrude(1.¦)",
                "Lot --> NIL // ex¦",
                "attr ex¦",
                "Lot --> Bay(1)\nBay(sc¦) --> NIL",
                "attr name = \"wa¦\"",
                "Lot --> print(\"wa¦\")",
                "Lot --> i(\"doors/door.obj¦\")"))
        .noneMatch(marked -> town(marked).ask(Completions::unasked).isPresent());
  }

  @Test
  void aMisspeltPathIsMendedToAFileThatFits() {
    assertThat(mended("Lot --> texture(\"walls/brik.png\")"))
        .containsExactly("Lot --> texture(\"walls/brick.png\")");
    assertThat(mended("Lot --> texture(\"assets/wall/brick.png\")"))
        .containsExactly("Lot --> texture(\"assets/walls/brick.png\")");
    assertThat(mended("Lot --> texture(\"walls/stone.png\")"))
        .containsExactly("Lot --> texture(\"walls/stone.jpg\")");
    assertThat(mended("Lot --> i(\"door\")")).containsExactly("Lot --> i(\"doors/door.obj\")");
    assertThat(mended("const dir = \"wals/\"\nLot --> texture(dir + \"brick.png\")"))
        .containsExactly("const dir = \"walls/\"\nLot --> texture(dir + \"brick.png\")");
    assertThat(mended("Lot --> i(\"walls/brik.png\")")).isEmpty();
  }

  @Test
  void aDroppedFileBecomesItsShortestPath() {
    assertThat(dropped("Lot --> texture(¦)", "assets/walls/brick.png"))
        .isEqualTo("Lot --> texture(\"walls/brick.png\")");
    assertThat(dropped("Lot --> i(\"o¦ld.obj\")", "assets/doors/door.obj"))
        .isEqualTo("Lot --> i(\"doors/door.obj\")");
    assertThat(dropped("const dir = \"walls\"\nconst a = dir + \"¦\"", "assets/walls/brick.png"))
        .endsWith("dir + \"/brick.png\"");
    assertThat(dropped("const a = ¦", "floors.csv"))
        .as("that in assets hides it")
        .isEqualTo("const a = \"/Town/floors.csv\"");
  }

  @Test
  void theListIsSearchedByWordsAndKind() {
    AssetList list = AssetList.of(town("").file().workspace(), "/Town");
    assertThat(list.matching("town DOOR", EnumSet.allOf(AssetKind.class)))
        .extracting(AssetList.Entry::name)
        .containsExactly("door.obj");
    assertThat(list.matching("/Town/", Set.of(AssetKind.IMAGE)))
        .extracting(AssetList.Entry::name)
        .containsExactly("brick.png", "stone.jpg");
  }

  @Test
  void aModelTellsItsMaterialsUvsAndUpAxis() throws IOException {
    Map<String, Fact> facts = factsOf(town(""), "assets/doors/door.obj");
    assertThat(facts.get("Up axis").value()).startsWith("not stated");
    assertThat(facts.get("UV sets").details())
        .extracting(Fact::value)
        .containsExactly("1 face, u 0 to 2, v 0 to 1");
    Fact oak = facts.get("Materials").details().get(0);
    assertThat(oak.name()).isEqualTo("oak");
    assertThat(oak.details())
        .extracting(Fact::value)
        .containsExactly("0.5, 0.25, 0", "oak.png (missing)");

    String lying =
        """
        <COLLADA><asset><up_axis>Z_UP</up_axis></asset><library_geometries><geometry id="g"><mesh>
        <source id="p"><float_array id="a" count="9">0 0 0 1 0 0 0 0 5</float_array>
        <technique_common><accessor source="#a" count="3" stride="3"><param name="X"/><param name="Y"/><param name="Z"/></accessor></technique_common></source>
        <vertices id="v"><input semantic="POSITION" source="#p"/></vertices>
        <triangles count="1"><input semantic="VERTEX" source="#v" offset="0"/><p>0 1 2</p></triangles>
        </mesh></geometry></library_geometries><library_visual_scenes><visual_scene id="s">
        <node><instance_geometry url="#g"/></node></visual_scene></library_visual_scenes></COLLADA>
        """;
    facts = factsOf(town("").with("mast.dae", lying), "mast.dae");
    assertThat(facts.get("Up axis").value()).startsWith("z");
    assertThat(facts.get("Size").value()).isEqualTo("1 × 5 × 0 m");
    assertThat(facts.get("UV sets").value()).startsWith("none");
  }

  private static Map<String, Fact> factsOf(Snippet town, String path) throws IOException {
    return AssetFacts.of(
            town.file().workspace().find("/Town/" + path).orElseThrow(), ContentLoader.standard())
        .stream()
        .collect(Collectors.toMap(Fact::name, fact -> fact, (first, second) -> first));
  }

  private static Snippet town(String marked) {
    return new Snippet(marked)
        .with("assets/walls/brick.png", "")
        .with("assets/walls/stone.jpg", "")
        .with("assets/doors/door.obj", DOOR)
        .with("assets/doors/door.mtl", "newmtl oak\nKd 0.5 0.25 0\nmap_Kd oak.png")
        .with("assets/floors.csv", "")
        .with("floors.csv", "");
  }

  private static List<String> offered(String marked) {
    return town(marked).ask(Completions::at).proposals().stream().map(Proposal::name).toList();
  }

  private static List<String> mended(String text) {
    return FileProblems.of(Snippet.SOURCES, town(text).file()).problems().stream()
        .filter(problem -> problem.code() == Code.MISSING_ASSET)
        .flatMap(problem -> problem.fixes().stream())
        .map(fix -> Edit.apply(text, List.of(Edit.of(fix))))
        .toList();
  }

  private static String dropped(String marked, String path) {
    Snippet town = town(marked);
    Resource file = town.file().workspace().find("/Town/" + path).orElseThrow();
    Edit edit = town.ask((unit, caret) -> DroppedPaths.at(unit, caret, List.of(file)));
    return Edit.apply(town.text, List.of(edit));
  }
}
