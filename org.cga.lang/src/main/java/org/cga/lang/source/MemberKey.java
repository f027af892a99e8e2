package org.cga.lang.source;

import org.cga.lang.model.Member;
import org.cga.lang.model.RuleDefinition;

/** What tells definitions apart. Rules have names of their own; all other members share theirs. */
public record MemberKey(boolean isRule, String name, int arity) {
  public static MemberKey rule(String name, int arity) {
    return new MemberKey(true, name, arity);
  }

  public static MemberKey function(String name, int arity) {
    return new MemberKey(false, name, arity);
  }

  public static MemberKey of(Member member) {
    return new MemberKey(
        member instanceof RuleDefinition, member.getName(), member.getParameters().size());
  }

  public MemberKey named(String otherName) {
    return new MemberKey(isRule, otherName, arity);
  }
}
