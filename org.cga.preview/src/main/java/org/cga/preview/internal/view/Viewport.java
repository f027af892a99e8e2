package org.cga.preview.internal.view;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cga.preview.internal.widgets.ModelCanvas;
import org.cga.render.scene.Highlight;
import org.cga.render.scene.Scene;
import org.cga.render.view.Camera;
import org.cga.render.view.Display;
import org.cga.render.view.View;
import org.cga.runtime.debug.Step;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** The canvas of the preview, with its camera. While things move it draws drafts. */
public final class Viewport implements ModelCanvas {
  /** How long the view must rest before it is drawn in full quality. */
  private static final int REST_MILLISECONDS = 180;

  private static final int MESSAGE_MARGIN = 24;

  private final Canvas canvas;
  private final Painter painter = new Painter(this::showPicture, this::showFailure);
  private final Runnable drawFine = this::drawFine;
  private View view = new View(Scene.EMPTY, Camera.DEFAULT, Display.DEFAULT, Highlight.NONE, 1, 1);
  private Optional<View> shownView = Optional.empty();
  private Optional<Image> image = Optional.empty();
  private Optional<String> failure = Optional.empty();

  private long lastChange = System.nanoTime();

  /** Until the user moves the camera, it backs away to keep the whole model in sight. */
  private boolean cameraIsAutomatic = true;

  private boolean isHeld;

  /** While the debugger leads the camera, the whole model need not be in sight. */
  private boolean followsSteps;

  /** Another viewport that always has the same camera. */
  private Optional<Viewport> twin = Optional.empty();

  /** Of two twins, only the first places the camera by itself. */
  private boolean isSecond;

