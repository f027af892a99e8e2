package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cga.runtime.ShapeNode;
import org.cga.workbench.tests.harness.Author;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class KeptShapesTest {
  @RegisterExtension final Author author = new Author();

  @Test
  void anEditKeepsTheShapesThatItDoesNotReach() throws Exception {
    author.write("assets/pot.obj", "v 0 0 0\nv 1 0 0\nv 0 1 1\nf 1 2 3\n");
    author.write("rules/roof.cga", "Roof --> roofHip(30) Tiles. i(\"pot.obj\") Pot.");
    author.edit(
        """
        import roof : "roof.cga"
        Front --> extrude(1) Porch.
        @StartRule
        Lot --> extrude(9) comp(f) { front : Front | top : roof.Roof | back : extrude(2) Shed. }
        """);
    List<ShapeNode> before = author.model().models().get(0).leaves();

    author.change("extrude(1)", "\n extrude(4)");

    List<ShapeNode> after = author.model().models().get(0).leaves();
    assertThat(leaf(after, "Porch").scopeSize().y()).isCloseTo(4, within(1e-9));
    assertThat(leaf(after, "roof.Tiles").mesh()).isSameAs(leaf(before, "roof.Tiles").mesh());
    assertThat(leaf(after, "Shed").mesh()).isSameAs(leaf(before, "Shed").mesh());
    assertThat(leaf(after, "Shed").span().line()).isEqualTo(5);
  }

  private static ShapeNode leaf(List<ShapeNode> leaves, String symbol) {
    return leaves.stream().filter(it -> it.symbol().equals(symbol)).findFirst().orElseThrow();
  }
}
