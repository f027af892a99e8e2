package org.cga.lang.internal.source;

import org.cga.lang.internal.model.Member;
import org.cga.lang.internal.model.RuleDefinition;

/** What tells definitions apart. Rules have names of their own; all other members share theirs. */
public record Key(boolean isRule, String name, int arity) {
  public static Key rule(String name, int arity) {
    return new Key(true, name, arity);
  }

  public static Key function(String name, int arity) {
    return new Key(false, name, arity);
  }

  public static Key of(Member member) {
    return new Key(
        member instanceof RuleDefinition, member.getName(), member.getParameters().size());
  }

  public Key named(String otherName) {
    return new Key(isRule, otherName, arity);
  }
}
