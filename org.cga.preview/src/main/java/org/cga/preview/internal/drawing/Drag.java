package org.cga.preview.internal.drawing;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cga.city.drawing.Drawing;
import org.cga.city.drawing.ShapeEdits;
import org.cga.city.drawing.Snap;
import org.cga.city.drawing.StreetEdits;
import org.cga.runtime.geometry.Vec2;

/** A press of the mouse on a part, from which the scene follows it as one step of its history. */
final class Drag {
  private final Drafting drafting;
  private final Pointer pointer;
  private final Part part;
  private final Vec2 grip;
  private Parts moving = Parts.NONE;
  private Optional<EditedLayer.Change> change = Optional.empty();
  private Optional<Snap> aim = Optional.empty();
  private Vec2 origin = Vec2.ZERO;

  Drag(Drafting drafting, Pointer pointer, Part part, Vec2 grip) {
    this.drafting = drafting;
    this.pointer = pointer;
    this.part = part;
    this.grip = grip;
  }

  Part part() {
    return part;
  }

  /** Where the point that is held has been. */
  Vec2 origin() {
    return origin;
  }

  /** Where it is to go; empty until the mouse has moved. */
  Optional<Snap> aim() {
    return aim;
  }

  /** Where the drawing would make no sense, the scene stays as it last did. */
  void follow(Vec2 place) {
    drafting.attempt(
        () -> {
          if (change.isEmpty()) {
            begin();
          }
          EditedLayer.Change step = change.orElseThrow();
          step.show(dragged(step.original(), origin.plus(place.minus(grip))));
        });
  }

  /** A drag that ends where it is refused changes nothing. */
  void end() {
    if (drafting.refusal().isPresent()) {
      cancel();
    }
  }

  void cancel() {
    change.ifPresent(EditedLayer.Change::takeBack);
  }

  private void begin() {
    List<Vec2> outline = part.outlineIn(drafting.drawing());
    if (outline.isEmpty()) {
      throw new IllegalArgumentException("what you hold is gone");
    }
    boolean isAmongOthers = drafting.selected().all().contains(part);
    moving = isAmongOthers ? drafting.selected() : Parts.of(part);
    if (!isAmongOthers && drafting.sketch().tool() == Tool.EDIT) {
      drafting.select(Parts.of(part.whole()));
    }
    origin = outline.size() == 1 ? outline.get(0) : grip;
    change =
        Optional.of(drafting.layer().begin(part instanceof Part.Bend ? "Curve Street" : "Move"));
  }

  private Drawing dragged(Drawing drawing, Vec2 wanted) {
    boolean isAlone = moving.all().size() == 1;
    List<Vec2> from = List.of(origin);
    if (part instanceof Part.Bend bend) {
      return curved(drawing, bend.street().id(), wanted);
    } else if (isAlone && part instanceof Part.Node node) {
      Snap snap = pointer.snap(drawing, true, it -> it.withoutNode(node.id()), from, wanted);
      return StreetEdits.moveNode(drawing, node.id(), aimAt(snap));
    } else if (isAlone && part instanceof Part.Corner corner) {
      String id = corner.shape().id();
      Snap snap =
          pointer.snap(drawing, false, it -> it.withoutCorner(id, corner.index()), from, wanted);
      return ShapeEdits.moveCorner(drawing, id, corner.index(), aimAt(snap));
    }
    Snap snap = pointer.snap(Drawing.EMPTY, true, UnaryOperator.identity(), from, wanted);
    return moving.moved(drawing, aimAt(snap).minus(origin));
  }

  /** A middle that is brought back between the ends makes the street straight. */
  private Drawing curved(Drawing drawing, String street, Vec2 through) {
    List<Vec2> course = drawing.courseOf(street);
    Vec2 between = course.get(0).towards(course.get(course.size() - 1), 0.5);
    boolean isStraight = through.distanceTo(between) <= pointer.sight().reachAt(between) / 2;
    aimAt(new Snap(isStraight ? between : through, Snap.Kind.FREE, "", 0));
    return isStraight
        ? StreetEdits.straighten(drawing, street)
        : StreetEdits.curve(drawing, street, through);
  }

  private Vec2 aimAt(Snap snap) {
    aim = Optional.of(snap);
    return snap.place();
  }
}
