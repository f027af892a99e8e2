package org.cga.workbench.tests.harness;

import java.util.List;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.view.PreviewView;
import org.cga.preview.internal.view.Viewport;
import org.cga.render.view.Camera;
import org.cga.render.view.StandardView;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.scene.site.Ground;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A {@link Planner} who draws in the preview. Places are eastings and northings on the ground. */
public final class Draughtsman {
  private final Planner planner;

  public Draughtsman(Planner planner) {
    this.planner = planner;
  }

  /** Looks straight down on a place, with north up, so that a pixel is so many metres. */
  public void lookDownOn(double east, double north, double metresPerPixel) {
    Viewport viewport = planner.preview().viewport();
    // The middle of a picture of an odd size lies between pixels.
    Vec3 aside =
        new Vec3(viewport.view().width() % 2, 0, viewport.view().height() % 2)
            .times(metresPerPixel / 2);
    Camera above =
        Camera.DEFAULT.from(StandardView.TOP).withTarget(new Vec3(east, 0, -north).plus(aside));
    double height = viewport.view().height() * metresPerPixel;
    viewport.moveCamera(any -> above.zoomed(above.visibleHeight() / height));
  }

  /** Types keys; a line break is Enter. */
  public void type(String keys) {
    keys.replace('\n', SWT.CR).chars().forEach(this::press);
  }

  /** Presses a key such as {@link SWT#ESC}. */
  public void press(int key) {
    Event event = new Event();
    event.keyCode = key;
    event.character = (key & SWT.KEYCODE_BIT) == 0 ? (char) key : 0;
    preview().viewport().canvas().notifyListeners(SWT.KeyDown, event);
  }

  public void click(double east, double north) {
    click(east, north, SWT.NONE);
  }

  public void click(double east, double north, int keys) {
    mouse(SWT.MouseMove, east, north, keys, 0);
    mouse(SWT.MouseDown, east, north, keys, 1);
    mouse(SWT.MouseUp, east, north, keys | SWT.BUTTON1, 1);
  }

  public void doubleClick(double east, double north) {
    click(east, north);
    mouse(SWT.MouseDown, east, north, SWT.NONE, 2);
    mouse(SWT.MouseDoubleClick, east, north, SWT.NONE, 2);
    mouse(SWT.MouseUp, east, north, SWT.BUTTON1, 2);
  }

  public void pointAt(double east, double north) {
    mouse(SWT.MouseMove, east, north, SWT.NONE, 0);
  }

  public void hold(double east, double north, int keys) {
    mouse(SWT.MouseDown, east, north, keys, 1);
  }

  public void dragTo(double east, double north, int keys) {
    mouse(SWT.MouseMove, east, north, keys | SWT.BUTTON1, 0);
  }

  public void letGoAt(double east, double north) {
    mouse(SWT.MouseUp, east, north, SWT.BUTTON1, 1);
  }

  public void drag(double east, double north, double toEast, double toNorth) {
    hold(east, north, SWT.NONE);
    dragTo(toEast, toNorth, SWT.NONE);
    letGoAt(toEast, toNorth);
  }

  /** The line above the picture. */
  public String hint() {
    return preview().drawing().hint();
  }

  /** A field of the bar above the picture. */
  public Text field(String name) {
    Label label = Ui.find(Ui.show(PreviewView.ID), Label.class, it -> it.getText().equals(name));
    List<Control> row = List.of(label.getParent().getChildren());
    return (Text) row.get(row.indexOf(label) + 1);
  }

  /** It does not wait for the model, as a hand would not. */
  private static void mouse(int type, double east, double north, int keys, int count) {
    Viewport viewport = preview().viewport();
    Ground ground =
        Ui.service(LiveModel.class).model().map(it -> it.result().ground()).orElse(Ground.LEVEL);
    Vec2 pixel = viewport.view().project(ground.at(new Vec2(east, north))).orElseThrow();
    Event event = new Event();
    event.x = (int) Math.round(pixel.x());
    event.y = (int) Math.round(pixel.y());
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.count = count;
    event.stateMask = keys;
    viewport.canvas().notifyListeners(type, event);
  }

  private static PreviewView preview() {
    return (PreviewView) Ui.page().findView(PreviewView.ID);
  }
}