  public Viewport(Composite parent) {
    canvas = new Canvas(parent, SWT.NO_BACKGROUND);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> resized());
    canvas.addListener(
        SWT.Dispose,
        event -> {
          canvas.getDisplay().timerExec(-1, drawFine);
          painter.close();
          image.ifPresent(Image::dispose);
        });
  }

  @Override
  public Canvas canvas() {
    return canvas;
  }

  @Override
  public View view() {
    return view;
  }

  @Override
  public Optional<View> shownView() {
    return shownView.filter(shown -> failure.isEmpty());
  }

  Painter painter() {
    return painter;
  }

  /** {@code newGround} tells that the camera's place has no meaning for this scene. */
  public void show(Scene scene, Display display, Highlight highlight, boolean newGround) {
    view = new View(scene, view.camera(), display, highlight, view.width(), view.height());
    cameraIsAutomatic |= newGround && !isHeld;
    if (newGround || (cameraIsAutomatic && !followsSteps && !isAllInSight())) {
      frameScene();
    }
    redraw();
  }

  @Override
  public void holdCamera(boolean held) {
    isHeld = held;
    cameraIsAutomatic &= !held;
  }

  boolean isCameraHeld() {
    return isHeld;
  }

  @Override
  public void moveCamera(UnaryOperator<Camera> move) {
    cameraIsAutomatic = false;
    view = view.with(move.apply(view.camera()));
    redraw();
  }

  void shareCameraOf(Viewport first) {
    isSecond = true;
    twin = Optional.of(first);
    first.twin = Optional.of(this);
    canvas.addListener(SWT.Dispose, event -> first.twin = Optional.empty());
    take(first);
  }

  private void take(Viewport other) {
    cameraIsAutomatic = other.cameraIsAutomatic;
    if (!view.camera().equals(other.view.camera())) {
      view = view.with(other.view.camera());
      redraw();
    }
  }

  boolean isCameraAutomatic() {
    return cameraIsAutomatic;
  }

  /** Of an automatic camera only the direction counts. */
  void placeCamera(Camera camera, boolean automatic) {
    cameraIsAutomatic = automatic;
    view = view.with(camera);
    if (automatic) {
      frameScene();
    }
    redraw();
  }

  /** Fills the canvas with the selection, or else with the model. */
  public void frame() {
    cameraIsAutomatic = view.highlight().bounds().isEmpty();
    view = view.framed();
    redraw();
  }

  /** Brings the step that is highlighted into sight. */
  void follow(Step step) {
    followsSteps = true;
    view = view.with(StepCamera.following(view, step, cameraIsAutomatic));
    redraw();
  }

  void stopFollowing() {
    followsSteps = false;
    if (cameraIsAutomatic) {
      frameScene();
      redraw();
    }
  }

  public void showFailure(String reason) {
    if (!canvas.isDisposed()) {
      failure = Optional.of(reason);
      canvas.redraw();
    }
  }

  private void frameScene() {
    if (!isSecond && !isHeld) {
      view = view.with(view.with(Highlight.NONE).framed().camera());
    }
  }

  private boolean isAllInSight() {
    return view.scene().bounds().stream().allMatch(box -> isInSight(view, box));
  }

  static boolean isInSight(View view, Bounds box) {
    return corners(box)
        .allMatch(corner -> view.project(corner).filter(at -> isOnCanvas(view, at)).isPresent());
  }

  private static Stream<Vec3> corners(Bounds box) {
    Stream<Vec3> corners = Stream.of(box.min());
    for (Axis axis : Axis.values()) {
      corners =
          corners.flatMap(corner -> Stream.of(corner, corner.with(axis, box.max().get(axis))));
    }
    return corners;
  }

  private static boolean isOnCanvas(View view, Vec2 point) {
    return point.x() >= 0
        && point.x() <= view.width()
        && point.y() >= 0
        && point.y() <= view.height();
  }

  private void resized() {
    Point size = canvas.getSize();
    if (size.x > 0 && size.y > 0) {
      view =
          new View(view.scene(), view.camera(), view.display(), view.highlight(), size.x, size.y);
      if (cameraIsAutomatic && !followsSteps) {
        frameScene();
      }
      redraw();
    }
  }

  /** A lone change is drawn in full at once, so that it does not flicker through a draft. */
  private void redraw() {
    twin.ifPresent(other -> other.take(this));
    long now = System.nanoTime();
    boolean moving = now - lastChange < TimeUnit.MILLISECONDS.toNanos(REST_MILLISECONDS);
    lastChange = now;
    draw(moving ? Display.Quality.DRAFT : Display.Quality.FINE);
    canvas.getDisplay().timerExec(moving ? REST_MILLISECONDS : -1, drawFine);
  }

  private void drawFine() {
    draw(Display.Quality.FINE);
  }

  private void draw(Display.Quality quality) {
    painter.draw(
        view.with(view.display().with(quality)), Math.max(100, canvas.getMonitor().getZoom()));
  }

  private void showPicture(Painter.Picture picture) {
    if (canvas.isDisposed()) {
      return;
    }
    View drawn = picture.view();
    ImageDataProvider atZoom =
        zoom ->
            zoom == picture.zoom()
                ? picture.pixels()
                : picture
                    .pixels()
                    .scaledTo(drawn.width() * zoom / 100, drawn.height() * zoom / 100);
    image.ifPresent(Image::dispose);
    image = Optional.of(new Image(canvas.getDisplay(), atZoom));
    shownView = Optional.of(drawn);
    failure = Optional.empty();
    canvas.redraw();
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    gc.fillRectangle(area);
    if (failure.isPresent()) {
      drawMessage(gc, failure.get(), area.height / 3);
      return;
    }
    image.ifPresent(picture -> gc.drawImage(picture, 0, 0));
    view.scene().warnings().stream()
        .findFirst()
        .ifPresent(warning -> drawMessage(gc, warning, MESSAGE_MARGIN / 2));
  }

  private void drawMessage(GC gc, String message, int top) {
    TextLayout text = new TextLayout(canvas.getDisplay());
    text.setText(message);
    text.setAlignment(SWT.CENTER);
    text.setWidth(Math.max(MESSAGE_MARGIN, canvas.getSize().x - 2 * MESSAGE_MARGIN));
    text.draw(gc, MESSAGE_MARGIN, top);
    text.dispose();
  }
}
