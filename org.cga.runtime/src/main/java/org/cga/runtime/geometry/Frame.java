package org.cga.runtime.geometry;

/** A coordinate system without scale, placed in an outer one. */
public record Frame(Vec3 origin, Rotation rotation) {
  public static final Frame IDENTITY = new Frame(Vec3.ZERO, Rotation.NONE);

  /** The outer coordinates of a point given in this frame. */
  public Vec3 toOuter(Vec3 local) {
    return origin.plus(rotation.apply(local));
  }

  /** The coordinates in this frame of a point given in the outer one. */
  public Vec3 toLocal(Vec3 outer) {
    return rotation.applyInverse(outer.minus(origin));
  }

  /** This frame, which is placed in {@code parent}, as placed in the parent's outer system. */
  public Frame within(Frame parent) {
    return new Frame(parent.toOuter(origin), rotation.then(parent.rotation));
  }

  /** The outer system as placed in this frame. */
  public Frame inverse() {
    return new Frame(toLocal(Vec3.ZERO), rotation.inverse());
  }

  /** The transform from this frame's coordinates to the outer ones. */
  public Transform toTransform() {
    return new Transform(rotation.x(), rotation.y(), rotation.z(), origin);
  }
}
