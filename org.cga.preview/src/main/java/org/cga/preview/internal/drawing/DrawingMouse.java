package org.cga.preview.internal.drawing;

import java.util.Optional;
import java.util.function.Predicate;
import org.cga.city.drawing.Snap;
import org.cga.city.drawing.Snapping;
import org.cga.runtime.geometry.Vec2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;

/** The mouse while a drawing tool is on. Drags that begin on nothing are left to the camera. */
final class DrawingMouse {
  /** A press that moves no further than this is a click. */
  private static final int CLICK_SLACK = 3;

  private static final int LEFT = 1;
  private static final int RIGHT = 3;

  private final Drafting drafting;
  private final Pointer pointer;
  private final Commands commands;
  private final PartMenu menu;
  private Optional<Point> press = Optional.empty();
  private Optional<Drag> drag = Optional.empty();
  private boolean hasMoved;

  DrawingMouse(Drafting drafting, Pointer pointer, Commands commands, PartMenu menu) {
    this.drafting = drafting;
    this.pointer = pointer;
    this.commands = commands;
    this.menu = menu;
  }

  boolean isHeld() {
    return press.isPresent();
  }

  Optional<Drag> drag() {
    return drag.filter(any -> hasMoved);
  }

  /** The box that is being dragged round parts. */
  Optional<Rectangle> box() {
    return press
        .filter(any -> hasMoved && drag.isEmpty())
        .flatMap(
            from ->
                pointer
                    .pixel()
                    .map(
                        to ->
                            new Rectangle(
                                Math.min(from.x, to.x),
                                Math.min(from.y, to.y),
                                Math.abs(to.x - from.x),
                                Math.abs(to.y - from.y))));
  }

  boolean grab(Event down) {
    pointer.moveTo(down);
    boolean isBox = isEditing() && has(down, SWT.MOD1);
    drag =
        pointer
            .part()
            .filter(any -> !has(down, SWT.MOD1 | SWT.SHIFT))
            .map(part -> new Drag(drafting, pointer, part, pointer.place().orElseThrow()));
    press = pointer.pixel().filter(any -> isBox || drag.isPresent());
    hasMoved = false;
    return press.isPresent();
  }

  void moveTo(Event move) {
    pointer.moveTo(move);
    hasMoved |=
        press
            .filter(from -> Math.hypot(move.x - from.x, move.y - from.y) > CLICK_SLACK)
            .isPresent();
    drag().ifPresent(it -> pointer.place().ifPresent(it::follow));
  }

  void release(Event up) {
    Optional<Rectangle> box = box();
    Optional<Drag> ended = drag();
    boolean isClick = press.isPresent() && !hasMoved;
    letGo();
    ended.ifPresent(Drag::end);
    box.ifPresent(this::selectIn);
    if (isClick) {
      click(up);
    }
  }

  /** Takes back a drag that is under way. */
  void cancel() {
    drag.ifPresent(Drag::cancel);
    letGo();
  }

  /** Tells whether the click was the tool's. */
  boolean click(Event up) {
    pointer.moveTo(up);
    if (up.button == RIGHT) {
      return rightClick();
    } else if (up.button != LEFT) {
      return false;
    } else if (isEditing()) {
      return select(up);
    }
    drafting.attempt(
        up.count < 2 ? () -> pointer.nextPoint().ifPresent(drafting::addPoint) : drafting::finish);
    return true;
  }

  private boolean select(Event up) {
    Optional<Part> part = pointer.part().map(Part::whole);
    if (has(up, SWT.MOD1)) {
      part.ifPresent(it -> drafting.select(drafting.selected().toggled(it)));
      return true;
    }
    drafting.select(part.map(Parts::of).orElse(Parts.NONE));
    if (up.count > 1) {
      placeOnLine().ifPresent(place -> drafting.attempt(() -> commands.split(place)));
    }
    return part.isPresent();
  }

  private boolean rightClick() {
    if (!drafting.sketch().isEmpty()) {
      drafting.attempt(drafting::finish);
      return true;
    }
    Optional<Part> part = pointer.part().map(Part::whole);
    if (part.isPresent()) {
      if (!drafting.selected().all().contains(part.get())) {
        drafting.select(Parts.of(part.get()));
      }
      menu.open(placeOnLine());
    }
    return part.isPresent();
  }

  /** The point of the street or edge that is under the mouse. */
  private Optional<Vec2> placeOnLine() {
    return pointer
        .place()
        .map(place -> new Snapping(drafting.drawing(), pointer.sight().reachAt(place)).at(place))
        .filter(snap -> snap.kind() == Snap.Kind.STREET || snap.kind() == Snap.Kind.EDGE)
        .map(Snap::place);
  }

  private void selectIn(Rectangle box) {
    Sight sight = pointer.sight();
    Predicate<Vec2> isInside = place -> sight.pointOf(place).filter(box::contains).isPresent();
    drafting.select(drafting.selected().and(Parts.within(drafting.drawing(), isInside)));
  }

  private void letGo() {
    press = Optional.empty();
    drag = Optional.empty();
    hasMoved = false;
  }

  private boolean isEditing() {
    return drafting.sketch().tool() == Tool.EDIT;
  }

  private static boolean has(Event event, int keys) {
    return (event.stateMask & keys) != 0;
  }
}
