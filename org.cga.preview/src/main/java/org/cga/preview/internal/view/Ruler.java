package org.cga.preview.internal.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cga.preview.internal.widgets.Labels;
import org.cga.preview.internal.widgets.MouseTool;
import org.cga.render.scene.Pick;
import org.cga.render.view.View;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;

/** Measures between two clicks on the model or the ground. A click near a corner takes that. */
public final class Ruler implements MouseTool {
  private static final double SNAP_PIXELS = 10;
  private static final double DEPTH_WEIGHT = 0.2;
  private static final int DOT_RADIUS = 4;
  private static final int MARGIN = 6;
  private static final int DECIMALS = 3;
  private static final Color INK = new Color(230, 40, 140);

  private record Corner(Vec3 place, double remoteness) {}

  private final Viewport viewport;
  private final List<Vec3> ends = new ArrayList<>();
  private Optional<Vec3> underMouse = Optional.empty();
  private boolean isOn;
  private final List<Consumer<Boolean>> listeners = new ArrayList<>();

  Ruler(Viewport viewport) {
    this.viewport = viewport;
    Canvas canvas = viewport.canvas();
    canvas.addListener(
        SWT.Paint,
        event ->
            viewport.shownView().filter(view -> isOn).ifPresent(view -> paint(event.gc, view)));
  }

  @Override
  public void moveTo(Event move) {
    if (isOn && (move.stateMask & SWT.BUTTON_MASK) == 0) {
      underMouse = pointAt(move.x, move.y);
      viewport.canvas().redraw();
    }
  }

  @Override
  public boolean click(Event release) {
    boolean takes = isOn && release.button == 1;
    if (takes) {
      addEnd(release.x, release.y);
    }
    return takes;
  }

  @Override
  public boolean key(Event press) {
    boolean takes = press.keyCode == 'm' || (isOn && press.keyCode == SWT.ESC);
    if (takes) {
      setOn(!isOn);
    }
    return takes;
  }

  boolean isOn() {
    return isOn;
  }

  void setOn(boolean on) {
    isOn = on;
    Canvas canvas = viewport.canvas();
    canvas.setCursor(on ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS) : null);
    canvas.setFocus();
    clear();
    listeners.forEach(listener -> listener.accept(on));
  }

  void onSwitch(Consumer<Boolean> listener) {
    listeners.add(listener);
  }

  void clear() {
    ends.clear();
    underMouse = Optional.empty();
    viewport.canvas().redraw();
  }

  /** Sets the next end. A third click begins anew. */
  private void addEnd(int x, int y) {
    pointAt(x, y)
        .ifPresent(
            point -> {
              if (ends.size() == 2) {
                ends.clear();
              }
              ends.add(point);
              underMouse = Optional.empty();
              viewport.canvas().redraw();
            });
  }

  /** What stands at the top of the preview. */
  public String reading() {
    Optional<Vec3> span = farEnd().map(end -> end.minus(ends.get(0)));
    return span.map(
            it ->
                metres(it.length())
                    + "   level "
                    + metres(Math.hypot(it.x(), it.z()))
                    + "   height "
                    + metres(Math.abs(it.y())))
        .orElse(ends.isEmpty() ? "Click where to measure from. Esc ends." : "Click the other end.");
  }

  private Optional<Vec3> farEnd() {
    return ends.size() == 2 ? Optional.of(ends.get(1)) : underMouse.filter(it -> !ends.isEmpty());
  }

  /** It looks a little aside too, since the corner may be a neighbour's or lie on the outline. */
  private Optional<Vec3> pointAt(int x, int y) {
    View view = viewport.view();
    Optional<Pick> hit = view.pick(x, y);
    List<Pick> near = new ArrayList<>(hit.stream().toList());
    int aside = (int) (SNAP_PIXELS / 3);
    for (int corner = 0; corner < 4; corner++) {
      view.pick(x + (corner < 2 ? aside : -aside), y + (corner % 2 == 0 ? aside : -aside))
          .ifPresent(near::add);
    }
    return near.stream()
        .flatMap(pick -> cornersNear(view, pick, new Vec2(x, y)))
        .min(Comparator.comparingDouble(Corner::remoteness))
        .map(Corner::place)
        .or(() -> hit.map(Pick::point))
        .or(() -> groundAt(view, x, y));
  }

  /** One that lies deep behind the surface, in the same line of sight, is more remote. */
  private static Stream<Corner> cornersNear(View view, Pick pick, Vec2 mouse) {
    double pixelsPerMetre = view.height() / view.camera().visibleHeight();
    return pick.shape().mesh().transformed(pick.shape().transform()).positions().stream()
        .map(pick.model().origin()::plus)
        .flatMap(
            place ->
                view
                    .project(place)
                    .map(mouse::distanceTo)
                    .filter(pixels -> pixels <= SNAP_PIXELS)
                    .map(
                        pixels ->
                            new Corner(
                                place,
                                pixels
                                    + DEPTH_WEIGHT
                                        * pixelsPerMetre
                                        * place.distanceTo(pick.point())))
                    .stream());
  }

  private static Optional<Vec3> groundAt(View view, int x, int y) {
    Vec3 through = view.unproject(x, y);
    boolean parallel = view.camera().parallel();
    Vec3 sight = parallel ? view.camera().axes().z().negated() : through.minus(view.camera().eye());
    double beyond = (view.scene().groundLevel() - through.y()) / sight.y();
    boolean meets = sight.normalized().y() < -1e-3 && (parallel || beyond > -1);
    return Optional.of(through.plus(sight.times(beyond))).filter(it -> meets && it.isFinite());
  }

  private void paint(GC gc, View view) {
    Color foreground = gc.getForeground();
    Color background = gc.getBackground();
    String text = reading();
    Point extent = gc.stringExtent(text);
    int left = (view.width() - extent.x) / 2;
    gc.fillRectangle(left - MARGIN, MARGIN, extent.x + 2 * MARGIN, extent.y + MARGIN);
    gc.drawString(text, left, MARGIN + MARGIN / 2, true);

    gc.setAntialias(SWT.ON);
    gc.setForeground(INK);
    gc.setBackground(INK);
    gc.setLineWidth(2);
    Optional<Vec2> from = ends.stream().findFirst().flatMap(view::project);
    Optional<Vec2> to = farEnd().flatMap(view::project);
    if (from.isPresent() && to.isPresent()) {
      gc.drawPolyline(Bearings.pixels(from.get(), to.get()));
    }
    for (Optional<Vec2> dot : List.of(from, to, underMouse.flatMap(view::project))) {
      dot.map(Bearings::pixels)
          .ifPresent(
              at ->
                  gc.fillOval(
                      at[0] - DOT_RADIUS, at[1] - DOT_RADIUS, 2 * DOT_RADIUS, 2 * DOT_RADIUS));
    }
    gc.setLineWidth(1);
    gc.setForeground(foreground);
    gc.setBackground(background);
  }

  private static String metres(double length) {
    return Labels.number(length, DECIMALS) + " m";
  }
}
