package org.cga.runtime.internal.context;

/** Where a query looks: in its own shape tree, in those of other initial shapes, or in both. */
public enum Target {
  INTRA,
  INTER,
  ALL
}
