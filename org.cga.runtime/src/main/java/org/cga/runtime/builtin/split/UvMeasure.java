package org.cga.runtime.builtin.split;

/** What distances along a texture direction are measured in. */
public enum UvMeasure {
  /** Texture coordinates. */
  UV_SPACE,
  /** Metres on the surface. */
  UNIT_SPACE
}
