package org.cga.render.handles;

import java.util.List;
import java.util.stream.Stream;
import org.cga.render.scene.Boxes;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Vec3;

/** The scope of a shape, in world coordinates. Unit coordinates go from 0 to 1 across it. */
record Box(Frame frame, Vec3 size) {
  static final Vec3 MIDDLE = Vec3.ONE.times(0.5);

  static Box of(ShapeNode shape, Vec3 modelOrigin) {
    Frame scope = shape.scope();
    return new Box(
        new Frame(scope.origin().plus(modelOrigin), scope.rotation()), shape.scopeSize());
  }

  Vec3 at(Vec3 unit) {
    return frame.toOuter(unit.times(size));
  }

  /** The unit vector from 0 to 1 along an axis. */
  Vec3 direction(Axis axis) {
    return frame.rotation().axis(axis).times(size.get(axis) < 0 ? -1 : 1);
  }

  List<Vec3> corners() {
    return Boxes.corners(new Bounds(Vec3.ZERO, Vec3.ONE)).stream().map(this::at).toList();
  }

  /** The corner that lies furthest in a direction. */
  Vec3 furthest(Vec3 towards) {
    Vec3 unit = Vec3.ZERO;
    for (Axis axis : Axis.values()) {
      unit = unit.with(axis, direction(axis).dot(towards) > 0 ? 1 : 0);
    }
    return at(unit);
  }

  /** Whether a point is inside, or no further outside than the slack along each axis. */
  boolean holds(Vec3 point, double slack) {
    Vec3 fromMiddle = frame.toLocal(point).minus(size.times(0.5));
    return Stream.of(Axis.values())
        .allMatch(axis -> Math.abs(fromMiddle.get(axis)) <= Math.abs(size.get(axis)) / 2 + slack);
  }
}
