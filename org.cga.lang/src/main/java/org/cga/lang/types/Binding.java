package org.cga.lang.types;

import java.util.Optional;
import org.cga.lang.model.Member;
import org.cga.lang.model.Variable;
import org.cga.lang.scoping.ScopedName;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.catalog.Signature;

/** What a name means where it is used. */
public sealed interface Binding {
  /** A parameter or a local variable. */
  record ToVariable(Variable variable) implements Binding {}

  /** A function, attribute or constant. Another style may replace the declaration. */
  record ToFunction(ScopedName place, Member declaration) implements Binding {}

  /** A rule. Even without a declaration here, an importing file may define it. */
  record ToRule(ScopedName place, Optional<Member> declaration) implements Binding {}

  /** A built-in operation, function or shape attribute. */
  record ToBuiltin(Builtin builtin, Signature signature) implements Binding {}

  /** A selector that is written out. */
  record ToSelector(Selectors.Selector selector) implements Binding {}

  /** {@code sel(text)}, where one of these selectors, or else an attribute's name, is due. */
  record ToComputedSelector(Optional<Selectors> choices) implements Binding {}

  /** A name with a final dot. */
  record ToLeaf(String symbol) implements Binding {}

  /** {@code NIL}. */
  record ToNil() implements Binding {}
}
