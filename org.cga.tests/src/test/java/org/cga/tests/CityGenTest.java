package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.cga.city.CityGenFile;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Generator;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.resource.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Construction files: each element, the choices that the format leaves open, and mistakes. */
class CityGenTest {
  private static final String ONE_CELL =
      "numCellsX='1' numCellsY='1' cellSizeX='20' cellSizeY='10'";

  @Test
  void drawingGoesOnFromTheTopOfEachPart() {
    Model model =
        building(
            "<DrawFloor pointingDown='true'/><DrawBox height='3'/><GoUp height='1'/><DrawBox height='2' closed='yes'/><DrawPyramid height='5'/><DrawFloor/>");
    assertThat(model.leaves())
        .extracting(leaf -> placed(leaf).bounds().max().y())
        .containsExactly(0.0, 3.0, 6.0, 11.0, 11.0);
    assertThat(model.leaves())
        .extracting(leaf -> leaf.mesh().faces().size())
        .containsExactly(1, 4, 6, 4, 1);
    assertThat(placed(model.leaves().get(2)).signedVolume()).isCloseTo(400, within(1e-9));
    Mesh floor = placed(model.leaves().get(0));
    assertThat(floor.areaVector(floor.faces().get(0)).y()).isEqualTo(-200);
  }

  @Test
  void scalingKeepsItsPointAndPopRestoresWhatItIsTold() {
    Model model =
        building(
            "<Push count='2'/><ScaleTo where='v2' scalex='50' scaley='20'/><DrawBox height='1'/>"
                + "<Pop popHeight='false'/><ScaleTo where='center' scaleType='exact' scalex='4' scaley='2'/><DrawBox height='1'/>"
                + "<Pop popCellVertices='false'/><DrawFloor/>");
    assertThat(model.leaves())
        .extracting(leaf -> placed(leaf).bounds())
        .containsExactly(
            box(10, 0, -10, 20, 1, -8), box(8, 1, -6, 12, 2, -4), box(8, 0, -6, 12, 0, -4));
  }

  @Test
  void aTurnedPlotStaysInsideItsCell() {
    Mesh diamond =
        placed(
            building(
                    "<ScaleTo where='v0' scaleType='exact' scalex='10' scaley='10'/><Rotate theta='45' distance='5'/><DrawFloor/>")
                .leaves()
                .get(0));
    assertThat(diamond.area()).isCloseTo(50, within(1e-9));
    Model many =
        building(
            "<Call name='Turn' repeat='200'/>",
            "<Procedure name='Turn'><Push/><Rotate theta='[-400,400]' distance='[0.1,9]'/><DrawFloor/><Pop popRandomSeed='false'/></Procedure>");
    assertThat(many.leaves()).hasSize(200);
    for (ShapeNode leaf : many.leaves()) {
      assertThat(placed(leaf).area()).isPositive();
      assertThat(placed(leaf).positions())
          .allMatch(
              point -> Math.abs(point.x() - 10) < 10 + 1e-9 && Math.abs(point.z() + 5) < 5 + 1e-9);
    }
  }

  @Test
  void poppingTheSeedRepeatsTheDraws() {
    String box = "<DrawBox height='[1,9]'/>";
    List<Double> heights =
        building("<Push count='2'/>" + box + "<Pop/>" + box + "<Pop popRandomSeed='false'/>" + box)
            .leaves()
            .stream()
            .map(leaf -> leaf.scopeSize().y())
            .toList();
    assertThat(heights.get(1))
        .isEqualTo(heights.get(0))
        .isNotEqualTo(heights.get(2))
        .isBetween(1.0, 9.0);
  }

  @Test
  void proceduresAreNodesThatLinkToTheirLines() {
    Model model =
        building(
            "\n<Call name='Floor' repeat='2'/>",
            "\n<Procedure name='Floor'>\n<DrawBox height='3'/></Procedure>");
    List<ShapeNode> calls = model.tree().orElseThrow().children();
    assertThat(calls).extracting(ShapeNode::symbol).containsExactly("Floor", "Floor");
    assertThat(calls.get(1).span().line()).isEqualTo(2);
    assertThat(calls.get(1).ruleSpan().orElseThrow().line()).isEqualTo(3);
    ShapeNode upper = calls.get(1).children().get(0);
    assertThat(upper.span().line()).isEqualTo(4);
    assertThat(placed(upper).bounds().min().y()).isEqualTo(3);
  }

  @Test
  void probabilitiesWeighAgainstEachOther() {
    List<Model> cells =
        city(
            "numCellsX='40' numCellsY='50' cellSizeX='1' cellSizeY='1'",
            "<Building vrmlTag='A'/><Building probability='0' vrmlTag='Never'/><Building probability='3' vrmlTag='B'><Maybe probability='0.2'><DrawFloor/></Maybe>"
                + "<Choose><ChooseOption/><ChooseOption probability='4'><DrawPyramid height='1'/></ChooseOption></Choose></Building>");
    assertThat(cells)
        .filteredOn(cell -> cell.initialShape().name().equals("B"))
        .hasSizeBetween(1420, 1580);
    assertThat(cells).noneMatch(cell -> cell.initialShape().name().equals("Never"));
    List<String> drawn =
        cells.stream().flatMap(cell -> cell.leaves().stream()).map(ShapeNode::symbol).toList();
    assertThat(Collections.frequency(drawn, "DrawFloor")).isBetween(240, 360);
    assertThat(Collections.frequency(drawn, "DrawPyramid")).isBetween(1110, 1290);
  }

