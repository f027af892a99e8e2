package org.cga.runtime.builtin.component;

/** The selectors that go by a component's place in the mesh. */
enum TopologySelector {
  ALL,
  BORDER,
  INSIDE
}
