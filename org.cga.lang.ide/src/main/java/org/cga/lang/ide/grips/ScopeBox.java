package org.cga.lang.ide.grips;

import java.util.List;
import java.util.stream.Stream;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Vec3;

/** The scope of a shape, in model coordinates. Its sizes may be negative. */
record ScopeBox(Frame frame, Vec3 size) {
  static ScopeBox of(ShapeNode shape) {
    return new ScopeBox(shape.scope(), shape.scopeSize());
  }

  Vec3 middle() {
    return frame.toOuter(size.times(0.5));
  }

  /** A grip on the plane across an axis, at the place in the box that is nearest to a point. */
  Track.Line section(Axis axis, double distance, Vec3 near) {
    Vec3 local = frame.toLocal(near);
    for (Axis each : Axis.values()) {
      double far = size.get(each);
      local =
          local.with(each, Math.max(Math.min(0, far), Math.min(Math.max(0, far), local.get(each))));
    }
    Vec3 corner = Vec3.ZERO.with(axis, distance);
    Vec3 first = axis.next().unit().times(size);
    Vec3 second = axis.next().next().unit().times(size);
    List<Vec3> outline =
        Stream.of(Vec3.ZERO, first, first.plus(second), second, Vec3.ZERO)
            .map(it -> frame.toOuter(corner.plus(it)))
            .toList();
    return new Track.Line(
        frame.toOuter(local.with(axis, distance)), frame.rotation().axis(axis), outline, false);
  }

  /** The same for the side that lies opposite the origin. */
  Track.Line farSide(Axis axis, Vec3 near) {
    return section(axis, size.get(axis), near);
  }
}
