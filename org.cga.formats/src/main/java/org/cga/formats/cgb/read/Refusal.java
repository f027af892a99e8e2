package org.cga.formats.cgb.read;

/** Why a compiled file cannot be read, as a phrase to follow its name. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String problem) {
    super(problem, null, false, false);
  }

  static Refusal damaged(String sign) {
    return new Refusal("the compiled file is damaged: " + sign);
  }

  /** For code that may be valid, but is not what a compiler of rules is known to write. */
  static void unless(boolean holds, String otherwise) {
    if (!holds) {
      throw new Refusal(otherwise);
    }
  }
}
