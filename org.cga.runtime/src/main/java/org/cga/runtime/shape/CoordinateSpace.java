package org.cga.runtime.shape;

/** The nested coordinate systems of a shape, from the innermost out. */
public enum CoordinateSpace {
  SCOPE,
  PIVOT,
  OBJECT,
  WORLD
}
