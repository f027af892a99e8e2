package org.cga.preview.internal.drawing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cga.city.drawing.Drawing;
import org.cga.city.drawing.DrawingException;
import org.cga.city.drawing.ShapeEdits;
import org.cga.city.drawing.StreetEdits;
import org.cga.city.drawing.StreetStyle;
import org.cga.preview.internal.session.OpenScene;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.geometry.Vec2;
import org.cga.scene.Draft;

/** What the drawing tools share: the tool, the sketch, the selection, and the last refusal. */
final class Drafting {
  /** A point this near to a street lies on it, in metres. */
  static final double TOUCH = 0.5;

  /** Why something was not done, and where, if it has a place. */
  record Refusal(String message, Optional<Vec2> place) {}

  private final EditedLayer layer;
  private final List<Runnable> listeners = new ArrayList<>();
  private Optional<Path> file = Optional.empty();
  private boolean isOn;
  private Sketch sketch = Sketch.blank(Tool.EDIT);
  private Parts selected = Parts.NONE;
  private String typed = "";
  private Optional<Refusal> refusal = Optional.empty();

  /** The style of new streets, once the user has set one. */
  private Optional<StreetStyle> pen = Optional.empty();

  Drafting(EditedLayer layer) {
    this.layer = layer;
  }

  EditedLayer layer() {
    return layer;
  }

  Drawing drawing() {
    return layer.drawing();
  }

  Optional<Tool> tool() {
    return Optional.of(sketch.tool()).filter(any -> isOn);
  }

  Sketch sketch() {
    return sketch;
  }

  Parts selected() {
    return selected;
  }

  /** The length or width that is being typed. */
  String typed() {
    return typed;
  }

  Optional<Refusal> refusal() {
    return refusal;
  }

  StreetStyle pen() {
    return pen.or(() -> layer.draft().map(Draft::usualStyle)).orElse(StreetStyle.USUAL);
  }

  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** Catches up with the scene. Another file puts the tools away. */
  void follow() {
    Optional<String> before = layer.name();
    layer.follow();
    Optional<Path> shown = layer.scene().map(OpenScene::file);
    if (!shown.equals(file)) {
      file = shown;
      pen = Optional.empty();
      use(Optional.empty());
    }
    selected =
        selected.where(part -> before.equals(layer.name()) && !part.outlineIn(drawing()).isEmpty());
    sketch = sketch.keptIn(drawing());
    changed();
  }

  void use(Optional<Tool> tool) {
    isOn = tool.isPresent();
    selected = tool.equals(Optional.of(Tool.EDIT)) ? selected : Parts.NONE;
    setSketch(Sketch.blank(tool.orElse(Tool.EDIT)));
  }

  void setSketch(Sketch next) {
    sketch = next;
    type("");
  }

  void type(String text) {
    typed = text;
    refusal = Optional.empty();
    changed();
  }

  void select(Parts parts) {
    boolean hadShapes = !selected.only(Part.Shape.class).isEmpty();
    selected = parts;
    if (hadShapes || !parts.only(Part.Shape.class).isEmpty()) {
      layer.selectShapes(parts.only(Part.Shape.class));
    }
    type("");
  }

  void setPen(StreetStyle style) {
    pen = Optional.of(style);
  }

  /** Tells whether the work was done. If it was refused, the reason is shown instead. */
  boolean attempt(Runnable work) {
    try {
      work.run();
      refusal = Optional.empty();
    } catch (IllegalArgumentException refused) {
      refusal =
          Optional.of(
              refused instanceof DrawingException it
                  ? new Refusal(Labels.sentence(it.problem()), Optional.of(it.place()))
                  : new Refusal(Labels.sentence(refused.getMessage()), sketch.end()));
    }
    changed();
    return refusal.isEmpty();
  }

  /** Sets the sketch's next point. A run of streets ends on a street that was there before. */
  void addPoint(Vec2 place) {
    if (sketch.isEmpty()) {
      selected = Parts.NONE;
      layer.name().ifPresent(layer::choose);
      setSketch(sketch.with(place));
    } else if (sketch.tool() == Tool.STREET) {
      boolean arrives = drawing().streetAt(place, TOUCH).isPresent();
      List<Vec2> ends = List.of(sketch.last(), place);
      layer.edit("Draw Street", drawing -> StreetEdits.add(drawing, ends, pen()));
      setSketch(arrives ? Sketch.blank(Tool.STREET) : sketch.with(place));
    } else if (sketch.lacksDepth()) {
      addShape(sketch.cornersWith(place));
    } else if (sketch.closing().filter(first -> first.distanceTo(place) < TOUCH).isPresent()) {
      addShape(sketch.points());
    } else if (place.equals(sketch.last())) {
      throw new IllegalArgumentException("an edge needs a length");
    } else {
      setSketch(sketch.with(place));
    }
  }

  /** Closes a polygon, and ends anything else. */
  void finish() {
    if (sketch.tool() == Tool.POLYGON && !sketch.isEmpty()) {
      addShape(sketch.points());
    } else {
      setSketch(Sketch.blank(sketch.tool()));
    }
  }

  /** The new shape is selected for its values, unless its layer has yet to be given rules. */
  private void addShape(List<Vec2> corners) {
    Set<String> before = drawing().shapes().keySet();
    layer.edit("Draw Shape", drawing -> ShapeEdits.add(drawing, corners));
    setSketch(Sketch.blank(sketch.tool()));
    drawing().shapes().keySet().stream()
        .filter(id -> !before.contains(id) && layer.hasRules())
        .forEach(id -> select(Parts.of(new Part.Shape(id))));
  }

  private void changed() {
    listeners.forEach(Runnable::run);
  }
}
