package org.cga.preview.internal.drawing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cga.city.drawing.Drawing;
import org.cga.city.drawing.Snap;
import org.cga.city.drawing.Snapping;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.widgets.ModelCanvas;
import org.cga.render.view.View;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.scene.Draft;
import org.cga.scene.SceneShape;
import org.cga.scene.live.DerivedShape;
import org.cga.scene.site.Ground;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;

/** Where the mouse is on the ground, what lies under it, and what it snaps to. */
final class Pointer {
  private record Outline(Bounds box, Mesh mesh) {}

  private final ModelCanvas picture;
  private final Drafting drafting;
  private Optional<Point> pixel = Optional.empty();
  private boolean snaps = true;

  private Optional<DerivedModel> outlined = Optional.empty();
  private List<Outline> outlines = List.of();

  Pointer(ModelCanvas picture, Drafting drafting) {
    this.picture = picture;
    this.drafting = drafting;
  }

  /** Shift suspends snapping. */
  void moveTo(Event mouse) {
    pixel = Optional.of(new Point(mouse.x, mouse.y));
    snaps = (mouse.stateMask & SWT.SHIFT) == 0;
  }

  void leave() {
    pixel = Optional.empty();
  }

  Optional<Point> pixel() {
    return pixel;
  }

  Sight sightOf(View view) {
    return new Sight(
        view, drafting.layer().model().map(it -> it.result().ground()).orElse(Ground.LEVEL));
  }

  Sight sight() {
    return sightOf(picture.view());
  }

  Optional<Vec2> place() {
    return pixel.flatMap(sight()::placeAt);
  }

  /** What the present tool can take here. A tool that draws takes only the points of its kind. */
  Optional<Part> part() {
    Tool tool = drafting.sketch().tool();
    return place()
        .filter(any -> drafting.sketch().isEmpty())
        .flatMap(place -> Part.at(drafting.drawing(), place, sight().reachAt(place)))
        .filter(
            part ->
                switch (tool) {
                  case EDIT -> true;
                  case STREET -> part instanceof Part.Node || part instanceof Part.Bend;
                  case POLYGON, RECTANGLE -> part instanceof Part.Corner;
                });
  }

  /** The street whose middle can be dragged now. */
  Optional<Part.Bend> bend() {
    Tool tool = drafting.sketch().tool();
    return place()
        .filter(any -> drafting.sketch().isEmpty() && (tool == Tool.EDIT || tool == Tool.STREET))
        .flatMap(place -> drafting.drawing().streetAt(place, sight().reachAt(place)))
        .map(id -> new Part.Bend(new Part.Street(id)));
  }

  /** Where the sketch's next point would go, leaving aside what has been typed. */
  Optional<Snap> aim() {
    Sketch sketch = drafting.sketch();
    return place()
        .map(
            place -> {
              Optional<Vec2> closing =
                  sketch.closing().filter(it -> it.distanceTo(place) <= sight().reachAt(place));
              if (closing.isPresent()) {
                return new Snap(closing.get(), Snap.Kind.CORNER, "", 0);
              }
              Snap snap =
                  snap(
                      drafting.drawing(),
                      sketch.tool() == Tool.STREET,
                      UnaryOperator.identity(),
                      sketch.lacksDepth() ? List.of() : sketch.points(),
                      place);
              return new Snap(sketch.towards(snap.place()), snap.kind(), snap.id(), snap.index());
            });
  }

  /**
   * Where the next point goes. A typed length without a pointer runs east. Throws an {@link
   * IllegalArgumentException} for the user if it is no length.
   */
  Optional<Vec2> nextPoint() {
    Sketch sketch = drafting.sketch();
    Optional<Vec2> aimed = aim().map(Snap::place);
    if (sketch.isEmpty() || drafting.typed().isEmpty()) {
      return aimed;
    }
    Vec2 towards =
        aimed.filter(it -> !it.equals(sketch.last())).orElse(sketch.last().plus(new Vec2(1, 0)));
    return Optional.of(sketch.typed(towards, drafting.typed()));
  }

  /**
   * Streets snap to streets, and shapes to the outlines of all shapes.
   *
   * @param sparing takes out what is being dragged
   * @param from the points before this one, which give it angles to snap to
   */
  Snap snap(
      Drawing drawing,
      boolean isStreet,
      UnaryOperator<Snapping> sparing,
      List<Vec2> from,
      Vec2 place) {
    if (!snaps) {
      return new Snap(place, Snap.Kind.FREE, "", 0);
    }
    double reach = sight().reachAt(place);
    Snapping snapping =
        sparing.apply(
            isStreet
                ? new Snapping(new Drawing(drawing.nodes(), drawing.streets(), Map.of()), reach)
                : new Snapping(new Drawing(Map.of(), Map.of(), drawing.shapes()), reach)
                    .withOutlines(outlinesNear(place, reach)));
    return from.isEmpty() ? snapping.at(place) : snapping.from(from, place);
  }

  private List<List<Vec2>> outlinesNear(Vec2 place, double reach) {
    if (!outlined.equals(drafting.layer().model())) {
      outlined = drafting.layer().model();
      outlines =
          outlined.stream()
              .flatMap(model -> model.shapes().stream())
              .map(DerivedShape::shape)
              .filter(this::isFixed)
              .map(shape -> shape.source().geometry())
              .filter(mesh -> !mesh.isEmpty())
              .map(mesh -> new Outline(mesh.bounds(), mesh))
              .toList();
    }
    return outlines.stream()
        .filter(
            it ->
                Math.abs(it.box.center().x() - place.x()) <= it.box.size().x() / 2 + reach
                    && Math.abs(it.box.center().z() + place.y()) <= it.box.size().z() / 2 + reach)
        .flatMap(it -> it.mesh.faces().stream().map(face -> it.mesh.positionsOf(face.outline())))
        .map(ring -> ring.stream().map(Ground::placeOf).toList())
        .toList();
  }

  /**
   * The lots that a district cuts for itself are nothing to snap to, and the edited layer's own
   * shapes are in its drawing.
   */
  private boolean isFixed(SceneShape shape) {
    String layer = shape.key().layer();
    Optional<Draft> district = outlined.orElseThrow().result().draftOf(layer);
    return shape.isStreet()
        || district.isEmpty()
        || (district.get().drawing().shapes().containsKey(shape.id())
            && !drafting.layer().name().equals(Optional.of(layer)));
  }
}
