package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.view.PreviewView;
import org.cga.render.handles.Figure;
import org.cga.render.view.View;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The mouse on each type of handle, in the view from the front. */
class HandleOverlayTest {
  private static final String MASS = "\nLot --> extrude(20) Mass.";

  @RegisterExtension final Author author = new Author();
  private PreviewView preview;

  @Test
  void aLinearHandleFollowsTheMouseWithinItsRangeAndSteps() throws Exception {
    show(
        """
        @Handle(shape=Mass, color="#0000ff") @Range(min=2, max=9, stepsize=1)
        attr floors = 5
        Lot --> extrude(4 * floors) Mass.
        """);
    assertThat(paintedAt(knobOf("floors").plus(new Vec2(0, 4)))).isEqualTo(new RGB(0, 0, 255));
    drag("floors", new Vec2(0, 7 * pixelsPerMetre()));
    assertThat(author.leaves().get(0).scopeSize().y()).isEqualTo(12);
    drag("floors", new Vec2(0, 11 * pixelsPerMetre()));
    assertThat(valueOf("floors")).isEqualTo(Value.of(2));
  }

  @Test
  void moveAndAngularHandlesAddToTheirValues() throws Exception {
    show(
        """
        @Handle(shape=Mass, type=move, axis=x, translate={0.5, 0.2, 1}) attr shift = -1
        @Handle(shape=Mass, type=angular, axis=z, translate={0.5, 0.7, 1}) attr turn = 0
        """
            + MASS);
    drag("shift", new Vec2(5 * pixelsPerMetre(), 0));
    assertThat(((FloatValue) valueOf("shift")).value()).isCloseTo(4, within(0.3));

    Vec2 centre = preview.viewport().view().project(new Vec3(15, 14, 0)).orElseThrow();
    drag("turn", centre.plus(new Vec2(0, -200)).minus(knobOf("turn")));
    assertThat(((FloatValue) valueOf("turn")).value()).isCloseTo(90, within(2.0));
  }

  @Test
  void togglesSelectorsAndColoursAreClickedOrDragged() throws Exception {
    show(
        """
        @Handle(shape=Mass, type=toggle) attr open = false
        @Handle(shape=Mass, type=selector) @Enum(valuesAttr=roofs) attr roof = "flat"
        @Handle(shape=Mass, type=color) @Color attr paint = "#ffffff"
        attr roofs = ["flat", "hip", "gable", "shed"]
        """
            + MASS);
    drag("open", Vec2.ZERO);
    assertThat(valueOf("open")).isEqualTo(Value.of(true));
    drag("roof", Vec2.ZERO);
    assertThat(valueOf("roof")).isEqualTo(Value.of("hip"));
    drag("roof", new Vec2(0, 40));
    assertThat(valueOf("roof")).isEqualTo(Value.of("gable"));
    drag("paint", new Vec2(0, -500));
    assertThat(valueOf("paint")).isEqualTo(Value.of("#ff0000"));
    assertThat(Ui.service(ShapeSelection.class).current().shapes()).isEmpty();
  }

  @Test
  void theControlKeyShowsAHandleThatIsCovered() throws Exception {
    show("@Handle(shape=Core) attr a = 2" + MASS + " s(a, a, a) t(9, 9, 9) Core.");
    assertThat(preview.handles().figures()).isEmpty();
    Event key = new Event();
    key.keyCode = SWT.MOD1;
    canvas().notifyListeners(SWT.KeyDown, key);
    assertThat(preview.handles().figures()).hasSize(1);
    canvas().notifyListeners(SWT.KeyUp, key);
    assertThat(preview.handles().figures()).isEmpty();
  }

  private void show(String rules) throws Exception {
    preview = (PreviewView) Ui.page().findView(PreviewView.ID);
    author.edit(rules);
    awaitPicture();
    Ui.run(PreviewView.ID, "Front");
    preview.viewport().moveCamera(camera -> camera.zoomed(0.7));
    awaitPicture();
  }

  private void awaitPicture() {
    author.awaitOutcome();
    Ui.waitUntil("the preview is up to date", preview::isCurrent);
  }

  private Canvas canvas() {
    return preview.viewport().canvas();
  }

  private double pixelsPerMetre() {
    View view = preview.viewport().view();
    return view.height() / view.camera().visibleHeight();
  }

  private Value valueOf(String attribute) {
    return author.model().models().get(0).attributes().get(attribute);
  }

  private Vec2 knobOf(String attribute) {
    Figure figure =
        preview.handles().figures().stream()
            .filter(each -> each.handle().attribute().name().equals(attribute))
            .findFirst()
            .orElseThrow();
    return figure.knobs().get(0).at();
  }

  /** Without a movement, it is a click. */
  private void drag(String attribute, Vec2 movement) {
    Vec2 from = knobOf(attribute);
    for (int type : List.of(SWT.MouseDown, SWT.MouseMove, SWT.MouseUp)) {
      Vec2 place = type == SWT.MouseDown ? from : from.plus(movement);
      Event event = new Event();
      event.x = (int) Math.round(place.x());
      event.y = (int) Math.round(place.y());
      event.button = 1;
      event.stateMask = type == SWT.MouseDown ? 0 : SWT.BUTTON1;
      canvas().notifyListeners(type, event);
    }
    awaitPicture();
  }

  private RGB paintedAt(Vec2 pixel) {
    Image copy = new Image(canvas().getDisplay(), canvas().getSize().x, canvas().getSize().y);
    GC gc = new GC(copy);
    canvas().print(gc);
    gc.dispose();
    ImageData pixels = copy.getImageData();
    copy.dispose();
    return pixels.palette.getRGB(pixels.getPixel((int) pixel.x(), (int) pixel.y()));
  }
}
