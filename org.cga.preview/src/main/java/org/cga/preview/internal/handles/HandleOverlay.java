package org.cga.preview.internal.handles;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cga.preview.internal.inspector.AttributeFields;
import org.cga.preview.internal.inspector.Field;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.SelectionChoices;
import org.cga.preview.internal.widgets.MouseTool;
import org.cga.render.handles.ColourWheel;
import org.cga.render.handles.Figure;
import org.cga.render.handles.Handle;
import org.cga.render.handles.Handles;
import org.cga.render.view.View;
import org.cga.runtime.Model;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.info.HandleInfo;
import org.cga.runtime.value.Value;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ColorDialog;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.services.IServiceLocator;

/** Shows the handles over the preview's picture, and lets the mouse work their knobs. */
public final class HandleOverlay implements MouseTool {
  private static final int GRAB_RADIUS = 11;

  /** A press that moves no further than this is a click. */
  private static final int CLICK_SLACK = 3;

  private final Canvas canvas;
  private final Supplier<Optional<View>> shownView;
  private final SelectionChoices choices;

  private Optional<DerivedModel> model = Optional.empty();
  private Handles handles = Handles.NONE;
  private List<Figure> figures = List.of();

  /** The view that the figures were laid out for; empty if they are out of date. */
  private Optional<View> laidOutFor = Optional.empty();

  private boolean showsHidden;
  private Vec2 mouse = new Vec2(-GRAB_RADIUS, -GRAB_RADIUS);
  private Optional<Press> press = Optional.empty();

  private record Hit(Figure figure, Figure.Knob knob) {}

  /** The drag is present once the mouse has moved. */
  private record Press(Hit hit, Vec2 grip, Optional<Figure.Drag> drag) {}

  public HandleOverlay(
      Canvas canvas, Supplier<Optional<View>> shownView, IServiceLocator services) {
    this.canvas = canvas;
    this.shownView = shownView;
    choices = services.getService(SelectionChoices.class);

    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.MouseMove, event -> showHidden((event.stateMask & SWT.MOD1) != 0));
    canvas.addListener(SWT.KeyDown, event -> showHidden(event.keyCode == SWT.MOD1));
    canvas.addListener(SWT.KeyUp, event -> showHidden(false));
    canvas.addListener(SWT.FocusOut, event -> showHidden(false));
  }

  /** Shows the handles with the next picture, if the model has just one initial shape. */
  public void show(Optional<DerivedModel> derived) {
    Optional<DerivedModel> single = derived.filter(it -> it.models().size() == 1);
    if (!single.equals(model)) {
      model = single;
      handles = model.map(HandleOverlay::handlesOf).orElse(Handles.NONE);
      laidOutFor = Optional.empty();
    }
  }

  private static Handles handlesOf(DerivedModel derived) {
    Model only = derived.models().get(0);
    return Handles.of(
        only,
        derived.program().info().attributesOf(only.initialShape().style()),
        derived.index().bySymbol(),
        attribute ->
            AttributeFields.of(attribute, only.attributes()) instanceof Field.Choice choice
                ? choice.values()
                : List.of());
  }

  /** The handles as they lie in the picture that is shown. */
  public List<Figure> figures() {
    Optional<View> view = shownView.get();
    if (view.isEmpty() || !view.equals(laidOutFor)) {
      laidOutFor = view;
      figures = view.map(it -> handles.in(it, showsHidden)).orElse(List.of());
    }
    return figures;
  }

  private void showHidden(boolean wanted) {
    if (wanted != showsHidden && press.isEmpty()) {
      showsHidden = wanted;
      laidOutFor = Optional.empty();
      canvas.redraw();
    }
  }

  @Override
  public boolean grab(Event event) {
    mouse = new Vec2(event.x, event.y);
    press = underMouse().map(hit -> new Press(hit, mouse, Optional.empty()));
    return press.isPresent();
  }

  @Override
  public void moveTo(Event event) {
    boolean wasOnKnob = underMouse().isPresent();
    mouse = new Vec2(event.x, event.y);
    press = press.map(this::followed);
    boolean isOnKnob = press.isPresent() || underMouse().isPresent();
    if (isOnKnob || wasOnKnob) {
      canvas.setCursor(isOnKnob ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
      canvas.redraw();
    }
  }

  private Press followed(Press held) {
    if (held.drag.isEmpty() && mouse.distanceTo(held.grip) <= CLICK_SLACK) {
      return held;
    }
    Figure.Drag drag = held.drag.orElseGet(() -> held.hit.knob.grab().apply(held.grip));
    set(held.hit.figure.handle(), drag.moveTo(mouse));
    return new Press(held.hit, held.grip, Optional.of(drag));
  }

  @Override
  public void release(Event event) {
    Optional<Press> ended = press;
    press = Optional.empty();
    if (ended.isPresent()) {
      canvas.setCursor(null);
      canvas.redraw();
      ended.filter(it -> it.drag.isEmpty()).map(Press::hit).ifPresent(this::clickOn);
    }
  }

  private void clickOn(Hit hit) {
    Handle handle = hit.figure.handle();
    if (handle.info().type() != HandleInfo.Type.COLOR) {
      hit.knob.clicked().ifPresent(value -> set(handle, value));
      return;
    }
    ColorDialog dialog = new ColorDialog(canvas.getShell());
    dialog.setText(handle.attribute().name());
    dialog.setRGB(FigurePainter.rgb(ColourWheel.rgbOf(handle.value())));
    RGB chosen = dialog.open();
    if (chosen != null) {
      set(
          handle,
          ColourWheel.replace(
              handle.value(), (chosen.red << 16) | (chosen.green << 8) | chosen.blue));
    }
  }

  private void set(Handle handle, Value wanted) {
    model.ifPresent(
        derived -> {
          AttributeInfo attribute = handle.attribute();
          Field field = AttributeFields.of(attribute, derived.models().get(0).attributes());
          Value value = DraggedValues.admitted(handle, field, wanted);
          choices.setAttribute(attribute.name(), value);
        });
  }

  private Optional<Hit> underMouse() {
    return figures().stream()
        .flatMap(figure -> figure.knobs().stream().map(knob -> new Hit(figure, knob)))
        .filter(hit -> hit.knob.at().distanceTo(mouse) <= GRAB_RADIUS)
        .min(Comparator.comparingDouble(hit -> hit.knob.at().distanceTo(mouse)));
  }

  /** Those who paint later take the theme's colours from the same context. */
  private void paint(GC gc) {
    Color foreground = gc.getForeground();
    Color background = gc.getBackground();
    paint(new FigurePainter(gc, canvas.getSize()));
    gc.setForeground(foreground);
    gc.setBackground(background);
  }

  private void paint(FigurePainter painter) {
    Optional<Figure> active = press.map(Press::hit).or(this::underMouse).map(Hit::figure);
    List<Figure.Mark> inPlace =
        press.flatMap(Press::drag).map(Figure.Drag::marks).orElse(List.of());
    // During a drag, the model and its figures are newer than the one that was grabbed.
    List<Figure> alike =
        figures().stream()
            .filter(
                figure -> active.filter(it -> it.handle().isSameAs(figure.handle())).isPresent())
            .toList();
    alike.forEach(figure -> painter.draw(figure.scope()));
    figures().stream()
        .filter(figure -> inPlace.isEmpty() || !alike.contains(figure))
        .forEach(figure -> painter.draw(figure.marks()));
    painter.draw(inPlace);
    alike.stream().findFirst().or(() -> active).ifPresent(figure -> painter.label(figure, mouse));
  }
}
