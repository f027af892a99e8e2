package org.cga.runtime.derive;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.closure.Attribute;
import org.cga.runtime.closure.Watcher;
import org.cga.runtime.debug.AttributeOrigin;
import org.cga.runtime.program.Term;
import org.cga.runtime.resource.SourceSpan;

/** What a {@link Probe}'s expression is to the code round it. */
public sealed interface Role {
  /** A part of another expression, or an argument of an operation. */
  Role OPERAND = new Operand();

  /** A function or an attribute, as its steps show it. */
  record Callee(String name, List<String> parameters, SourceSpan span, Watcher watcher) {}

  /** See {@link #OPERAND}. */
  record Operand() implements Role {}

  /** An argument of a function or a successor. */
  record Argument(int index) implements Role {}

  /** The value of a {@code with} variable; without a callee, of a rule's. */
  record Variable(String name, Optional<Callee> callee) implements Role {}

  /** What follows the sign of a function or an attribute. */
  record Body(Callee callee) implements Role {}

  /**
   * The condition or the percentage of a branch.
   *
   * @param sharesLine whether the branch's value starts on the same line
   */
  record Guard(boolean isByChance, boolean sharesLine) implements Role {}

  /** The value of a branch; without a guard, that of {@code else}. */
  record Branch(boolean isByChance, Optional<Term> guard) implements Role {}

  /** The whole evaluation of an attribute or a constant. */
  record Initial(Attribute attribute, AttributeOrigin.Kind kind, String style) implements Role {}

  /** The value that a dynamic import gives to an attribute. */
  record Replacement(Attribute attribute) implements Role {}
}
