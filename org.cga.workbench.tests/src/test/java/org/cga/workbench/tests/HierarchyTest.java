package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cga.lang.ui.projects.Programs;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.preview.internal.hierarchy.HierarchyView;
import org.cga.preview.internal.hierarchy.ShapeView;
import org.cga.preview.internal.session.SelectedShapes;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.ShapeTrees;
import org.cga.preview.internal.session.ShownDepth;
import org.cga.runtime.ShapeNode;
import org.cga.scene.compiled.CgbCompiler;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HierarchyTest {
  private static final String SOURCE_MARK = "org.cga.preview.shapeSource";
  private static final String RULES =
      """
      Lot --> extrude(9) Mass
      Mass --> split(y) { 3 : Floor(split.index) }*
      Floor(n) --> split(x) { 10 : Shop. | ~1 : Flat. }
      """;

  @RegisterExtension final Author author = new Author();
  private final ShapeSelection shapeSelection = Ui.service(ShapeSelection.class);
  private final ShownDepth shownDepth = Ui.service(ShownDepth.class);

  private Composite view;
  private Tree tree;

  @BeforeEach
  void showView() {
    view = Ui.show(HierarchyView.ID);
    tree = Ui.first(view, Tree.class);
  }

  /** The view outlives the test, and others look for rows in it. */
  @AfterEach
  void clearTheFilter() {
    Ui.first(view, Text.class).setText("");
  }

  @Test
  void opensDownToTheFirstBranching() throws Exception {
    author.edit(RULES);

    assertThat(Ui.rows(tree))
        .containsExactly(
            "Lot   lot, 30 × 0 × 20",
            "  Mass   30 × 9 × 20",
            "    Floor(0)   30 × 3 × 20",
            "    Floor(1)   30 × 3 × 20",
            "    Floor(2)   30 × 3 × 20");
  }

  @Test
  void selectingARowShowsItsSourceAndItsProperties() throws Exception {
    author.edit(RULES);

    Ui.choose(floor(1));

    assertThat(author.textAtCaret()).startsWith("Floor(split.index)");
    assertThat(author.marked(SOURCE_MARK)).singleElement().asString().startsWith("Floor");
    assertThat(Ui.rows(Ui.first(Ui.show(ShapeView.ID), Tree.class)))
        .contains("  n|1", "  size|30, 3, 20", "  translation|0, 3, -20", "  area|1500");
  }

  @Test
  void compiledRulesArePreviewedAndListed() throws Exception {
    Path source = author.write("rules/main.cga", RULES);
    Path compiled = source.resolveSibling("made.cgb");
    Files.write(compiled, CgbCompiler.compile(Programs.compile(source)).bytes().orElseThrow());

    RuleFiles.open(Ui.page(), compiled, true);

    Ui.eventually(() -> assertThat(author.model().program().file().name()).isEqualTo("made.cgb"));
    Ui.eventually(() -> assertThat(Ui.rows(tree)).contains("    Floor(2)   30 × 3 × 20"));
  }

  @Test
  void aCityGenFileIsPreviewedAndLinksToItsElements() throws Exception {
    String city =
        """
        <CityGen numCellsX="2" numCellsY="1" cellSizeX="9" cellSizeY="9">
          <Building><DrawBox height="4"/><DrawPyramid height="2"/></Building>
        </CityGen>
        """;
    author.open(author.write("city.xml", city));
    author.placeCaretAt("DrawPyramid");
    Ui.eventually(
        () -> assertThat(selectedSymbols()).containsExactly("DrawPyramid", "DrawPyramid"));

    author.change("height=\"4\"", "height=\"7\"");
    assertThat(author.leaves()).extracting(leaf -> leaf.scopeSize().y()).containsExactly(7.0, 2.0);
  }

  @Test
  void theSourceIsFoundAfterAnEditThatBrokeTheText() throws Exception {
    author.edit(RULES);
    author.change("Lot -->", "Unfinished --> t(\nLot -->");

    Ui.choose(floor(1));

    assertThat(author.textAtCaret()).startsWith("Floor(split.index)");
  }

  @Test
  void theCaretSelectsTheShapesOfItsRuleOrSymbol() throws Exception {
    author.edit(RULES);

    author.placeCaretAt("split(x)");
    Ui.eventually(() -> assertThat(selectedSymbols()).containsExactly("Floor", "Floor", "Floor"));
    author.placeCaretAt("lat.");

    Ui.eventually(() -> assertThat(selectedSymbols()).containsExactly("Flat", "Flat", "Flat"));
    assertThat(tree.getSelection()[0].getText()).startsWith("Flat");
  }

  @Test
  void selectionAndExpansionSurviveAnEdit() throws Exception {
    author.edit(RULES);
    Ui.expand(floor(2));
    Ui.choose(floor(2).getItem(1));

    author.change("extrude(9) Mass", "Ground. extrude(12) Mass");

    ShapeNode selected = shapeSelection.current().single().orElseThrow();
    assertThat(author.leaves()).contains(selected);
    assertThat(selected.scope().origin().y()).isCloseTo(6, within(1e-9));
    assertThat(tree.getSelection()[0].getText()).startsWith("Flat");
    assertThat(Ui.rows(tree)).filteredOn(row -> row.contains("Shop")).hasSize(1);
  }

  @Test
  void theFilterLeavesTheWayToItsMatchesAndEnterSelectsThem() throws Exception {
    author.edit(RULES.replace("Floor(n) -->", "Floor(n) --> case n == 1 : Plant. else :"));

    Ui.enter(Ui.first(view, Text.class), "SHO");

    assertThat(Ui.rows(tree))
        .containsExactly(
            "Lot   lot, 30 × 0 × 20",
            "  Mass   30 × 9 × 20",
            "    Floor(0)   30 × 3 × 20",
            "      Shop   10 × 3 × 20",
            "    Floor(2)   30 × 3 × 20",
            "      Shop   10 × 3 × 20");
    assertThat(selectedSymbols()).containsExactly("Shop", "Shop");
    Ui.first(view, Text.class).setText("");
    assertThat(Ui.rows(tree)).contains("    Floor(1)   30 × 3 × 20", "      Flat   20 × 3 × 20");
  }

  @Test
  void theFilterFindsAShapeAtTheEndOfALongRecursion() throws Exception {
    author.edit("Lot --> Step(1000)\nStep(n) --> case n > 0 : Step(n - 1) else : Summit.");

    Ui.enter(Ui.first(view, Text.class), "summit");

    assertThat(tree.getSelection()[0].getText()).startsWith("Summit");
    assertThat(Ui.rows(tree)).hasSizeLessThan(60);
  }

  @Test
  void anotherFileStartsAtTheLeftEdge() throws Exception {
    Path other = author.write("rules/other.cga", RULES);
    author.edit("Lot --> Step(60)\nStep(n) --> case n > 0 : Step(n - 1) else : Summit.");
    shapeSelection.select(SelectedShapes.of(author.leaves().get(0), SelectedShapes.Origin.PREVIEW));
    Ui.eventually(() -> assertThat(tree.getHorizontalBar().getSelection()).isPositive());

    author.open(other);

    Ui.eventually(() -> assertThat(tree.getHorizontalBar().getSelection()).isZero());
  }

  @Test
  void manyChildrenAreFoldedIntoRangesAndStillFound() throws Exception {
    author.edit("Lot --> s(30000, 0, 1) split(x) { 1 : Strip(split.index) }*\nStrip(n) --> NIL");
    assertThat(Ui.rows(tree)).endsWith("  1 to 10000", "  10001 to 20000", "  20001 to 30000");

    ShapeNode strip = author.model().roots().get(0).children().get(23456);
    shapeSelection.select(SelectedShapes.of(strip, SelectedShapes.Origin.PREVIEW));

    assertThat(tree.getSelection()[0].getText()).startsWith("Strip(23456)");
    assertThat(Ui.rows(tree)).hasSizeLessThan(300);
  }

  @Test
  void theDepthSliderGoesBackInTheDerivation() throws Exception {
    author.edit(RULES);
    Scale slider = Ui.first(view, Scale.class);
    assertThat(slider.getMaximum()).isEqualTo(3);

    slider.setSelection(2);
    Ui.select(slider);

    assertThat(ShapeTrees.frontier(author.model().roots().get(0), shownDepth.limit(), false))
        .extracting(ShapeNode::symbol)
        .containsExactly("Floor", "Floor", "Floor");
  }

  private TreeItem floor(int number) {
    return tree.getItem(0).getItem(0).getItem(number);
  }

  private List<String> selectedSymbols() {
    return shapeSelection.current().shapes().stream().map(ShapeNode::symbol).toList();
  }
}
