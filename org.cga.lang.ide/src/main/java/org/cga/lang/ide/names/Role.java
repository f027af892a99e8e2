package org.cga.lang.ide.names;

import org.cga.lang.model.Member;
import org.cga.lang.source.MemberKind;
import org.cga.runtime.catalog.Builtin;

/** What a name is to a reader. Each has its colour and its icon. */
public enum Role {
  RULE,
  UNDEFINED_RULE,
  LEAF,
  ATTRIBUTE,
  CONSTANT,
  FUNCTION,
  VARIABLE,
  IMPORT,
  STYLE,
  OPERATION,
  BUILTIN_FUNCTION,
  SHAPE_ATTRIBUTE,
  SELECTOR,
  ANNOTATION,
  KEYWORD,
  FILE,
  FOLDER;

  public static Role of(Member member) {
    return switch (MemberKind.of(member)) {
      case RULE -> RULE;
      case ATTRIBUTE -> ATTRIBUTE;
      case CONSTANT -> CONSTANT;
      case FUNCTION -> FUNCTION;
    };
  }

  public static Role of(Builtin builtin) {
    return switch (builtin.kind()) {
      case OPERATION -> OPERATION;
      case FUNCTION -> BUILTIN_FUNCTION;
      case SHAPE_ATTRIBUTE -> SHAPE_ATTRIBUTE;
    };
  }
}
