package org.cga.formats.cgb.vocabulary;

import java.util.List;
import java.util.Optional;

/**
 * A built-in with a number of written arguments, and the method that stands for it.
 *
 * @param signature the key of its signature in the catalog
 * @param method the method's name; empty, like the descriptor, if the form is unknown
 * @param selectorClasses for each written argument, the simple name of its class if it is a
 *     selector, else an empty string. A size takes two parameters of the method, its mode first,
 *     and a block one more at the end.
 * @param blockClass the class of the selectors in its block, if it has any
 * @param isLibrary whether a compiled file carries the method itself
 */
public record Form(
    boolean isOperation,
    String signature,
    String method,
    String descriptor,
    List<String> selectorClasses,
    Optional<String> blockClass,
    boolean isLibrary,
    Evidence evidence) {
  public Form {
    selectorClasses = List.copyOf(selectorClasses);
  }

  public int argumentCount() {
    return selectorClasses.size();
  }
}
