package org.cga.render.scene;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.debug.Step;
import org.cga.runtime.geometry.Bounds;

/** The geometry and the markers of highlighted shapes. Thread-safe. */
public final class Selection {
  /** What can be drawn for each shape. Each kind is made when it is first asked for. */
  public enum Marker {
    OUTLINES,
    SCOPES,
    PIVOTS,
    FIRST_EDGES,
    NORMALS
  }

  private final List<PlacedShape> selected;
  private final ShapeIndex index = new ShapeIndex();
  private final Drawables drawables;
  private final Optional<Bounds> bounds;
  private final Optional<Bounds> extent;
  private final Map<Marker, Strokes> markers = new EnumMap<>(Marker.class);
  private final Set<ShapeNode> shown = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Optional<StepSketch> sketch;

  private Selection(
      List<PlacedShape> selected,
      Optional<StepSketch> sketch,
      ShapeIndex scene,
      ShaderMaterials looks) {
    this.selected = selected;
    this.sketch = sketch;
    DrawablesBuilder builder = new DrawablesBuilder(looks);
    Set<ShapeNode> visited = Collections.newSetFromMap(new IdentityHashMap<>());
    for (PlacedShape shape : selected) {
      List<PlacedShape> parts = scene.shapesFrom(shape, visited);
      for (PlacedShape part : parts) {
        shown.add(part.node());
        builder.add(part).ifPresent(box -> index.add(part, box));
      }
      if (parts.isEmpty() && !shown.contains(shape.node())) {
        builder.addVeil(shape).ifPresent(box -> index.add(shape, box));
      }
    }
    drawables = builder.build();
    bounds =
        withScopes(
            drawables.bounds(),
            Stream.concat(selected.stream(), sketch.stream().flatMap(it -> it.results().stream())));
    extent = withScopes(bounds, sketch.stream().flatMap(it -> it.waiting().stream()));
  }

  private static Optional<Bounds> withScopes(Optional<Bounds> start, Stream<PlacedShape> shapes) {
    return shapes
        .map(shape -> Bounds.of(Markers.scopeCorners(shape)))
        .filter(box -> box.size().isFinite())
        .map(Optional::of)
        .reduce(start, Boxes::union);
  }

  public static Selection of(
      Collection<? extends ShapeNode> nodes, ShapeIndex scene, ShaderMaterials looks) {
    return new Selection(
        nodes.stream().flatMap(node -> scene.place(node).stream()).toList(),
        Optional.empty(),
        scene,
        looks);
  }

  public static Selection of(Step step, ShapeIndex scene, ShaderMaterials looks) {
    Optional<PlacedShape> owner = scene.place(step.node());
    return new Selection(
        owner.map(it -> it.with(step.before())).stream().toList(),
        owner.map(it -> StepSketch.of(step, it)),
        scene,
        looks);
  }

  public boolean isEmpty() {
    return selected.isEmpty();
  }

  /** The scene's shapes from the selected ones down; a veil for one that has none. */
  public Drawables drawables() {
    return drawables;
  }

  public ShapeIndex index() {
    return index;
  }

  /** The box round the geometry and the scopes. */
  public Optional<Bounds> bounds() {
    return bounds;
  }

  /** The box round all that is drawn, which includes the shapes that wait for a debugger. */
  public Optional<Bounds> extent() {
    return extent;
  }

  public synchronized Strokes markers(Marker kind) {
    return markers.computeIfAbsent(kind, this::draw);
  }

  private Strokes draw(Marker kind) {
    Strokes.Builder strokes = new Strokes.Builder();
    for (PlacedShape shape : selected) {
      switch (kind) {
        case OUTLINES -> {
          if (!shown.contains(shape.node())) {
            Markers.addOutline(shape, strokes);
          }
        }
        case SCOPES -> Markers.addScope(shape, strokes);
        case PIVOTS -> Markers.addPivot(shape, strokes);
        case FIRST_EDGES -> Markers.addFirstEdges(shape.node().mesh(), shape.toWorld(), strokes);
        case NORMALS -> Markers.addNormals(shape, strokes);
      }
    }
    if (kind == Marker.OUTLINES) {
      sketch.ifPresent(it -> it.addOutlines(strokes));
    } else if (kind == Marker.SCOPES) {
      sketch.ifPresent(it -> it.addScopes(strokes));
    }
    return strokes.build();
  }
}
