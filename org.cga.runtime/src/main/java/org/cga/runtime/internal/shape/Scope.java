package org.cga.runtime.internal.shape;

import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec3;

/** A box placed in the pivot system. Its sizes may be zero or negative. */
public record Scope(Vec3 translation, Rotation rotation, Vec3 size) {
  /** The corner and axes of the box, in the pivot system. */
  public Frame frame() {
    return new Frame(translation, rotation);
  }

  public Scope withTranslation(Vec3 newTranslation) {
    return new Scope(newTranslation, rotation, size);
  }

  public Scope withRotation(Rotation newRotation) {
    return new Scope(translation, newRotation, size);
  }

  public Scope withSize(Vec3 newSize) {
    return new Scope(translation, rotation, newSize);
  }

  /** This box moved along its own axes. */
  public Scope moved(Vec3 offset) {
    return withTranslation(translation.plus(rotation.apply(offset)));
  }
}
