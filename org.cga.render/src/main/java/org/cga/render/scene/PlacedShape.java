package org.cga.render.scene;

import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;

/** A shape, and the world position at which its model's origin is shown. */
public record PlacedShape(ShapeNode node, Model model, Vec3 origin) {
  /** From the coordinates of the shape's mesh to the world. */
  Transform toWorld() {
    return node.transform().moved(origin);
  }

  /** Another shape of the same model. */
  PlacedShape with(ShapeNode other) {
    return new PlacedShape(other, model, origin);
  }
}
