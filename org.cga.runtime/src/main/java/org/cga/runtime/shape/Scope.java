package org.cga.runtime.shape;

import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec3;

/**
 * A box placed in the pivot system. Its sizes may be zero or negative. Nearly every shape has a box
 * of its own, so it holds plain numbers instead of vectors.
 */
public record Scope(
    double tx, double ty, double tz, Rotation rotation, double sx, double sy, double sz) {
  public Scope(Vec3 translation, Rotation rotation, Vec3 size) {
    this(translation.x(), translation.y(), translation.z(), rotation, size.x(), size.y(), size.z());
  }

  public Vec3 translation() {
    return new Vec3(tx, ty, tz);
  }

  public Vec3 size() {
    return new Vec3(sx, sy, sz);
  }

  /** The corner and axes of the box, in the pivot system. */
  public Frame frame() {
    return new Frame(translation(), rotation);
  }

  public Scope withTranslation(Vec3 newTranslation) {
    return new Scope(newTranslation, rotation, size());
  }

  public Scope withRotation(Rotation newRotation) {
    return new Scope(translation(), newRotation, size());
  }

  public Scope withSize(Vec3 newSize) {
    return new Scope(translation(), rotation, newSize);
  }

  /** This box moved along its own axes. */
  public Scope moved(Vec3 offset) {
    return withTranslation(translation().plus(rotation.apply(offset)));
  }

  /** The part of this box that starts at an offset along an axis, and has a size along it. */
  public Scope slab(Axis axis, double offset, double size) {
    Vec3 direction = rotation.axis(axis);
    return new Scope(
        tx + direction.x() * offset,
        ty + direction.y() * offset,
        tz + direction.z() * offset,
        rotation,
        axis == Axis.X ? size : sx,
        axis == Axis.Y ? size : sy,
        axis == Axis.Z ? size : sz);
  }
}
