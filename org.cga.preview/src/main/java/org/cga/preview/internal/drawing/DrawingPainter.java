package org.cga.preview.internal.drawing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.city.drawing.Drawing;
import org.cga.city.drawing.DrawnShape;
import org.cga.city.drawing.Snap;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.geometry.Vec2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;

/** Paints the drawing over the preview's picture, with what the mouse is about to do to it. */
final class DrawingPainter {
  private static final Color STREET = new Color(30, 100, 210);
  private static final Color SHAPE = new Color(20, 130, 90);
  private static final Color CHOSEN = new Color(224, 110, 20);
  private static final Color SNAP = new Color(200, 30, 140);
  private static final Color REFUSED = new Color(195, 35, 35);
  private static final Color NOTE = new Color(55, 62, 72);

  /** Where the reach of the mouse is more metres than this, nodes would hide the streets. */
  private static final double COARSEST_FOR_NODES = 12;

  private final Pen pen;
  private final Drafting drafting;
  private final Drawing drawing;

  DrawingPainter(GC gc, Sight sight, Drafting drafting) {
    pen = new Pen(gc, sight);
    this.drafting = drafting;
    drawing = drafting.drawing();
  }

  /** Those who paint later take the theme's colours from the same context. */
  void paint(Pointer pointer, DrawingMouse mouse) {
    GC gc = pen.gc();
    Color foreground = gc.getForeground();
    Color background = gc.getBackground();
    gc.setAntialias(SWT.ON);
    paintStreets();
    drawing.shapes().keySet().forEach(this::paintShape);
    drafting.selected().all().forEach(part -> pen.line(part.outlineIn(drawing), CHOSEN, 3));
    mouse.box().ifPresent(box -> pen.box(box, CHOSEN));
    mouse.drag().ifPresentOrElse(this::paintDrag, () -> paintPointer(pointer));
    drafting
        .refusal()
        .ifPresent(refusal -> refusal.place().ifPresent(at -> paintRefusal(at, refusal.message())));
    pen.banner(Hints.of(drafting, mouse), drafting.refusal().isPresent() ? REFUSED : NOTE);
    gc.setLineWidth(1);
    gc.setForeground(foreground);
    gc.setBackground(background);
  }

  private void paintStreets() {
    drawing
        .streets()
        .forEach(
            (id, street) -> {
              if (street.style().level() == 0) {
                pen.line(drawing.courseOf(id), STREET, 1);
              } else {
                pen.dashes(drawing.courseOf(id), STREET, 2);
              }
            });
    drawing.nodes().values().stream()
        .filter(node -> pen.sight().reachAt(node) <= COARSEST_FOR_NODES)
        .forEach(node -> pen.dot(node, STREET, Pen.PAPER, 3));
  }

  /** Street edges have the streets' colour. The first edge is thick, and so is its first corner. */
  private void paintShape(String id) {
    DrawnShape shape = drawing.shapes().get(id);
    for (int edge = 0; edge < shape.corners().size(); edge++) {
      pen.line(
          new Part.Edge(new Part.Shape(id), edge).outlineIn(drawing),
          shape.streetWidths().get(edge) > 0 ? STREET : SHAPE,
          edge == shape.firstEdge() ? 5 : 2);
    }
    shape.corners().forEach(corner -> pen.dot(corner, SHAPE, Pen.PAPER, 3));
    pen.dot(shape.corners().get(shape.firstEdge()), SHAPE, SHAPE, 5);
  }

  private void paintDrag(Drag drag) {
    drag.aim()
        .ifPresent(
            aim -> {
              pen.dashes(List.of(drag.origin(), aim.place()), SNAP, 1);
              if (drag.part() instanceof Part.Node node && drawing.nodes().containsKey(node.id())) {
                drawing.streetsAt(node.id()).forEach(this::paintLength);
              }
              paintSnap(aim, Optional.of(drag.origin()));
            });
  }

  private void paintLength(String street) {
    new Part.Bend(new Part.Street(street))
        .outlineIn(drawing)
        .forEach(middle -> pen.label(middle, metres(drawing.lengthOf(street)), STREET));
  }

