package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.BoolArray;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.StringArray;
import org.junit.jupiter.api.Test;

/** Values that the initial shape has for each of its edges. */
class EdgeAttributesTest {
  private static final InitialShape LOT =
      Programs.lot("lot", new Vec3(100, 0, 50), 30, 20)
          .attribute("/edgeattr/use", StringArray.of("street", "park", "yard", "lane"))
          .attribute("/edgeattr/depth", FloatArray.of(1, 2, 3, 4))
          .attribute("/edgeattr/quiet", BoolArray.of(false, true, true, false))
          .build();

  private static List<String> printed(String rules) {
    return Programs.printed(Generator.builder().build(), Programs.compile(rules), List.of(LOT))
        .get("lot");
  }

  @Test
  void wallsTakeTheValueOfTheEdgeThatTheyLookAt() {
    assertThat(
            printed(
                """
                Lot --> s(4, 0, 4) t(1, 0, 8) r(scopeCenter, 0, 10, 0) extrude(3) comp(f) { side : Wall }
                Wall --> print(edgeAttr.getString("use") + edgeAttr.getFloat("depth") + edgeAttr.getBool("quiet"))
                """))
        .containsExactly("street1false", "park2true", "yard3true", "lane4false");
  }

  @Test
  void aMissingAttributeOrOneOfAnotherTypeGivesTheDefault() {
    assertThat(
            printed(
                "Lot --> comp(fe) { 1 : print(edgeAttr.getFloat(\"use\")) print(edgeAttr.getBool(\"none\")) }"))
        .containsExactly("0", "false");
  }

  @Test
  void stringsBecomeTagsThatWallsInherit() {
    assertThat(
            printed(
                """
                Lot --> setTagsFromEdgeAttrs() print(size(geometry.tags())) extrude(3)
                  comp(f) { isTagged("edgeattr.use.park") : print(geometry.isOriented(world.east)) }
                """))
        .containsExactly("4", "true");
  }
}
