package org.cga.scene.live;

import org.cga.runtime.Model;
import org.cga.scene.SceneShape;
import org.cga.scene.document.ShapeKey;

/**
 * A shape of a scene with its model, which stays the same object as long as it is right.
 *
 * @param isSimplified whether the leaves were too many to keep, so that the model has a plain block
 *     in their place. Its reports and attributes are whole.
 */
public record DerivedShape(SceneShape shape, Model model, boolean isSimplified) {
  public ShapeKey key() {
    return shape.key();
  }
}
