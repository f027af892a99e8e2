package org.cga.lang.syntax;

/** The tokens of the grammar. Operators that only expressions use share one kind. */
public enum TokenKind {
  WS,
  SL_COMMENT,
  ML_COMMENT,
  ID,
  NUMBER,
  STRING,
  PERCENT,
  HANDLE_TEXT,
  OTHER,

  END,
  RULE,
  FUNCTION,
  NEXT_IMPORT,
  DYNAMIC,
  BEFORE_LABEL,
  SHARE,

  /** A word that is a keyword where it stands. */
  KEYWORD,
  /** Punctuation or an operator. */
  SIGN;

  public boolean isHidden() {
    return this == WS || this == SL_COMMENT || this == ML_COMMENT;
  }

  /** Whether tokens of this kind are zero-length hints to the parser. */
  public boolean isMark() {
    return compareTo(END) >= 0 && compareTo(SHARE) <= 0;
  }
}
