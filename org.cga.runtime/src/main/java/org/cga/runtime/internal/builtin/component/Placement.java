package org.cga.runtime.internal.builtin.component;

/** The selectors that go by a component's place in the mesh. */
public enum Placement {
  ALL,
  BORDER,
  INSIDE
}
