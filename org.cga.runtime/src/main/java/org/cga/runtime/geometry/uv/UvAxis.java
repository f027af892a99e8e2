package org.cga.runtime.geometry.uv;

import org.cga.runtime.geometry.Vec2;

/** A direction in texture space. */
public enum UvAxis {
  U,
  V;

  public double of(Vec2 uv) {
    return this == U ? uv.x() : uv.y();
  }

  public Vec2 with(Vec2 uv, double value) {
    return this == U ? new Vec2(value, uv.y()) : new Vec2(uv.x(), value);
  }

  public UvAxis other() {
    return this == U ? V : U;
  }
}
