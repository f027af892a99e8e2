package org.cga.lang.problem;

import java.util.Locale;

/** The kinds of problem. Users filter by {@link #id()}, so a constant is never renamed. */
public enum Code {
  SYNTAX(true),
  UNREADABLE_FILE(true),
  TOO_COMPLEX(true),
  MISPLACED_VERSION(true),
  DUPLICATE_DEFINITION(true),
  INVALID_DEFINITION(true),
  UNKNOWN_NAME(true),
  UNKNOWN_SELECTOR(true),
  UNKNOWN_STYLE(true),
  ARGUMENT_COUNT(true),
  ARGUMENT_TYPE(true),
  TYPE_MISMATCH(true),
  INVALID_BLOCK(true),
  MISPLACED_EXPRESSION(true),
  NOT_SETTABLE(true),
  CALL_CYCLE(true),
  ATTRIBUTE_CYCLE(true),
  STYLE_CYCLE(true),
  STYLE_MISMATCH(true),
  IMPORT_NOT_FOUND(true),
  IMPORT_CYCLE(true),
  IMPORT_HAS_ERRORS(true),
  INVALID_OVERRIDE(true),

  UNDEFINED_RULE(false),
  EMPTY_RULE(false),
  SKIPPED_OPERATION(false),
  DEPRECATED(false),
  GUESSED_ENCODING(false),
  UNKNOWN_VERSION(false),
  UNKNOWN_ANNOTATION(false),
  INVALID_ANNOTATION(false),
  IMPORT_SPELLING(false),
  IGNORED_OVERRIDE(false),
  SHARES_OVER_100(false),
  MISSING_ASSET(false),
  UNUSED(false),
  UNREACHABLE(false),
  CGB_INFERRED(false),
  CGB_UNKNOWN(false);

  private final boolean error;

  Code(boolean error) {
    this.error = error;
  }

  public static Code withId(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  public boolean isError() {
    return error;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
