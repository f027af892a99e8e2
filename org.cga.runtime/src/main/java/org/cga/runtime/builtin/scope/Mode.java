package org.cga.runtime.builtin.scope;

/** Whether a position or an orientation is set, or added to. */
enum Mode {
  ABS,
  REL
}
