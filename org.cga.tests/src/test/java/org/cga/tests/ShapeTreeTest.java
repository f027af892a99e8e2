package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How rules build the shape tree, seen through {@code --tree} and {@code --summary}. */
class ShapeTreeTest {
  private static final String CUBE =
      "Lot --> s(1, 1, 1) translate(abs, world, 0, 0, 0) primitiveCube() A\n";
  private static final String PRISM =
      "v 0 0 0\nv 1 0 0\nv 0 0 -1\nv 0 1 0\nv 1 1 0\nv 0 1 -1\nf 3 2 1\nf 4 5 6\nf 1 2 5 4\nf 2 3 6 5\nf 3 1 4 6\n";

  @TempDir Path folder;
  private Cga.Result result;

  @Test
  void aSuccessorWithoutARuleIsALeafAndAWarning() throws IOException {
    assertThat(tree("A --> B")).isEqualTo("A(B)");
    assertThat(bounds()).isEqualTo("[0,0,0,1,1,1]");
    assertThat(result.err()).contains("main.cga:2:7: warning:");
  }

  @Test
  void eachSuccessorTakesTheStateWhereItStands() throws IOException {
    assertThat(tree("A --> B. t(3, 0, 0) C.")).isEqualTo("A(B C)");
    assertThat(bounds()).isEqualTo("[0,0,0,4,1,1]");
    assertThat(result.err()).doesNotContain("warning");
  }

  @Test
  void leavesOnAllLevelsMakeUpTheModel() throws IOException {
    assertThat(tree("A --> B. t(3, 0, 0) C\nC --> D. s(2, 0.5, 1.75) E.")).isEqualTo("A(B C(D E))");
    assertThat(summary().get("leaves").getAsInt()).isEqualTo(3);
    assertThat(bounds()).isEqualTo("[0,0,0,5,1,1.75]");
  }

  @Test
  void anInsertedAssetTakesTheSizeOfTheScope() throws IOException {
    new Cga(folder).write("prism.obj", PRISM);
    String rules = "A --> B. t(3, 0, 0) C\nC --> D. s(2, 0.5, 1.75) E\nE --> i(\"prism.obj\") F.";
    assertThat(tree(rules)).isEqualTo("A(B C(D E(F)))");
    assertThat(summary().get("faces").getAsInt()).isEqualTo(6 + 6 + 5);
    assertThat(bounds()).isEqualTo("[0,0,0,5,1,1.75]");
  }

  @Test
  void aRuleWithoutSuccessorsLeavesALeafOfItsOwnName() throws IOException {
    new Cga(folder).write("prism.obj", PRISM);
    assertThat(tree("A --> E\nE --> i(\"prism.obj\")")).isEqualTo("A(E(E))");
    assertThat(summary().get("faces").getAsInt()).isEqualTo(5);
  }

  @Test
  void operationsAfterTheLastSuccessorAndNilLeaveNothing() throws IOException {
    assertThat(tree("A --> B. Gone t(9, 0, 0)\nGone --> NIL")).isEqualTo("A(B Gone)");
    assertThat(summary().get("leaves").getAsInt()).isEqualTo(1);
  }

  /** The tree below the cube, as {@code Parent(Child Child)}. */
  private String tree(String rules) throws IOException {
    Cga cga = new Cga(folder);
    result =
        cga.generate(
            CUBE + rules, "--tree", cga.path("tree.json"), "--summary", cga.path("summary.json"));
    assertThat(result.status()).as(result.err()).isZero();
    JsonObject root = cga.readJson("tree.json").getAsJsonArray().get(0).getAsJsonObject();
    return text(root.getAsJsonArray("children").get(0).getAsJsonObject());
  }

  private static String text(JsonObject node) {
    StringJoiner children = new StringJoiner(" ", "(", ")").setEmptyValue("");
    node.getAsJsonArray("children").forEach(child -> children.add(text(child.getAsJsonObject())));
    return node.get("symbol").getAsString() + children;
  }

  private JsonObject summary() throws IOException {
    return new Cga(folder).readJson("summary.json").getAsJsonObject();
  }

  private String bounds() throws IOException {
    return summary().get("bounds").toString();
  }
}
