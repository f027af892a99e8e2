package org.cga.formats.cgb.read;

import java.util.Optional;

/**
 * What a method's name or an attribute's key stands for.
 *
 * @param name with its import prefixes and dots; that of a leaf ends in a dot
 */
record Symbol(String style, String name) {
  private static final int LONGEST = 1000;

  /** Empty for the library's methods, the compiler's own, and shape attributes. */
  static Optional<Symbol> of(String spelling) {
    int end = spelling.indexOf('$');
    if (end <= 0 || spelling.startsWith("_$") || spelling.startsWith("$_$", end)) {
      return Optional.empty();
    }
    Refusal.unless(spelling.length() <= LONGEST, "a name has more than 1000 characters");
    return Optional.of(
        new Symbol(spelling.substring(0, end), spelling.substring(end + 1).replace('$', '.')));
  }

  Symbol below(String prefix) {
    return new Symbol(style, prefix + name);
  }
}
