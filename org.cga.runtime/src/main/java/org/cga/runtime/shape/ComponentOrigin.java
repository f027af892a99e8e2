package org.cga.runtime.shape;

/** Which selector of the last component split took a shape, and which of its components it was. */
public record ComponentOrigin(String selector, int index, int total) {
  /** Before any component split, the index is -1. */
  public static final ComponentOrigin NONE = new ComponentOrigin("", -1, 0);
}
