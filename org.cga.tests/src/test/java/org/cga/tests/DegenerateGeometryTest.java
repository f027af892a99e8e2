package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.FloatArray;
import org.junit.jupiter.api.Test;

/** Whatever is left of a shape, operations and measures give a result with finite numbers. */
class DegenerateGeometryTest {
  private static final List<String> SHAPES =
      List.of(
          "t(0, 0, 0)",
          "s(0, 0, 0)",
          "s('1, 0, 0)",
          "extrude(0)",
          "extrude(3) s('-1, 0, '-1)",
          "inline { NIL }",
          "inline comp(e) { all = Part. }",
          "inline comp(e) { 0 : s(0, 0, 0) }",
          "inline comp(fv) { all = Part. }",
          "inline { scatter(surface, 3, uniform) { Part. } }",
          "inline { extrude(2) Part. comp(e) { all : Part. } comp(v) { all : Part. } }");

  private static final String OPERATIONS =
      """
      [ extrude(2) Part. ] [ extrude(vertex.normal, -2) Part. ] [ extrude(world.up.flatTop, 0) Part. ]
      [ alignScopeToAxes(x) Part. ] [ alignScopeToGeometry(zUp, any, world.lowest) Part. ]
      [ alignScopeToGeometry(yUp, -7, 99) Part. ] [ alignScopeToGeometry(yUp, largest, longest) Part. ]
      [ alignScopeToGeometryBBox(xz) Part. ] [ alignScopeToGeometryBBox(yx) Part. ]
      [ setPivot(zxy, 13) Part. ] [ rotateScope(10, 20, 30) Part. ] [ mirror(true, true, true) Part. ]
      [ mirrorScope(true, true, true) center(xyz) reverseNormals() tag("a") deleteTags() Part. ]
      [ inline(recompose) { Part. t(1, 1, 1) Part. } Part. ] [ label("a") Part. ]
      print(geometry.area(side) + geometry.volume + geometry.height + geometry.lowerheight + geometry.boundaryLength
        + geometry.angle(azimuth) + geometry.du(0, unitSpace) + contextCompare(all, "a", area.largest)
        + minimumDistance(all, "a") + edgeAttr.getFloat("a"))
      print(geometry.isConcave || geometry.isPlanar(1) || geometry.isRectangular(1) || geometry.isOriented(street.left))
      Ask
      """;

  @Test
  void aSliverGetsARoofOfNoHeight() {
    Mesh sliver = Mesh.polygon(List.of(Vec3.ZERO, new Vec3(40, 0, 0), new Vec3(25, 0, -1e-5)));
    Model model =
        Generator.builder()
            .build()
            .generate(
                Programs.compile("Lot --> roofHip(byHeight, 0, 5)"),
                InitialShape.builder("sliver", sliver).build());
    assertThat(model.diagnostics()).noneMatch(Diagnostic::isError);
    assertThat(model.leaves()).allMatch(leaf -> leaf.scopeSize().y() < 1e-9);
  }

  @Test
  void everyOperationCopes() {
    StringBuilder rules =
        new StringBuilder("Ask --> print(\"\" + inside() + overlaps() + touches())\nAll -->");
    for (String kind : List.of("f", "e", "fe", "v", "fv", "g", "m", "h")) {
      String block =
          "(%s) { ridge || street.front : Part. | 1 : t(0, 0, 1) | border =: Part. | all = Part. }"
              .formatted(kind);
      rules
          .append(" [ comp")
          .append(block)
          .append(" ] [ modify")
          .append(block)
          .append(" Part. ]\n");
    }
    rules.append(OPERATIONS);
    for (int index = 0; index < SHAPES.size(); index++) {
      rules.append("Start%d --> %s All\n".formatted(index, SHAPES.get(index)));
    }
    Program program = Programs.compile(rules.toString());
    for (int index = 0; index < SHAPES.size(); index++) {
      InitialShape lot =
          InitialShape.rectangle(30, 20)
              .startRule("Start" + index)
              .attribute("streetWidth", FloatArray.of(0, 5))
              .attribute("/edgeattr/a", FloatArray.of(1))
              .build();
      Model model = Generator.builder().threads(1).build().generate(program, lot);
      assertThat(model.diagnostics()).as(SHAPES.get(index)).noneMatch(Diagnostic::isError);
      assertThat(model.printed().get(0).text()).as(SHAPES.get(index)).matches("[0-9.]+");
      for (ShapeNode leaf : model.leaves()) {
        assertThat(leaf.mesh().transformed(leaf.transform()).positions())
            .as(SHAPES.get(index))
            .allMatch(Vec3::isFinite);
        assertThat(leaf.scope().toTransform().determinant())
            .as(SHAPES.get(index))
            .isCloseTo(1, within(1e-9));
      }
    }
  }
}
