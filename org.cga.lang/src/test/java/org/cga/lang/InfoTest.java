package org.cga.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.resource.Resource;
import org.junit.jupiter.api.Test;

/** What a program tells about its rule file. */
class InfoTest {
  private final Project project = Project.empty();

  private static String show(AttributeInfo attribute) {
    Stream<String> annotations =
        attribute.annotations().stream()
            .map(
                annotation ->
                    annotation.name()
                        + annotation.arguments().stream()
                            .map(
                                it ->
                                    (it.key().isEmpty() ? "" : it.key() + "=") + it.value().text())
                            .toList());
    return attribute.name()
        + " "
        + attribute.type()
        + annotations.map(text -> " " + text).collect(Collectors.joining());
  }

  @Test
  void annotationsComeInTodaysSpellingWithTheGroupInForce() {
    RuleFileInfo info =
        project
            .compile(
                """
        const TOP = 40
        @Group("Body", 2) @Range(-1, TOP) attr height = 9
        @range("flat", "hip") attr roof = "hip"
        @Group @Range(low = 0, high = 1) attr detail = 0
        @Handle(shape=Mass^2, axis=x-, translate={0,.5,0}, skin=sphere) attr reach = [1, 2]
        @Startrule Begin --> NIL
        """)
            .info();
    assertThat(info.attributes())
        .extracting(InfoTest::show)
        .containsExactly(
            "height float Range[min=-1, max=40, restricted=false] Group[Body, 2]",
            "roof string Enum[flat, hip] Group[Body, 2]",
            "detail float Enum[0, 1]",
            "reach float[] Handle[shape=Mass^2, axis=x-, translate={0,.5,0}, skin=sphere]");
    assertThat(info.defaultStartRule()).contains("Begin");
  }

  @Test
  void anImportHidesAllOrSomeOfItsAttributes() {
    project
        .with("inner.cga", "attr c = 1")
        .with("part.cga", "attr a = 1 @Enum(valuesAttr=a) attr b = 1 import inner : \"inner.cga\"");
    RuleFileInfo info =
        project
            .compile("@Hidden import all : \"part.cga\" @Hidden(a) import some : \"part.cga\"")
            .info();
    assertThat(info.attributes())
        .filteredOn(attribute -> !attribute.isHidden())
        .extracting(InfoTest::show)
        .containsExactly("some.b float Enum[valuesAttr=some.a]", "some.inner.c float");
    assertThat(info.sources())
        .extracting(Resource::name)
        .containsExactly("main.cga", "part.cga", "inner.cga");
  }

  @Test
  void assetPathsAreTracedThroughNamesBranchesAndCalls() {
    RuleFileInfo info =
        project
            .compile(
                """
        const folder = "doors/"
        door(kind) = folder + kind + ".obj"
        attr spare = "gate.glb"
        Lot --> Door("oak") texture("walls/" + ceil(rand(4)) + ".png") i("builtin:cube")
        Door(wood) --> i(case p(0.5) : door(wood) else : door("steel"))
        """)
            .info();
    assertThat(info.assets())
        .extracting(asset -> asset.kind() + " " + asset.path())
        .containsExactlyInAnyOrder(
            "COMPUTED_PATH walls/*.png",
            "FILE doors/oak.obj",
            "FILE doors/steel.obj",
            "OPTIONAL_FILE gate.glb");
  }
}
