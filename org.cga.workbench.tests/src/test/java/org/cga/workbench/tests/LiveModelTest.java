package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.cga.preview.internal.inspector.InspectorView;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.EditorFollower;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.ModelState;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.session.Variants;
import org.cga.runtime.Model;
import org.cga.runtime.resource.Resource;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LiveModelTest {
  private static final String ENDLESS =
      "slow(n) = case n < 1 : 1 else : slow(n - 1) + slow(n - 1)\n";

  @RegisterExtension final Author author = new Author();
  private final PreviewInput input = Ui.service(PreviewInput.class);
  private final LiveModel live = Ui.service(LiveModel.class);
  private final EditorFollower follower = Ui.service(EditorFollower.class);

  @Test
  void theModelFollowsTheUnsavedText() throws Exception {
    author.edit("Lot --> extrude(10) Mass.");

    author.change("10", "25");

    assertThat(height()).isCloseTo(25, within(1e-9));
    assertThat(author.project().resolve("rules/main.cga")).content().contains("extrude(10)");
  }

  @Test
  void theLastGoodModelStaysWhileTheTextIsBroken() throws Exception {
    author.edit("Lot --> extrude(10) Mass.");
    DerivedModel good = author.model();

    author.change("10)", "12");

    assertThat(live.state()).isInstanceOf(ModelState.Broken.class);
    assertThat(live.model()).containsSame(good);
    author.change("12", "12)");
    assertThat(height()).isCloseTo(12, within(1e-9));
  }

  @Test
  void anEditSupersedesALongDerivation() throws Exception {
    author.edit(ENDLESS + "Lot --> extrude(slow(1)) Mass.");
    Ui.waitUntil("the first derivation's thread has ended", () -> !isDeriving());
    author.type("slow(1)", "slow(90)");
    Ui.waitUntil("the long derivation runs", LiveModelTest::isDeriving);

    author.change("slow(90)", "slow(3)");

    assertThat(height()).isCloseTo(8, within(1e-9));
  }

  @Test
  void anImportedFileChangesTheModelOfItsImporter() throws Exception {
    Path part = author.write("rules/part.cga", "Block --> extrude(4) Mass.");
    author.edit("import part : \"part.cga\"\nLot --> part.Block");

    author.open(part);
    author.change("4", "7");

    assertThat(input.ruleFile()).contains(author.project().resolve("rules/main.cga"));
    assertThat(height()).isCloseTo(7, within(1e-9));
  }

  @Test
  void anotherRuleFileTakesOverUnlessThePreviewIsPinned() throws Exception {
    Path other = author.write("rules/other.cga", "Lot --> extrude(3) Mass.");
    author.edit("Lot --> extrude(10) Mass.");
    follower.setPinned(true);

    author.open(other);
    assertThat(height()).isCloseTo(10, within(1e-9));
    follower.setPinned(false);

    assertThat(height()).isCloseTo(3, within(1e-9));
  }

  @Test
  void closingWithoutSavingGoesBackToTheFile() throws Exception {
    author.edit("Lot --> extrude(10) Mass.");
    follower.setPinned(true);
    author.change("10", "25");

    Ui.page().closeEditor(author.editor(), false);

    Ui.eventually(() -> assertThat(height()).isCloseTo(10, within(1e-9)));
  }

  @Test
  void initialShapesComeFromTheSettingsAndFollowTheirFile() throws Exception {
    author.write("data/lots.obj", triangle(4));
    author.write("rules/main.settings.json", "{\"version\": 1, \"shapes\": \"../data/lots.obj\"}");
    author.edit("Lot --> report(\"area\", geometry.area) Done.");
    assertThat(area()).isCloseTo(8, within(1e-9));

    author.write("data/lots.obj", triangle(10));

    Ui.eventually(() -> assertThat(area()).isCloseTo(50, within(1e-9)));
  }

  @Test
  void aRuleFileKeepsItsWorkspaceSoThatAssetsAreLookedUpOnce() throws Exception {
    author.edit("Lot --> Done.");

    Resource file = author.model().program().file();

    assertThat(file.workspace())
        .isEqualTo(file.workspace().find(file.path()).orElseThrow().workspace());
  }

  @Test
  void aMissingFileOfShapesIsNamed() throws Exception {
    author.write("rules/main.settings.json", "{\"version\": 1, \"shapes\": \"gone.obj\"}");

    author.edit("Lot --> Done.");

    assertThat(live.state())
        .isInstanceOfSatisfying(
            ModelState.Failed.class, failed -> assertThat(failed.reason()).contains("gone.obj"));
  }

  @Test
  void storedValuesThatTheRulesNoLongerHaveCanBeMendedInTheInspector() throws Exception {
    author.write(
        "rules/main.settings.json",
        "{\"version\": 1, \"style\": \"Gone\", \"start\": \"Plot\", \"attributes\": {\"hight\": 9}}");
    Ui.show(InspectorView.ID);
    author.edit("attr height = 3\nLot --> extrude(height)");
    assertThat(author.model().diagnostics())
        .anyMatch(error -> error.message().contains("style 'Gone'"));

    chooseInInspector("Default");
    assertThat(author.model().diagnostics()).anyMatch(error -> error.message().contains("'Plot'"));
    chooseInInspector("Lot (default)");

    assertThat(author.leaves()).hasSize(1);
    assertThat(author.model().notes()).singleElement().asString().contains("'hight' has no effect");
  }

  private static void chooseInInspector(String item) {
    Composite inspector =
        Ui.page().findView(InspectorView.ID).getSite().getService(Composite.class);
    Ui.choose(
        Ui.all(inspector, Combo.class).stream()
            .filter(combo -> combo.indexOf(item) >= 0)
            .findFirst()
            .orElseThrow(),
        item);
  }

  @Test
  void everySiteGetsTheWorkbenchsOwnServices() throws Exception {
    author.edit("Lot --> Done.");

    assertThat(author.editor().getSite().getService(LiveModel.class)).isSameAs(live);
    assertThat(Ui.page().getWorkbenchWindow().getService(PreviewInput.class)).isSameAs(input);
  }

  @Test
  void settingsThatCannotBeReadAreNeverOverwritten() throws Exception {
    Path settings = author.write("rules/main.settings.json", "{\"version\": 99}");
    author.edit("Lot --> Done.");
    assertThat(input.settingsProblem().orElseThrow()).contains("version 99");

    input.changeSettings(old -> old.withSeed(5));
    input.clear();

    assertThat(settings).hasContent("{\"version\": 99}");
  }

  @Test
  void seedsSideBySideDoNotOverlap() throws Exception {
    author.edit("Lot --> extrude(rand(5, 50)) Mass.");

    input.setVariants(Variants.SEEDS);

    List<Model> models = author.model().models();
    assertThat(models).hasSize(6);
    assertThat(models)
        .extracting(model -> model.leaves().get(0).scopeSize().y())
        .doesNotHaveDuplicates();
    assertThat(models.get(1).origin().x() - models.get(0).origin().x()).isGreaterThan(30);
  }

  private static boolean isDeriving() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().equals("cga-derive"));
  }

  private static String triangle(int side) {
    return "v 0 0 0\nv %d 0 0\nv 0 0 -%<d\nf 1 2 3\n".formatted(side);
  }

  private double area() {
    return author.model().models().get(0).reports().get("area").numbers().orElseThrow().sum();
  }

  private double height() {
    return author.leaves().get(0).scopeSize().y();
  }
}
