package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.cga.preview.internal.hierarchy.HierarchyView;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.ShownDepth;
import org.cga.preview.internal.view.PreviewView;
import org.cga.preview.internal.view.Snapshot;
import org.cga.preview.internal.view.Viewport;
import org.cga.render.view.Camera;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PreviewTest {
  private static final String HALVES =
      """
      attr height = 20
      Lot --> extrude(height) split(x) { ~1 : Left | ~1 : Right }
      Left --> color("#ff0000") Red.
      Right --> color("#0000ff") Blue.
      """;

  // Points on the front of the two halves.
  private static final Vec3 LEFT = new Vec3(7, 10, 0);
  private static final Vec3 RIGHT = new Vec3(22, 10, 0);

  @RegisterExtension final Author author = new Author();
  private final ShapeSelection shapeSelection = Ui.service(ShapeSelection.class);
  private final ShownDepth shownDepth = Ui.service(ShownDepth.class);

  private PreviewView preview;
  private Viewport viewport;

  @BeforeEach
  void findPreview() {
    preview = (PreviewView) Ui.page().findView(PreviewView.ID);
    viewport = preview.viewport();
    Ui.run(PreviewView.ID, "Corner");
  }

  @Test
  void thePictureFollowsTheUnsavedText() throws Exception {
    author.edit(HALVES);
    assertThat(List.of(hueAt(LEFT), hueAt(RIGHT))).containsExactly("red", "blue");

    author.change("#ff0000", "#00ff00");

    assertThat(hueAt(LEFT)).isEqualTo("green");
  }

  @Test
  void texturesAreDrawn() throws Exception {
    ImageLoader png = new ImageLoader();
    png.data = new ImageData[] {new ImageData(4, 4, 8, new PaletteData(new RGB(0, 200, 0)))};
    png.save(author.project().resolve("lawn.png").toString(), SWT.IMAGE_PNG);

    author.edit(
        """
        Lot --> extrude(20) comp(f) { all : Side }
        Side --> setupProjection(0, scope.xy, 5, 5) projectUV(0) texture("lawn.png")
        """);

    assertThat(hueAt(LEFT)).isEqualTo("green");
  }

  @Test
  void aClickSelectsTheShapeItsRowAndItsSource() throws Exception {
    Tree hierarchy = Ui.first(Ui.show(HierarchyView.ID), Tree.class);
    author.edit(HALVES);

    drag(pixelOf(RIGHT), 0, 0, 1);

    assertThat(shapeSelection.current().single().orElseThrow().symbol()).isEqualTo("Blue");
    assertThat(hierarchy.getSelection()[0].getText()).startsWith("Blue");
    assertThat(author.textAtCaret()).isEqualTo("Blue.");
  }

  @Test
  void theChainOfRulesLeadsUpFromAClickedShapeAndBack() throws Exception {
    author.edit(HALVES);
    drag(pixelOf(RIGHT), 0, 0, 1);
    Link chain = Ui.find(Ui.show(PreviewView.ID), Link.class, it -> it.getText().contains("›"));
    assertThat(chain.getText().replaceAll("<.*?>", "")).isEqualTo("Lot › Right › Blue");

    Event click = new Event();
    click.text = chain.getText().replaceFirst(".*href=\"(.*)\">Right.*", "$1");
    chain.notifyListeners(SWT.Selection, click);

    assertThat(author.textAtCaret()).startsWith("Right }");
    assertThat(chain.getText()).contains("› Right ›", ">Blue</a>");
  }

  @Test
  void arrowKeysWalkTheTreeAndTheRestIsGhosted() throws Exception {
    author.edit(HALVES);
    drag(pixelOf(RIGHT), 0, 0, 1);

    press(SWT.ARROW_UP);

    assertThat(shapeSelection.current().single().orElseThrow().symbol()).isEqualTo("Right");
    assertThat(hueAt(LEFT)).isEqualTo("pale");
    press(SWT.ESC);
    assertThat(hueAt(LEFT)).isEqualTo("red");
  }

  @Test
  void theMouseOrbitsPansAndZoomsAndTheCameraSurvivesAnEdit() throws Exception {
    author.edit(HALVES);
    Point middle = pixelOf(RIGHT);
    Camera first = viewport.view().camera();

    drag(middle, 50, 0, 1);
    assertThat(viewport.view().camera().azimuth()).isLessThan(first.azimuth());
    Point target = pixelOf(first.target());
    drag(middle, 30, 20, 3);
    assertThat(pixelOf(first.target()).x - target.x).isCloseTo(30, within(1));
    Event wheel = eventAt(middle);
    wheel.count = 3;
    viewport.canvas().notifyListeners(SWT.MouseVerticalWheel, wheel);
    Camera moved = viewport.view().camera();
    author.change("20", "90");
    awaitPicture();

    assertThat(moved.distance()).isLessThan(first.distance());
    assertThat(viewport.view().camera()).isEqualTo(moved);
    assertThat(shapeSelection.current().shapes()).isEmpty();
  }

  @Test
  void anUntouchedCameraKeepsAGrowingModelInSight() throws Exception {
    author.edit(HALVES);
    awaitPicture();

    author.change("20", "200");

    assertThat(hueAt(new Vec3(7, 195, 0))).isEqualTo("red");
  }

  @Test
  void theDepthLimitShowsShapesBeforeTheyWereColoured() throws Exception {
    author.edit(HALVES);

    shownDepth.setLimit(1);

    assertThat(hueAt(LEFT)).isEqualTo("pale");
  }

  @Test
  void thePictureIsSavedAtTwiceItsSize() throws Exception {
    author.edit(HALVES);
    Point left = pixelOf(LEFT);
    Path file = author.project().resolve("picture.png");

    Job saving = Snapshot.saving(viewport, file);
    saving.schedule();
    Ui.waitUntil("the picture is saved", () -> saving.getResult() != null);

    ImageData saved = new ImageData(file.toString());
    assertThat(saved.width).isEqualTo(2 * viewport.canvas().getSize().x);
    assertThat(hueOf(saved, 2 * left.x, 2 * left.y)).isEqualTo("red");
  }

  private void awaitPicture() {
    author.awaitOutcome();
    Ui.waitUntil("the preview is up to date", preview::isCurrent);
  }

  private Point pixelOf(Vec3 point) {
    awaitPicture();
    Vec2 place = viewport.view().project(point).orElseThrow();
    return new Point((int) Math.round(place.x()), (int) Math.round(place.y()));
  }

  /** Reads what the canvas paints. */
  private String hueAt(Vec3 point) {
    Point pixel = pixelOf(point);
    Canvas canvas = viewport.canvas();
    Image copy = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
    GC gc = new GC(copy);
    canvas.print(gc);
    gc.dispose();
    ImageData pixels = copy.getImageData();
    copy.dispose();
    return hueOf(pixels, pixel.x, pixel.y);
  }

  private static String hueOf(ImageData pixels, int x, int y) {
    float[] hsb = pixels.palette.getRGB(pixels.getPixel(x, y)).getHSB();
    return hsb[1] < 0.4
        ? "pale"
        : List.of("red", "green", "blue").get(Math.round(hsb[0] / 120) % 3);
  }

  private void drag(Point from, int right, int down, int button) {
    Event press = eventAt(from);
    press.button = button;
    viewport.canvas().notifyListeners(SWT.MouseDown, press);
    for (int type : List.of(SWT.MouseMove, SWT.MouseUp)) {
      Event event = eventAt(new Point(from.x + right, from.y + down));
      event.button = button;
      event.stateMask = button == 1 ? SWT.BUTTON1 : SWT.BUTTON3;
      viewport.canvas().notifyListeners(type, event);
    }
  }

  private void press(int key) {
    Event event = new Event();
    event.keyCode = key;
    viewport.canvas().notifyListeners(SWT.KeyDown, event);
  }

  private static Event eventAt(Point place) {
    Event event = new Event();
    event.x = place.x;
    event.y = place.y;
    return event;
  }
}
