package org.cga.preview.internal.handles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cga.render.view.View;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/**
 * A handle as it lies in one picture.
 *
 * @param from where the measured edge starts, in pixels
 * @param to where it ends
 * @param outwards the unit direction in which the dimension line is set off from the edge
 */
record Dimension(Handle handle, Vec2 from, Vec2 to, Vec2 outwards) {
  /** Shorter edges cannot be dragged with any precision. */
  private static final double SHORTEST_PIXELS = 12;

  /** Measures the one of the scope's four edges along the axis that lies furthest out. */
  static Optional<Dimension> of(Handle handle, ShapeNode shape, Vec3 modelOrigin, View view) {
    Function<Vec3, Optional<Vec2>> project =
        unit ->
            view.project(shape.scope().toOuter(unit.times(shape.scopeSize())).plus(modelOrigin));
    Vec3 middle = Vec3.ONE.times(0.5);
    Optional<Vec2> centre = project.apply(middle);
    List<Dimension> candidates = new ArrayList<>();
    for (Vec3 start : handle.centred() ? List.of(middle) : cornersAcross(handle.axis())) {
      Optional<Vec2> from = project.apply(start.with(handle.axis(), 0));
      Optional<Vec2> to = project.apply(start.with(handle.axis(), 1));
      if (from.isPresent()
          && to.isPresent()
          && centre.isPresent()
          && from.get().distanceTo(to.get()) >= SHORTEST_PIXELS) {
        candidates.add(awayFrom(centre.get(), handle, from.get(), to.get()));
      }
    }
    return candidates.stream()
        .max(
            Comparator.comparingDouble(it -> it.from.minus(centre.orElseThrow()).dot(it.outwards)));
  }

  private static Dimension awayFrom(Vec2 centre, Handle handle, Vec2 from, Vec2 to) {
    Vec2 along = to.minus(from).normalized();
    Vec2 across = along.turnedLeft();
    return new Dimension(
        handle, from, to, across.times(from.minus(centre).dot(across) < 0 ? -1 : 1));
  }

  /** The corners of the unit square at right angles to an axis. */
  private static List<Vec3> cornersAcross(Axis axis) {
    return Stream.of(Vec3.ZERO, Vec3.UNIT_X, Vec3.UNIT_Y, Vec3.UNIT_Z, Vec3.ONE)
        .map(corner -> corner.with(axis, 0))
        .distinct()
        .toList();
  }

  /** The factor by which the edge grows if its end is moved by so many pixels. */
  double growth(Vec2 movement) {
    Vec2 edge = to.minus(from);
    return 1 + movement.dot(edge) / edge.dot(edge);
  }
}
