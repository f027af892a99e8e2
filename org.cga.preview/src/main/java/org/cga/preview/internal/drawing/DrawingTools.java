package org.cga.preview.internal.drawing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cga.preview.internal.session.PreviewEvents;
import org.cga.preview.internal.widgets.ModelCanvas;
import org.cga.preview.internal.widgets.MouseTool;
import org.cga.preview.internal.widgets.StatusLine;
import org.cga.render.view.Camera;
import org.cga.render.view.StandardView;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.services.IServiceLocator;

/** Draws and edits a scene's streets and shapes in the preview. */
public final class DrawingTools implements MouseTool {
  /** How much ground an empty scene shows when drawing begins, in metres. */
  private static final double BLANK_HEIGHT = 300;

  private final ModelCanvas picture;
  private final Drafting drafting;
  private final Commands commands;
  private final DrawingMouse mouse;
  private final DrawingKeys keys;
  private final List<Runnable> onStart = new ArrayList<>();
  private boolean wasOn;

  /** The direction from which the model was seen before it was seen from above. */
  private Camera oblique = Camera.DEFAULT;

  /** The bar goes above {@code pane}, whose parent has a grid layout. */
  public DrawingTools(Control pane, ModelCanvas picture, IServiceLocator services) {
    this.picture = picture;
    Canvas canvas = picture.canvas();
    drafting = new Drafting(new EditedLayer(services));
    commands = new Commands(drafting);
    Pointer pointer = new Pointer(picture, drafting);
    PartMenu menu = new PartMenu(canvas, drafting, commands);
    mouse = new DrawingMouse(drafting, pointer, commands, menu);
    keys = new DrawingKeys(drafting, pointer, commands, canvas.getShell());
    new DrawingBar(pane, drafting, commands, menu, this::toggleTopView, canvas::setFocus);
    canvas.addListener(
        SWT.Paint,
        event ->
            picture
                .shownView()
                .filter(any -> isOn() || drafting.layer().isSceneEmpty())
                .ifPresent(
                    view ->
                        new DrawingPainter(event.gc, pointer.sightOf(view), drafting)
                            .paint(pointer, mouse)));
    canvas.addListener(
        SWT.MouseExit,
        event -> {
          pointer.leave();
          redraw();
        });
    drafting.onChange(this::changed);
    services
        .getService(PreviewEvents.class)
        .attach(
            canvas,
            change -> {
              if (change != PreviewEvents.Change.STATE) {
                drafting.follow();
              }
            });
  }

  /** The line that says what can be done now, or why something was not done. */
  public String hint() {
    return Hints.of(drafting, mouse);
  }

  /** Writes the edited layer's drawing as a map, or says in the preview why not. */
  public void writeMap(Path file) {
    drafting.attempt(() -> commands.writeMap(file));
  }

  /** For another tool, which is put away when one of these is taken. */
  public void onStart(Runnable listener) {
    onStart.add(listener);
  }

  /** Puts these away if another tool has been taken. */
  public void giveWay(boolean otherIsOn) {
    if (otherIsOn) {
      drafting.use(Optional.empty());
    }
  }

  @Override
  public boolean grab(Event press) {
    picture.holdCamera(isOn());
    return isOn() && mouse.grab(press);
  }

  @Override
  public void moveTo(Event move) {
    mouse.moveTo(move);
    redraw();
  }

  @Override
  public void release(Event release) {
    mouse.release(release);
    redraw();
  }

  @Override
  public boolean click(Event release) {
    return isOn() && mouse.click(release);
  }

  @Override
  public boolean doubleClick(Event press) {
    return isOn();
  }

  @Override
  public boolean key(Event press) {
    if (mouse.isHeld()) {
      if (press.keyCode == SWT.ESC) {
        mouse.cancel();
        drafting.type("");
      }
      return true;
    }
    boolean isPlain = (press.stateMask & (SWT.MOD1 | SWT.ALT)) == 0;
    return isPlain && ((isOn() && keys.press(press)) || switchBy(press.keyCode));
  }

  private boolean switchBy(int key) {
    Optional<Tool> tool = Tool.withKey(key);
    if (key == 't') {
      toggleTopView();
    } else if (tool.isPresent() && drafting.layer().scene().isEmpty()) {
      StatusLine.showError("Streets and shapes are drawn in a scene: File > New > CGA Scene.");
    } else if (tool.isPresent()) {
      drafting.use(tool);
    }
    return key == 't' || tool.isPresent();
  }

  private boolean isOn() {
    return drafting.tool().isPresent();
  }

  private void toggleTopView() {
    Camera now = picture.view().camera();
    if (now.elevation() < 90) {
      oblique = now;
      picture.moveCamera(camera -> camera.from(StandardView.TOP));
    } else {
      picture.moveCamera(
          camera ->
              new Camera(
                  camera.target(),
                  oblique.azimuth(),
                  oblique.elevation(),
                  camera.distance(),
                  oblique.parallel()));
    }
  }

  private void changed() {
    boolean isSwitched = isOn() != wasOn;
    wasOn = isOn();
    if (isSwitched && isOn()) {
      onStart.forEach(Runnable::run);
      if (picture.view().scene().bounds().isEmpty()) {
        Camera above = Camera.DEFAULT.from(StandardView.TOP);
        picture.moveCamera(any -> above.zoomed(above.visibleHeight() / BLANK_HEIGHT));
      }
    } else if (isSwitched) {
      picture.holdCamera(false);
    }
    Canvas canvas = picture.canvas();
    if (isSwitched || isOn()) {
      boolean draws = drafting.tool().filter(tool -> tool != Tool.EDIT).isPresent();
      canvas.setCursor(draws ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS) : null);
      canvas.redraw();
    }
  }

  private void redraw() {
    if (isOn()) {
      picture.canvas().redraw();
    }
  }
}
