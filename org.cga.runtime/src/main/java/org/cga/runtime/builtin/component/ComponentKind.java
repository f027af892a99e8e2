package org.cga.runtime.builtin.component;

/** Faces, edges, face edges, vertices, face vertices, groups, materials and holes. */
enum ComponentKind {
  F,
  E,
  FE,
  V,
  FV,
  G,
  M,
  H
}
