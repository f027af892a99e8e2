package org.cga.runtime.builtin.component;

/** The selectors for the edges of a roof. */
enum RoofEdge {
  EAVE,
  HIP,
  VALLEY,
  RIDGE
}
