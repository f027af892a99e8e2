package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cga.lang.ui.projects.Locations;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.ModelState;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.view.PreviewView;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.Value;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.SceneFile;
import org.cga.scene.document.Source;
import org.cga.scene.live.DerivedShape;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.OpenWizard;
import org.cga.workbench.tests.harness.Planner;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SceneEditorTest {
  private static final String SCENE =
      """
      {"version": 1,
       "layers": [{"name": "Lots", "shapes": "lots.geojson", "rules": "house.cga",
                   "overrides": {"B": {"attributes": {"floors": 9}}}}]}""";

  @RegisterExtension final Author author = new Author();
  private final Planner planner = new Planner(author);
  private Path lots;

  @BeforeEach
  void writeFiles() throws Exception {
    author.write("house.cga", "attr floors = 2\nLot --> extrude(floors) House.");
    lots =
        planner.map(
            "lots.geojson",
            Planner.area("A", 0, 0, 10, 10, ""),
            Planner.area("B", 30, 0, 40, 60, ""));
  }

  @Test
  void layersAreHiddenRenamedAndRemovedAndAllOfItIsUndone() throws Exception {
    planner.open(author.write("town.scene.json", SCENE));
    SceneDocument first = planner.document();
    assertThat(Planner.rows(planner.layers()))
        .containsExactly("Lots|Shapes|2|house.cga, 1 override");

    planner.layers().getItem(0).setChecked(false);
    Event tick = new Event();
    tick.item = planner.layers().getItem(0);
    tick.detail = SWT.CHECK;
    planner.layers().notifyListeners(SWT.Selection, tick);
    assertThat(author.model().shapes()).isEmpty();
    planner.name("Rename this layer", "Rename Layer", "Plots");
    assertThat(planner.document().layer("Plots").choices().overrides()).containsKey("B");
    planner.press("Remove this layer");
    assertThat(planner.layers().getItemCount()).isZero();
    assertThat(planner.editor().isDirty()).isTrue();

    Ui.page().activate(planner.editor());
    for (int step = 0; step < 3; step++) {
      Planner.command(IWorkbenchCommandConstants.EDIT_UNDO);
    }
    assertThat(planner.document()).isEqualTo(first);
    assertThat(planner.editor().isDirty()).isFalse();
    assertThat(author.model().shapes()).hasSize(2);
  }

  @Test
  void eachKindOfLayerIsAddedAndSetUp() throws Exception {
    Path scene = author.write("town.scene.json", SCENE);
    planner.open(scene);
    String grid = "ncols 2\nnrows 2\nxllcorner 384900\nyllcorner 6671900\ncellsize 200\n";
    Path heights = author.write("heights.asc", grid + "7 7\n7 7\n");
    Path picture = author.project().resolve("photo.png");
    ImageLoader png = new ImageLoader();
    png.data = new ImageData[] {new ImageData(2, 2, 24, new PaletteData(0xff0000, 0xff00, 0xff))};
    png.save(picture.toString(), SWT.IMAGE_PNG);
    author.write("photo.pgw", "200\n0\n0\n-200\n385000\n6672200\n");

    planner.addLayer("Terrain", heights, "Ground");
    assertThat(planner.shape("A").shape().source().geometry().bounds().min().y()).isEqualTo(7);
    planner.addLayer("Raster", heights, "Density");
    Ui.enter(planner.setting("Property", Text.class), "floors");
    assertThat(planner.shape("A").model().attributes()).containsEntry("floors", Value.of(7));
    planner.addLayer("Backdrop", picture, "Photo");
    planner.addLayer(
        "Static model", author.write("hut.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"), "Hut");
    Ui.enter(planner.setting("Easting", Text.class), "385020");
    Ui.enter(planner.setting("Northing", Text.class), "6672005");
    Ui.enter(planner.setting("Scale", Text.class), "-1");
    assertThat(Ui.first(planner.page(), Link.class).getText()).contains("must be more than 0");
    assertThat(planner.document().layer("Hut").source())
        .isEqualTo(
            new Source.StaticModel(
                author.project().resolve("hut.obj"), new Vec3(385_020, 0, -6_672_005), 0, 1));

    planner.addLayer(
        "Blocks", planner.map("blocks.geojson", Planner.area("N", 0, 100, 80, 60, "")), "Blocks");
    List<DerivedShape> parts = shapesOf("Blocks");
    Ui.service(ShapeSelection.class).selectInitialShapes(List.of(parts.get(0).key()));
    List<Text> greatest =
        Ui.all(planner.page(), Text.class).stream()
            .filter(it -> it.getText().equals("1400"))
            .toList();
    Ui.enter(greatest.get(1), "700");
    assertThat(((Source.Blocks) planner.document().layer("Blocks").source()).divisions())
        .isEqualTo(Map.of("N", Map.of("max-lot-area", "700")));
    assertThat(shapesOf("Blocks").size()).isGreaterThanOrEqualTo(80 * 60 / 700 + 1);

    assertThat(author.model().lacks()).isEmpty();
    planner.save();
    assertThat(SceneFile.read(scene)).isEqualTo(planner.document());
  }

  @Test
  void aGrownDistrictIsPutBesideTheShapes() throws Exception {
    planner.open(author.write("town.scene.json", SCENE));

    planner.addLayer("Grown district", lots, "New");

    assertThat(shapesOf("New"))
        .isNotEmpty()
        .allSatisfy(it -> assertThat(Planner.eastOf(it)).isBetween(70.0, 650.0));
  }

  @Test
  void whatIsMissingIsListedAndTheRestShows() throws Exception {
    planner.open(
        author.write(
            "town.scene.json",
            """
            {"version": 1, "layers": [
              {"name": "Gone", "shapes": "gone.geojson"},
              {"name": "Lots", "shapes": "lots.geojson", "rules": "house.cga",
               "overrides": {"B": {"rules": "tower.cga"}}}]}"""));

    assertThat(Planner.rows(planner.problems()))
        .anyMatch(row -> row.contains("gone.geojson"))
        .anyMatch(row -> row.contains("tower.cga"));
    assertThat(planner.shape("A").model().leaves())
        .extracting(ShapeNode::symbol)
        .containsExactly("House");

    author.write("tower.cga", "Lot --> extrude(50) Tower.");
    Ui.eventually(
        () -> assertThat(planner.shape("B").model().leaves().get(0).symbol()).isEqualTo("Tower"));
  }

  @Test
  void anOverrideWhoseShapeIsGoneIsListedAndKeptUntilItIsDiscarded() throws Exception {
    Path scene = author.write("town.scene.json", SCENE);
    planner.open(scene);

    planner.map("lots.geojson", Planner.area("A", 0, 0, 10, 10, ""));
    String orphan = "Lots: B is gone; kept: floors = 9";
    Ui.eventually(() -> assertThat(Planner.rows(planner.problems())).contains(orphan));
    Ui.enter(planner.field("floors", Text.class), "3");
    planner.save();
    assertThat(SceneFile.read(scene).layer("Lots").choices().overrides()).containsOnlyKeys("B");

    Planner.chooseRow(planner.problems(), Planner.rows(planner.problems()).indexOf(orphan));
    planner.press("Remove the selected overrides");
    assertThat(Planner.rows(planner.problems())).containsExactly("No problems");
  }

  @Test
  void aFileThatCannotBeReadIsNeverOverwrittenAndShowsOnceItIsMended() throws Exception {
    String later = SCENE.replace("\"version\": 1", "\"version\": 99");
    Path scene = author.write("town.scene.json", later);
    planner.open(scene);
    assertThat(Ui.first(planner.page(), Link.class).getText()).contains("version 99");
    assertThat(planner.layers().isVisible()).isFalse();

    author.write("town.scene.json", SCENE);
    Ui.eventually(() -> assertThat(author.model().shapes()).hasSize(2));

    Ui.enter(planner.field("floors", Text.class), "3");
    author.write("town.scene.json", later);
    Ui.inDialog("Scene Not Saved", planner::save, dialog -> Ui.press(dialog, "OK"));
    assertThat(scene).hasContent(later);
    assertThat(planner.editor().isDirty()).isTrue();
  }

  @Test
  void anotherProgramsChangeIsReplacedOnlyAfterAQuestion() throws Exception {
    Path scene = author.write("town.scene.json", SCENE);
    planner.open(scene);
    Ui.enter(planner.field("floors", Text.class), "3");
    String theirs = SCENE.replace("9", "11");
    author.write("town.scene.json", theirs);

    Ui.inDialog("Replace Scene", planner::save, dialog -> Ui.press(dialog, "No"));
    assertThat(scene).hasContent(theirs);

    Ui.page().activate(planner.editor());
    Planner.command(IWorkbenchCommandConstants.FILE_REVERT);
    assertThat(planner.shape("B").model().attributes()).containsEntry("floors", Value.of(11));
    assertThat(planner.editor().isDirty()).isFalse();
  }

  @Test
  void aDerivationShowsItsProgressAndCanBeStopped() throws Exception {
    author.write(
        "house.cga",
        "attr floors = 2\nslow(n) = case n < 1 : 1 else : slow(n - 1) + slow(n - 1)\nLot --> extrude(slow(floors * 3))");
    Path scene = author.write("town.scene.json", SCENE.replace("9", "30"));
    IDE.openEditor(Ui.page(), Locations.inProject(scene).orElseThrow());
    Composite preview = Ui.show(PreviewView.ID);
    Ui.eventually(
        () -> Ui.find(preview, CLabel.class, it -> "Deriving… 1 of 2".equals(it.getText())));

    Ui.select(Ui.find(preview, Link.class, it -> it.getText().contains("Stop")));

    assertThat(Ui.service(LiveModel.class).state()).isInstanceOf(ModelState.Stopped.class);
    author.write("town.scene.json", SCENE.replace("9", "1"));
    Ui.eventually(() -> assertThat(author.model().models()).hasSize(2));
  }

  @Test
  void theWizardMakesASceneOfWhatIsPreviewed() throws Exception {
    author.write(
        "house.settings.json",
        "{\"version\": 1, \"shapes\": \"lots.geojson\", \"attributes\": {\"floors\": 6}}");
    author.open(author.project().resolve("house.cga"));

    try (OpenWizard wizard = OpenWizard.forNew("org.cga.preview.newScene")) {
      assertThat(wizard.finish()).isTrue();
    }

    assertThat(author.model().request().file())
        .isEqualTo(author.project().resolve("house.scene.json"));
    assertThat(planner.shape("B").model().attributes()).containsEntry("floors", Value.of(6));
    try (OpenWizard wizard = OpenWizard.forNew("org.cga.preview.newScene")) {
      wizard.field("File name:", Text.class).setText("house");
      assertThat(wizard.error()).contains("already");
      assertThat(wizard.canFinish()).isFalse();
    }
  }

  private List<DerivedShape> shapesOf(String layer) {
    return author.model().shapes().stream().filter(it -> it.key().layer().equals(layer)).toList();
  }
}
