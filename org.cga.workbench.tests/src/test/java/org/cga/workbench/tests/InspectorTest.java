package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cga.preview.internal.inspector.InspectorView;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.Value;
import org.cga.scene.settings.ShapeChoice;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class InspectorTest {
  private static final String RULES =
      """
      @Group("Look", 2)
      @Enum("brick", "stone")
      attr wall = "brick"
      @Color
      attr paint = "#804020"
      attr flat = true
      @Hidden
      attr secret = 1

      @Group("Mass", 1)
      @Order(2) @Percent
      attr cover = 0.25
      @Order(1) @Distance @DisplayName("Height") @Range(min=5, max=45, stepsize=5)
      attr height = 10
      @Order(3) @Range(min=2, max=6)
      attr floors = [4, 3]

      style Tall
      attr height = 40
      """;

  @RegisterExtension final Author author = new Author();
  private Composite view;

  @BeforeEach
  void openRules() throws Exception {
    view = Ui.show(InspectorView.ID);
    author.edit("Lot --> extrude(height) Mass.\nYard --> Lawn.\n" + RULES);
  }

  @Test
  void rowsFollowGroupOrderAndHiding() {
    assertThat(Ui.all(view, CLabel.class))
        .extracting(CLabel::getText)
        .containsExactly(
            "Initial shapes",
            "Start rule",
            "Style",
            "Seed",
            "Height",
            "cover",
            "floors",
            "wall",
            "paint",
            "flat");
  }

  @Test
  void aSliderChangesTheModelAndIsSaved() {
    Scale slider = control("Height", Scale.class);

    slider.setSelection(slider.getMaximum() / 2);
    Ui.select(slider);

    assertThat(author.leaves().get(0).scopeSize().y()).isCloseTo(25, within(1e-9));
    assertThat(control("Height", Text.class).getText()).isEqualTo("25");
    Path settings = author.project().resolve("rules/main.settings.json");
    Ui.eventually(() -> assertThat(settings).exists().content().contains("\"height\": 25"));
  }

  @Test
  void typedValuesKeepToTheirRange() {
    Ui.enter(control("Height", Text.class), "1000");
    assertThat(valueOf("height")).isEqualTo(Value.of(45));

    Ui.enter(control("Height", Text.class), "21");
    assertThat(valueOf("height")).isEqualTo(Value.of(20));

    Ui.enter(control("floors", Text.class), "[1, 3.5, 9]");
    assertThat(valueOf("floors")).isEqualTo(FloatArray.of(2, 3.5, 6));
  }

  @Test
  void theElementsOfAnArrayHaveControlsOfTheirOwn() {
    Ui.inDialog(
        "Elements",
        () -> Ui.select(control("floors", Button.class)),
        dialog -> {
          assertThat(Ui.all(dialog, Scale.class)).hasSize(2);
          Ui.press(dialog, "Add");
          Ui.enter(Ui.all(dialog, Text.class).get(2), "9");
          Ui.press(dialog, "Remove");
          assertThat(Ui.all(dialog, Text.class))
              .extracting(Text::getText)
              .containsExactly("3", "6");
          Ui.press(dialog, "Close");
        });

    assertThat(valueOf("floors")).isEqualTo(FloatArray.of(3, 6));
  }

  @Test
  void aTableGrowsAndShrinksByRowsEvenFromNone() {
    author.change("attr flat", "@Enum(7, 8) attr bays = [8, 8; 7, 8]\nattr flat");

    Ui.inDialog(
        "Elements",
        () -> Ui.select(control("bays", Button.class)),
        dialog -> {
          Ui.press(dialog, "Remove");
          Ui.press(dialog, "Remove");
          Ui.press(dialog, "Add Row");
          Ui.press(dialog, "Add Row");
          Ui.choose(Ui.all(dialog, Combo.class).get(2), "8");
          Ui.press(dialog, "Close");
        });

    assertThat(valueOf("bays")).isEqualTo(new FloatArray(2, new double[] {7, 7, 8, 7}));
  }

  @Test
  void textThatIsNoValueIsRefused() {
    Ui.enter(control("Height", Text.class), "tall");
    Ui.enter(control("paint", Text.class), "brown");

    assertThat(control("Height", Text.class).getText()).isEqualTo("10");
    assertThat(Ui.service(PreviewInput.class).settings().attributes()).isEmpty();
  }

  @Test
  void percentagesAreShownAndEnteredAsSuch() {
    assertThat(control("cover", Text.class).getText()).isEqualTo("25");

    Ui.enter(control("cover", Text.class), "150");

    assertThat(valueOf("cover")).isEqualTo(Value.of(1.5));
  }

  @Test
  void listsAndCheckBoxesSetTheirAttributes() {
    Ui.choose(control("wall", Combo.class), "stone");
    control("flat", Button.class).setSelection(false);
    Ui.select(control("flat", Button.class));

    assertThat(valueOf("wall")).isEqualTo(Value.of("stone"));
    assertThat(valueOf("flat")).isEqualTo(Value.of(false));
  }

  @Test
  void aValueShowsItsSourceAndCanBeReset() {
    assertThat(source("Height").getText()).isEqualTo("rule");
    Ui.enter(control("Height", Text.class), "30");
    assertThat(source("Height").getText()).contains("user");

    Ui.select(source("Height"));

    assertThat(valueOf("height")).isEqualTo(Value.of(10));
    assertThat(control("Height", Text.class).getText()).isEqualTo("10");
    assertThat(source("Height").getText()).isEqualTo("rule");
  }

  @Test
  void aPropertyOfTheShapeIsShownAsSuch() {
    author.change("attr flat", "attr streetWidth = [0]\nattr flat");

    Ui.choose(control("Initial shapes", Combo.class), "Street corner");

    assertThat(valueOf("streetWidth")).isEqualTo(FloatArray.of(12, 8, 0, 0));
    assertThat(source("streetWidth").getText()).isEqualTo("property");
  }

  @Test
  void aGrownDistrictHasItsSettingsAndSkipsShapesWithoutARule() {
    Ui.choose(control("Initial shapes", Combo.class), "Grown district");
    Ui.enter(control("Extent", Text.class), "200");
    Ui.choose(control("Subdivide", Combo.class), "offset");
    Ui.enter(control("Lot depth", Text.class), "18");
    Ui.enter(control("Min lot area", Text.class), "99999");

    author.model();
    assertThat(Ui.service(PreviewInput.class).settings().shapes())
        .isEqualTo(
            new ShapeChoice.District(
                Map.of("grow", "grid", "extent", "200", "subdivide", "offset", "lot-depth", "18")));
    assertThat(author.model().models())
        .flatExtracting(Model::leaves)
        .hasSizeGreaterThan(10)
        .extracting(ShapeNode::symbol)
        .containsOnly("Mass");
    assertThat(author.model().notes())
        .anyMatch(note -> note.contains("lack of the start rule 'Street'"));
    assertThat(control("Min lot area", Text.class).getText()).isEqualTo("300");
  }

  @Test
  void styleStartRuleAndSeedReachTheModel() {
    Ui.choose(control("Style", Combo.class), "Tall");
    assertThat(valueOf("height")).isEqualTo(Value.of(40));

    Ui.choose(control("Start rule", Combo.class), "Yard");
    Ui.enter(control("Seed", Text.class), "17");

    assertThat(author.leaves()).extracting(ShapeNode::symbol).containsExactly("Lawn");
    assertThat(author.model().models().get(0).initialShape().seed()).isEqualTo(17);
  }

  @Test
  void anEditElsewhereKeepsTheControls() {
    Text height = control("Height", Text.class);

    author.change("attr height = 10", "\n\nattr height = 15");

    assertThat(height.getText()).isEqualTo("15");
  }

  @Test
  void oldRangesAndListsFromAttributesAreUnderstood() {
    author.change(
        "attr flat",
        """
        @Range("low", "high") attr detail = "low"
        @Range(0, 10) attr depth = 1
        @Enum(valuesAttr = uses) attr use = "shop"
        attr uses = ["shop", "flat"]
        attr flat""");

    Ui.enter(control("depth", Text.class), "12");

    assertThat(control("detail", Combo.class).getItems()).containsExactly("low", "high");
    assertThat(control("use", Combo.class).getItems()).containsExactly("shop", "flat");
    assertThat(valueOf("depth")).isEqualTo(Value.of(12));
  }

  private Value valueOf(String attribute) {
    return author.model().models().get(0).attributes().get(attribute);
  }

  private <T extends Control> T control(String label, Class<T> type) {
    return Ui.first(besideLabel(label, 1), type);
  }

  private Link source(String label) {
    return (Link) besideLabel(label, 2);
  }

  private Control besideLabel(String text, int distance) {
    CLabel label = Ui.find(view, CLabel.class, it -> text.equals(it.getText()));
    List<Control> cells = List.of(label.getParent().getChildren());
    return cells.get(cells.indexOf(label) + distance);
  }
}
