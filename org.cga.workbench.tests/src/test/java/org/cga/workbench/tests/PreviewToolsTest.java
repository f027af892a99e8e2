package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.view.PreviewView;
import org.cga.render.view.Camera;
import org.cga.render.view.Display;
import org.cga.render.view.StandardView;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The preview's sun, axes, compass and ruler, and what it remembers. */
class PreviewToolsTest {
  /** From x = 0 to 30, and from z = 0 to -20. */
  private static final String BLOCK = "Lot --> extrude(40) Mass.";

  private static final int CORNER = 84;

  @RegisterExtension final Author author = new Author();

  @Test
  void theRulerSnapsToCornersAndReachesTheGround() throws Exception {
    author.edit(BLOCK);
    press('m');

    click(new Vec3(0.3, 0.3, 0));
    click(new Vec3(29.7, 39.7, 0));
    assertThat(preview().ruler().reading()).isEqualTo("50 m   level 30 m   height 40 m");
    assertThat(Ui.service(ShapeSelection.class).current().shapes()).isEmpty();

    click(new Vec3(0.3, 0.3, 0));
    click(new Vec3(-8, 0, 6));
    assertThat(preview().ruler().reading()).matches("(9\\.[5-9]|10).* height 0 m");

    press(SWT.ESC);
    assertThat(Ui.action(PreviewView.ID, "Measure (M)").isChecked()).isFalse();
    click(new Vec3(15, 20, 0));
    assertThat(Ui.service(ShapeSelection.class).current().shapes()).hasSize(1);
  }

  @Test
  void theRulerTakesTheNearestCornerOfAnyShape() throws Exception {
    author.edit("Lot --> extrude(40) split(x) { 0.6 : Post. | ~1 : Wall. | 0.6 : Post. }");
    Ui.run(PreviewView.ID, "Front");
    press('m');

    click(new Vec3(0, 40, 0));
    click(new Vec3(30, 40, 0));
    String reading = preview().ruler().reading();
    press('m');

    assertThat(reading).startsWith("30 m ");
  }

  @Test
  void theSunIsPlacedByAnglesOrByTheMoment() throws Exception {
    author.edit(BLOCK);
    Ui.run(PreviewView.ID, "Place the Sun");
    try {
      slide("Direction", 180);
      float fromTheSouth = colourAt(new Vec3(15, 20, 0)).getHSB()[2];
      slide("Direction", 0);
      assertThat(colourAt(new Vec3(15, 20, 0)).getHSB()[2]).isLessThan(fromTheSouth - 0.1f);

      slide("Day", 171);
      slide("Time", 12 * 4);
      assertThat(display().sunAzimuth()).isCloseTo(0, within(0.1));
      assertThat(display().sunElevation()).isCloseTo(90 - 45 + 23.44, within(0.1));
      assertThat(slider("Height").getSelection()).isEqualTo(68);
    } finally {
      Ui.run(PreviewView.ID, "Place the Sun");
    }
  }

  @Test
  void theAxesAndTheCompassTurnWithTheCamera() throws Exception {
    author.edit(BLOCK);
    Ui.run(PreviewView.ID, "Top");
    int right = canvas().getSize().x - CORNER;
    assertThat(middleOf(0, PreviewToolsTest::isRed).x()).as("x points right").isGreaterThan(5);
    assertThat(middleOf(0, it -> it.blue > it.red + 100).y()).as("z down").isGreaterThan(5);
    assertThat(middleOf(right, PreviewToolsTest::isRed).y()).as("north up").isLessThan(-5);

    Ui.run(PreviewView.ID, "Right");
    assertThat(middleOf(right, PreviewToolsTest::isRed).x()).as("north right").isGreaterThan(5);

    Ui.run(PreviewView.ID, "North");
    Ui.run(PreviewView.ID, "World Axes");
    assertThat(pixels(right, PreviewToolsTest::isRed)).isEmpty();
    assertThat(pixels(0, PreviewToolsTest::isRed)).isEmpty();
  }