  @Test
  void streetsComeAfterSoManyBuildings() {
    List<Model> cells =
        city(
            "numCellsX='4' numCellsY='2' streetEveryX='2' streetEveryY='1' cellSizeX='5' cellSizeY='7'",
            "<Building/><Street type='horizontal'/><Street type='vertical'/><Street type='crossing'/>");
    assertThat(cells)
        .extracting(cell -> cell.tree().orElseThrow().symbol())
        .containsExactly(
            "Building1",
            "Building1",
            "Street2",
            "Building1",
            "Street1",
            "Street1",
            "Street3",
            "Street1");
    assertThat(cells.get(7).origin()).isEqualTo(new Vec3(15, 0, -7));
  }

  @Test
  void texturesRepeatPerMetreOrPerFace() {
    String texture =
        "<Texture imageURL='http://example.org/a.png' scalex='0.5' scaley='2' relativeToHeight='false'/>";
    Model model =
        building(
            "<DrawBox height='3' useTextureGroup='G' noColor='true'/><DrawBox height='3' useLastTexture='true'/><DrawFloor/>",
            "<TextureGroup name='G'>" + texture + "</TextureGroup>");
    assertThat(model.leaves().get(0).mesh().faces().get(0).outline().get(2).uvs().get(0))
        .isEqualTo(new Vec2(10, 2));
    assertThat(model.leaves())
        .extracting(leaf -> leaf.material().get(TextureLayer.COLOR).isRemote())
        .containsExactly(true, true, false);
    assertThat(model.leaves())
        .extracting(leaf -> leaf.material().isSet(MaterialNumber.COLOR_R))
        .containsExactly(false, true, true);
  }

  @Test
  void vrmlHasTheTagsAndNamesRemoteTextures(@TempDir Path folder) throws IOException {
    Cga cga = new Cga(folder);
    String xml =
        cga.write(
            "city.xml",
            "<CityGen numCellsX='2' numCellsY='1' cellSizeX='9' cellSizeY='9'><Building vrmlTag='Cell-%x_%y'><DrawBox height='2'><Texture imageURL='http://example.org/a\"b.png'/></DrawBox></Building></CityGen>");
    assertThat(cga.run("generate", xml, "-o", cga.path("city.wrl")).status()).isZero();
    assertThat(Path.of(cga.path("city.wrl")))
        .content()
        .contains(
            "DEF Cell-0_0 ",
            "DEF Cell-1_0 ",
            "url \"http://example.org/a\\\"b.png\"",
            "TextureCoordinate");
    assertThat(cga.run("generate", xml, "-o", cga.path("city.glb")).err()).contains("example.org");
  }

  @Test
  void everyMistakeIsNamedWithItsLine() {
    String text =
        """
        <CityGen numCellsX='1' numCellsY='1' cellSizeX='1,5' cellSizeY='1' randomSeed='12'>
          <Building>
            <DrawBocks/>
            <DrawBox height='[5,2]' clossed='yes'/>
            <Call name='Flor'/>
            <GoUp/>
          </Building>
          <Procedure name='Floor'/>
          <Street type='diagonal'/>
        </CityGen>
        """;
    assertThat(read(text).program()).isEmpty();
    assertThat(read(text.replace("\n", "\r")).diagnostics())
        .extracting(problem -> problem.span().line() + " " + problem.code())
        .containsExactly(
            "1 bad-value",
            "1 bad-value",
            "3 unknown-element",
            "4 bad-value",
            "4 unknown-attribute",
            "5 unknown-name",
            "6 missing-attribute",
            "9 bad-value");
    assertThat(read("<CityGen>\n<Building>").diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("syntax");
    assertThat(
            read("<!DOCTYPE a [<!ENTITY e SYSTEM 'other.txt'>]><CityGen/>")
                .diagnostics()
                .get(0)
                .message())
        .contains("DOCTYPE is refused");
  }

  @Test
  void runningOutOfStatesOrDepthFailsTheCell() {
    assertThat(building("\n<Pop/>").diagnostics())
        .extracting(problem -> problem.span().line() + " " + problem.code())
        .containsExactly("2 unmatched-pop");
    assertThat(
            building("<Call name='P'/>", "<Procedure name='P'><Call name='P'/></Procedure>")
                .diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("call-depth-limit");
  }

  private static Model building(String operations, String... definitions) {
    return city(ONE_CELL, "<Building>" + operations + "</Building>" + String.join("", definitions))
        .get(0);
  }

  private static List<Model> city(String attributes, String content) {
    CityGenFile file = read("<CityGen " + attributes + ">" + content + "</CityGen>");
    assertThat(file.diagnostics()).isEmpty();
    Program program = file.program().orElseThrow();
    List<Model> cells = new ArrayList<>();
    Generator.builder()
        .keepTree(true)
        .build()
        .generate(program, program.ownShapes(0).orElseThrow(), cells::add);
    return cells;
  }

  private static CityGenFile read(String text) {
    return CityGenFile.read(
        Workspace.inMemory(Map.of("/p/city.xml", text.getBytes(StandardCharsets.UTF_8)))
            .find("/p/city.xml")
            .orElseThrow());
  }

  private static Mesh placed(ShapeNode leaf) {
    return leaf.mesh().transformed(leaf.transform());
  }

  private static Bounds box(
      double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
    return new Bounds(new Vec3(minX, minY, minZ), new Vec3(maxX, maxY, maxZ));
  }
}
