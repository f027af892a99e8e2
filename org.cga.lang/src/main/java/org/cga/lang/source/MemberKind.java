package org.cga.lang.source;

import org.cga.lang.model.Member;
import org.cga.lang.model.RuleDefinition;

/** What a definition defines. */
public enum MemberKind {
  RULE("a rule"),
  ATTRIBUTE("an attribute"),
  CONSTANT("a constant"),
  FUNCTION("a function");

  private final String phrase;

  MemberKind(String phrase) {
    this.phrase = phrase;
  }

  /** With parameters, which old files give them, attributes and constants are functions. */
  public static MemberKind of(Member member) {
    if (member instanceof RuleDefinition) {
      return RULE;
    }
    if (member.getKeyword() == null || !member.getParameters().isEmpty()) {
      return FUNCTION;
    }
    return member.getKeyword().equals("attr") ? ATTRIBUTE : CONSTANT;
  }

  /** Whether it is evaluated once and kept. */
  public boolean isStored() {
    return this == ATTRIBUTE || this == CONSTANT;
  }

  /** With its article, for messages. */
  public String phrase() {
    return phrase;
  }
}
