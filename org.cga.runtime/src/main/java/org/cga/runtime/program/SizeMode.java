package org.cga.runtime.program;

/** The prefix of a size. */
public enum SizeMode {
  ABSOLUTE,
  /** {@code '}: a multiple of some reference length. */
  RELATIVE,
  /** {@code ~}: about this much, stretched to fit. */
  FLOATING
}
