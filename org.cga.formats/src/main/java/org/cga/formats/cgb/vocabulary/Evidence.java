package org.cga.formats.cgb.vocabulary;

/** How much is known of the way that Esri's compiler writes a construct. */
public enum Evidence {
  /** A published file shows it. */
  SEEN,
  /** No file shows it, but it follows the pattern of those that are seen. */
  INFERRED,
  /** It needs a class or a layout that no file shows. */
  UNKNOWN
}
