package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.preview.internal.inspector.InspectorView;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.Value;
import org.cga.scene.settings.TestLot;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.Twistie;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The Inspector on rules with imports, long names and many attributes. */
class BigInspectorTest {
  private static final String SAVE = "Save Values as Style…";
  private static final List<String> START =
      List.of("Start", "Initial shapes", "Start rule", "Seed");

  @RegisterExtension final Author author = new Author();
  private Composite view;

  @BeforeEach
  void openRules() throws Exception {
    view = Ui.show(InspectorView.ID);
    author.write("rules/tile.cga", "attr gloss = 0");
    author.write(
        "rules/roof.cga",
        """
        import tile : "tile.cga"
        @Group("Form", 1)
        attr ridge = 3
        Roof --> extrude(ridge) Top.
        """);
    author.edit(
        """
        version "2025.1"
        import roof : "roof.cga"
        attr streetWidth = [0]
        @Group("Mass", 9)
        @Range(min=5, max=50)
        attr height = 10
        Lot --> roof.Roof extrude(height) Mass.
        """);
  }

  @AfterEach
  void clearFilter() {
    filter("");
  }

  @Test
  void ownAttributesComeFirstAndImportsOpenOnDemand() {
    assertThat(lines())
        .endsWith("Attributes", "streetWidth", "Mass", "height", "import roof")
        .startsWith(START.toArray(String[]::new));

    toggle("import roof");
    assertThat(lines()).endsWith("height", "import roof", "Form", "ridge", "import tile");

    toggle("import roof");
    assertThat(lines()).endsWith("height", "import roof");
  }

  @Test
  void theFilterReachesIntoFoldedImports() {
    filter("GLOSS");
    assertThat(lines()).containsExactly("import roof", "import tile", "gloss");
    assertThat(Ui.all(view, Text.class)).last().extracting(Text::getText).isEqualTo("0");

    filter("form ri");
    assertThat(lines()).containsExactly("import roof", "Form", "ridge");

    filter("chimney");
    assertThat(lines()).isEmpty();
    assertThat(note()).isEqualTo("0 matches");

    filter("");
    assertThat(lines()).endsWith("height", "import roof");
  }

  @Test
  void aFoldedImportCostsNoControlsAndTheFilterSaysWhatItLeavesOut() throws Exception {
    int before = Ui.all(view, Control.class).size();
    author.write(
        "rules/many.cga",
        IntStream.range(0, 1000)
            .mapToObj(n -> "attr on" + n + " = true\n")
            .collect(Collectors.joining()));

    author.change("attr streetWidth", "import many : \"many.cga\"\nattr streetWidth");
    assertThat(Ui.all(view, Control.class)).hasSizeLessThan(before + 10);

    filter("many");
    assertThat(lines()).hasSize(101);
    assertThat(note()).isEqualTo("100 of 1,000 matches");
  }

  @Test
  void longLabelsTakeMoreLines() {
    String words = "Protected_Bicycle_Lane_Buffer_Width_Next_To_Parked_Cars_On_The_Left";
    String noWords = "x".repeat(90);

    author.change("Lot -->", "attr " + words + " = 1\nattr " + noWords + " = 1\nLot -->");

    assertThat(lines()).contains(words, noWords);
    assertThat(Ui.find(view, CLabel.class, it -> it.getText().startsWith("Protected")).getText())
        .matches("(\\w+_\n)+\\w+");
    assertThat(Ui.all(view, CLabel.class))
        .allSatisfy(
            label -> {
              assertThat(label.getSize().x).isLessThan(view.getSize().x / 2);
              assertThat(label.computeSize(SWT.DEFAULT, SWT.DEFAULT))
                  .matches(
                      needed -> needed.x <= label.getSize().x && needed.y <= label.getSize().y);
            });
  }

  @Test
  void valuesBecomeAStyleThatGivesTheSameModel() {
    PreviewInput input = Ui.service(PreviewInput.class);
    assertThat(Ui.action(InspectorView.ID, SAVE).isEnabled()).isFalse();
    input.changeSettings(
        old ->
            old.withShapes(TestLot.STREET)
                .withAttribute("height", Value.of(30))
                .withAttribute("roof.ridge", Value.of(7))
                .withAttribute("roof.tile.gloss", Value.of(1))
                .withAttribute("streetWidth", FloatArray.of(5)));
    author.model();

    Ui.inDialog(
        "Save Values as Style",
        () -> Ui.run(InspectorView.ID, SAVE),
        dialog -> {
          assertThat(Ui.first(dialog, Label.class).getText()).contains("3 values", "1 value that");
          Ui.first(dialog, Text.class).setText("Tall");
          Ui.press(dialog, "OK");
        });

    assertThat(author.project().resolve("rules/main.cga"))
        .content()
        .endsWith("\nstyle Tall\nattr roof.ridge = 7\nattr streetWidth = [5]\nattr height = 30\n");
    assertThat(input.settings().style()).isEqualTo("Tall");
    assertThat(input.settings().attributes())
        .isEqualTo(Map.of("roof.tile.gloss", Value.of(1), "streetWidth", FloatArray.of(5)));
    assertThat(author.leaves().get(0).scopeSize().y()).isCloseTo(7, within(1e-9));
    assertThat(author.leaves().get(1).scopeSize().y()).isCloseTo(30, within(1e-9));
    assertThat(lines()).endsWith("Mass", "height", "import roof");
  }

  private void filter(String text) {
    Ui.first(view, Text.class).setText(text);
  }

  private String note() {
    return Ui.first(Ui.first(view, Text.class).getParent(), Label.class).getText().strip();
  }

  private void toggle(String heading) {
    Event enter = new Event();
    enter.character = SWT.CR;
    Ui.first(
            Ui.find(view, ExpandableComposite.class, it -> it.getText().equals(heading)),
            Twistie.class)
        .notifyListeners(SWT.KeyDown, enter);
  }

  /** The headings and labels that show, from the top. */
  private List<String> lines() {
    return Ui.all(view, Control.class).stream()
        .filter(Control::getVisible)
        .flatMap(
            control -> {
              if (control instanceof ExpandableComposite heading) {
                return Stream.of(heading.getText());
              }
              return control instanceof CLabel label
                  ? Stream.of(label.getText().replace("\n", ""))
                  : Stream.empty();
            })
        .toList();
  }
}