  private void paintPointer(Pointer pointer) {
    pointer.part().ifPresent(part -> pen.line(part.outlineIn(drawing), CHOSEN, 2));
    Stream.concat(
            pointer.bend().stream(),
            drafting.selected().single(Part.Street.class).map(Part.Bend::new).stream())
        .flatMap(bend -> bend.outlineIn(drawing).stream())
        .forEach(middle -> pen.dot(middle, CHOSEN, Pen.PAPER, 5));
    Sketch sketch = drafting.sketch();
    if (sketch.tool() == Tool.EDIT) {
      return;
    }
    Optional<Snap> aim = typedAim(pointer).or(pointer::aim);
    if (!sketch.isEmpty()) {
      Vec2 next = aim.map(Snap::place).orElse(sketch.last());
      if (sketch.tool() == Tool.STREET) {
        paintNewStreet(sketch.last(), next);
      } else {
        paintNewShape(sketch, next);
      }
    }
    aim.ifPresent(it -> paintSnap(it, sketch.end()));
  }

  private Optional<Snap> typedAim(Pointer pointer) {
    try {
      return Optional.of(pointer)
          .filter(any -> !drafting.typed().isEmpty() && !drafting.sketch().isEmpty())
          .flatMap(Pointer::nextPoint)
          .map(place -> new Snap(place, Snap.Kind.FREE, "", 0));
    } catch (IllegalArgumentException halfTyped) {
      return Optional.empty();
    }
  }

  private void paintNewStreet(Vec2 from, Vec2 to) {
    Vec2 half = to.minus(from).normalized().turnedLeft().times(drafting.pen().width() / 2);
    pen.veil(List.of(from.plus(half), to.plus(half), to.minus(half), from.minus(half)), STREET);
    pen.line(List.of(from, to), STREET, 2);
    pen.dot(from, STREET, STREET, 4);
  }

  private void paintNewShape(Sketch sketch, Vec2 next) {
    List<Vec2> corners = sketch.cornersWith(next);
    pen.veil(corners, SHAPE);
    pen.dashes(List.of(corners.get(corners.size() - 1), corners.get(0)), SHAPE, 1);
    pen.line(corners, SHAPE, 2);
    sketch.points().forEach(corner -> pen.dot(corner, SHAPE, Pen.PAPER, 3));
  }

  /** Says how far and in which direction the point is from the last, and what it has snapped to. */
  private void paintSnap(Snap snap, Optional<Vec2> last) {
    boolean isFree = snap.kind() == Snap.Kind.FREE;
    Optional<Vec2> way = last.map(snap.place()::minus).filter(it -> it.length() > 0);
    if (snap.kind() == Snap.Kind.ANGLE && way.isPresent()) {
      Vec2 beyond = way.get().normalized().times(8 * pen.sight().reachAt(snap.place()));
      pen.dashes(List.of(snap.place(), snap.place().plus(beyond)), SNAP, 1);
    }
    pen.dot(snap.place(), Pen.PAPER, isFree ? NOTE : SNAP, isFree ? 3 : 5);
    String measure =
        way.map(it -> metres(it.length()) + "  " + Labels.number(degreesOf(it), 1) + "°")
            .orElse("");
    String kind = isFree ? "" : snap.kind().name().toLowerCase(Locale.ROOT);
    String text = (measure + "  " + kind).strip();
    if (!text.isEmpty() && drafting.refusal().isEmpty()) {
      pen.label(snap.place(), text, isFree ? NOTE : SNAP);
    }
  }

  private void paintRefusal(Vec2 place, String message) {
    pen.dot(place, Pen.PAPER, REFUSED, 6);
    pen.label(place, message, REFUSED);
  }

  /** Anticlockwise from east, as they are typed. */
  private static double degreesOf(Vec2 way) {
    return (Math.rint(10 * Math.toDegrees(Math.atan2(way.y(), way.x()))) / 10 + 360) % 360;
  }

  private static String metres(double length) {
    return Labels.number(length, 1) + " m";
  }
}
