package org.cga.preview.internal.handles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cga.preview.internal.inspector.AttributeFields;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.widgets.Labels;
import org.cga.render.view.View;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.ui.services.IServiceLocator;

/** Draws the linear handles over the preview's picture, and lets the mouse drag their ends. */
public final class HandleOverlay {
  private static final int SET_OFF = 16;
  private static final int KNOB_RADIUS = 5;
  private static final int GRAB_RADIUS = 9;
  private static final int LABEL_PADDING = 4;
  private static final int MOST_CANDIDATES = 2000;
  private static final int DECIMALS = 2;

  /** A handle dragged to nothing could not be grabbed again. */
  private static final double LEAST_GROWTH = 0.02;

  private static final RGB LINE = new RGB(224, 120, 30);
  private static final RGB WHITE = new RGB(255, 255, 255);

  private final Canvas canvas;
  private final Supplier<Optional<View>> shownView;
  private final PreviewInput input;

  private Optional<DerivedModel> model = Optional.empty();
  private List<Knob> knobs = List.of();
  private Optional<Handle> hovered = Optional.empty();
  private Optional<Drag> drag = Optional.empty();

  /** A dimension line, set off from its edge, and the value that its length stands for. */
  private record Knob(Dimension dimension, Vec2 start, Vec2 end, double value) {}

  private record Drag(Knob knob, Vec2 grip) {}

  public HandleOverlay(
      Canvas canvas, Supplier<Optional<View>> shownView, IServiceLocator services) {
    this.canvas = canvas;
    this.shownView = shownView;
    input = services.getService(PreviewInput.class);

    canvas.addListener(SWT.Paint, event -> paint(event.gc));
  }

  /** Shows the handles with the next picture, if the model has just one initial shape. */
  public void show(Optional<DerivedModel> derived) {
    model = derived;
  }

  /** Starts a drag if there is a knob at this place. */
  public boolean grab(int x, int y) {
    drag = knobAt(new Vec2(x, y)).map(knob -> new Drag(knob, new Vec2(x, y)));
    return drag.isPresent();
  }

  /** Follows the mouse, and tells whether it is dragging a knob. */
  public boolean moveTo(int x, int y) {
    Vec2 mouse = new Vec2(x, y);
    Optional<Handle> under =
        drag.map(Drag::knob).or(() -> knobAt(mouse)).map(knob -> knob.dimension.handle());
    if (!under.equals(hovered)) {
      hovered = under;
      canvas.setCursor(
          under.isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
      canvas.redraw();
    }
    drag.ifPresent(
        active -> set(active.knob, active.knob.dimension.growth(mouse.minus(active.grip))));
    return drag.isPresent();
  }

  public void release() {
    drag = Optional.empty();
  }

  private void set(Knob knob, double growth) {
    AttributeInfo attribute = knob.dimension.handle().attribute();
    Map<String, Value> values =
        model.map(derived -> derived.models().get(0).attributes()).orElse(Map.of());
    String rounded = Labels.number(knob.value * Math.max(LEAST_GROWTH, growth), DECIMALS);
    AttributeFields.of(attribute, values)
        .admit(Value.of(Double.parseDouble(rounded)))
        .ifPresent(
            value -> input.changeSettings(old -> old.withAttribute(attribute.name(), value)));
  }

  private Optional<Knob> knobAt(Vec2 mouse) {
    return knobs.stream()
        .filter(knob -> knob.end.distanceTo(mouse) <= GRAB_RADIUS)
        .min(Comparator.comparingDouble(knob -> knob.end.distanceTo(mouse)));
  }

  private void paint(GC gc) {
    knobs =
        model
            .flatMap(derived -> shownView.get().map(view -> layOut(derived, view)))
            .orElse(List.of());
    gc.setAntialias(SWT.ON);
    knobs.forEach(knob -> drawKnob(gc, knob));
    knobs.stream()
        .filter(knob -> hovered.equals(Optional.of(knob.dimension.handle())))
        .forEach(knob -> drawLabel(gc, knob));
  }

  private static List<Knob> layOut(DerivedModel derived, View view) {
    List<Knob> laidOut = new ArrayList<>();
    if (derived.models().size() != 1) {
      return laidOut;
    }
    Model only = derived.models().get(0);
    for (AttributeInfo attribute :
        derived.program().info().attributesOf(only.initialShape().style())) {
      if (only.attributes().get(attribute.name()) instanceof FloatValue number
          && Double.isFinite(number.value())) {
        Handle.of(attribute)
            .flatMap(
                handle ->
                    nearestShape(handle, derived, view)
                        .flatMap(shape -> Dimension.of(handle, shape, only.origin(), view))
                        .stream())
            .forEach(dimension -> laidOut.add(setOff(dimension, number.value(), laidOut)));
      }
    }
    return laidOut;
  }

  /** Of many shapes with the symbol, the one nearest to the eye is the likeliest to be in sight. */
  private static Optional<ShapeNode> nearestShape(Handle handle, DerivedModel derived, View view) {
    Vec3 eye = view.camera().eye().minus(derived.models().get(0).origin());
    return derived.index().bySymbol().getOrDefault(handle.symbol(), List.of()).stream()
        .limit(MOST_CANDIDATES)
        .min(Comparator.comparingDouble(shape -> shape.scope().origin().distanceTo(eye)));
  }

  /** Moves a line outwards until its knob is clear of the others. */
  private static Knob setOff(Dimension dimension, double value, List<Knob> others) {
    for (int step = dimension.handle().centred() ? 0 : 1; ; step++) {
      Vec2 shift = dimension.outwards().times(step * SET_OFF);
      Vec2 end = dimension.to().plus(shift);
      if (others.stream().noneMatch(other -> other.end.distanceTo(end) < GRAB_RADIUS)) {
        return new Knob(dimension, dimension.from().plus(shift), end, value);
      }
    }
  }

  private static void drawKnob(GC gc, Knob knob) {
    gc.setForeground(new Color(LINE));
    gc.setLineWidth(1);
    drawLine(gc, knob.dimension.from(), knob.start);
    drawLine(gc, knob.dimension.to(), knob.end);
    gc.setLineWidth(2);
    drawLine(gc, knob.start, knob.end);
    int left = (int) Math.round(knob.end.x()) - KNOB_RADIUS;
    int top = (int) Math.round(knob.end.y()) - KNOB_RADIUS;
    gc.setBackground(new Color(WHITE));
    gc.fillOval(left, top, 2 * KNOB_RADIUS, 2 * KNOB_RADIUS);
    gc.drawOval(left, top, 2 * KNOB_RADIUS, 2 * KNOB_RADIUS);
  }

  private void drawLabel(GC gc, Knob knob) {
    String text = knob.dimension.handle().attribute().name() + " = " + Labels.number(knob.value);
    Point size = gc.stringExtent(text);
    int width = size.x + 2 * LABEL_PADDING;
    int left = Math.min((int) knob.end.x() + GRAB_RADIUS, canvas.getSize().x - width);
    int top = Math.max(0, (int) knob.end.y() - GRAB_RADIUS - size.y);
    gc.setBackground(new Color(LINE));
    gc.fillRoundRectangle(left, top, width, size.y + 2, 6, 6);
    gc.setForeground(new Color(WHITE));
    gc.drawString(text, left + LABEL_PADDING, top + 1, true);
  }

  private static void drawLine(GC gc, Vec2 from, Vec2 to) {
    gc.drawLine(
        (int) Math.round(from.x()),
        (int) Math.round(from.y()),
        (int) Math.round(to.x()),
        (int) Math.round(to.y()));
  }
}