  @Test
  void eachFileKeepsItsCameraAndDisplayEvenWhenTheViewWasClosed() throws Exception {
    Path other = author.write("rules/other.cga", BLOCK);
    author.edit(BLOCK);
    awaitPicture();
    preview().viewport().moveCamera(camera -> camera.from(StandardView.LEFT).zoomed(3));
    Camera placed = camera();
    Ui.run(PreviewView.ID, "Colour by Rule");

    author.open(other);
    assertThat(camera().azimuth()).isEqualTo(Camera.DEFAULT.azimuth());
    assertThat(display().has(Display.Feature.RULE_COLORS)).isFalse();
    assertThat(Ui.action(PreviewView.ID, "Colour by Rule").isChecked()).isFalse();

    Ui.page().hideView(preview());
    assertThat(
            Platform.getLocation()
                .toPath()
                .resolve(".metadata/.plugins/org.eclipse.core.runtime/.settings")
                .resolve("org.cga.preview.prefs"))
        .content()
        .contains("RULE_COLORS=true", "distance=" + placed.distance());
    Ui.show(PreviewView.ID);
    author.open(author.project().resolve("rules/main.cga"));
    assertThat(camera()).isEqualTo(placed);
    assertThat(display().has(Display.Feature.RULE_COLORS)).isTrue();
    assertThat(Ui.action(PreviewView.ID, "Colour by Rule").isChecked()).isTrue();
  }

  @Test
  void aDisplayCanBeMadeTheDefault() throws Exception {
    author.edit(BLOCK);
    Ui.run(PreviewView.ID, "Grid");
    Ui.run(PreviewView.ID, "Make This Display the Default");

    author.open(author.write("rules/other.cga", BLOCK));
    boolean hasGrid = display().has(Display.Feature.GRID);
    Ui.run(PreviewView.ID, "Grid");
    Ui.run(PreviewView.ID, "Make This Display the Default");

    assertThat(hasGrid).isFalse();
  }

  private static PreviewView preview() {
    return (PreviewView) Ui.page().findView(PreviewView.ID);
  }

  private static Canvas canvas() {
    return preview().viewport().canvas();
  }

  private void awaitPicture() {
    author.awaitOutcome();
    Ui.waitUntil("the preview is up to date", preview()::isCurrent);
  }

  private Camera camera() {
    awaitPicture();
    return preview().viewport().view().camera();
  }

  private Display display() {
    awaitPicture();
    return preview().viewport().view().display();
  }

  private static Scale slider(String name) {
    return Ui.find(Ui.show(PreviewView.ID), Scale.class, it -> name.equals(it.getToolTipText()));
  }

  private static void slide(String name, int position) {
    assertThat(slider(name).isVisible()).isTrue();
    slider(name).setSelection(position);
    Ui.select(slider(name));
  }

  private Vec2 placeOf(Vec3 point) {
    awaitPicture();
    return preview().viewport().view().project(point).orElseThrow();
  }

  private void click(Vec3 point) {
    Vec2 place = placeOf(point);
    for (int type : List.of(SWT.MouseDown, SWT.MouseUp)) {
      Event event = new Event();
      event.x = (int) Math.round(place.x());
      event.y = (int) Math.round(place.y());
      event.button = 1;
      canvas().notifyListeners(type, event);
    }
  }

  private static void press(int key) {
    Event event = new Event();
    event.keyCode = key;
    canvas().notifyListeners(SWT.KeyDown, event);
  }

  private ImageData painted() {
    awaitPicture();
    Image copy = new Image(canvas().getDisplay(), canvas().getSize().x, canvas().getSize().y);
    GC gc = new GC(copy);
    canvas().print(gc);
    gc.dispose();
    ImageData pixels = copy.getImageData();
    copy.dispose();
    return pixels;
  }

  private RGB colourAt(Vec3 point) {
    Vec2 place = placeOf(point);
    ImageData picture = painted();
    return picture.palette.getRGB(picture.getPixel((int) place.x(), (int) place.y()));
  }

  /** The pixels of a colour in a square at the bottom, measured from its middle. */
  private List<Vec2> pixels(int left, Predicate<RGB> colour) {
    ImageData picture = painted();
    List<Vec2> found = new ArrayList<>();
    for (int x = 0; x < CORNER; x++) {
      for (int y = 0; y < CORNER; y++) {
        int pixel = picture.getPixel(left + x, picture.height - CORNER + y);
        if (colour.test(picture.palette.getRGB(pixel))) {
          found.add(new Vec2(x - CORNER / 2.0, y - CORNER / 2.0));
        }
      }
    }
    return found;
  }

  private Vec2 middleOf(int left, Predicate<RGB> colour) {
    List<Vec2> found = pixels(left, colour);
    return found.stream().reduce(Vec2::plus).orElseThrow().times(1.0 / found.size());
  }

  private static boolean isRed(RGB colour) {
    return colour.red > colour.green + 100;
  }
}
