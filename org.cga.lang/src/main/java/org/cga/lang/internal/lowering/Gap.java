package org.cga.lang.internal.lowering;

/**
 * A part that cannot be lowered, because it leads into an import that is missing. Whatever holds it
 * goes on without it: a value of known type is that type's default, a condition is false, a symbol
 * is a leaf, and an operation or a definition is left out.
 */
final class Gap extends RuntimeException {
  private static final long serialVersionUID = 1;

  Gap(String part) {
    super(part + " was not checked");
  }
}
