package org.cga.formats.tiles;

import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;

/** One of a building's prototypes, by its index, stretched along its own axes and then placed. */
record Placement(int prototype, Vec3 scale, Frame frame) {
  Transform transform() {
    return Transform.scaling(scale).then(frame.toTransform());
  }

  Placement within(Frame outer) {
    return new Placement(prototype, scale, frame.within(outer));
  }
}
