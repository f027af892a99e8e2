package org.cga.lang.ui.editor;

import java.util.Optional;
import org.cga.lang.ide.names.Occurrence;
import org.cga.lang.syntax.Lexeme;
import org.cga.lang.syntax.TokenKind;
import org.cga.runtime.builtin.Builtins;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.ui.PlatformUI;

/** The looks that text can have. Their colours are set under Preferences, Colors and Fonts. */
enum TokenStyle {
  KEYWORD("keyword", SWT.BOLD),
  RULE_HEAD("rule", SWT.BOLD),
  RULE("rule", SWT.NORMAL),
  UNDEFINED_RULE("undefinedRule", SWT.ITALIC),
  LEAF("rule", SWT.ITALIC),
  OPERATION("operation", SWT.NORMAL),
  BUILTIN_FUNCTION("builtinFunction", SWT.NORMAL),
  FUNCTION("builtinFunction", SWT.ITALIC),
  ATTRIBUTE("attribute", SWT.NORMAL),
  CONSTANT("attribute", SWT.ITALIC),
  VARIABLE("variable", SWT.NORMAL),
  SELECTOR("selector", SWT.NORMAL),
  ANNOTATION("annotation", SWT.NORMAL),
  NUMBER("number", SWT.NORMAL),
  STRING("string", SWT.NORMAL),
  COMMENT("comment", SWT.ITALIC);

  static final String COLOURS = "org.cga.lang.ui.colours.";

  private final String colour;
  private final int fontStyle;

  TokenStyle(String colour, int fontStyle) {
    this.colour = colour;
    this.fontStyle = fontStyle;
  }

  static TokenStyle of(Occurrence name) {
    return switch (name.role()) {
      case RULE, STYLE -> name.declares() ? RULE_HEAD : RULE;
      case UNDEFINED_RULE -> UNDEFINED_RULE;
      case LEAF -> LEAF;
      case ATTRIBUTE -> ATTRIBUTE;
      case CONSTANT -> CONSTANT;
      case FUNCTION -> FUNCTION;
      case VARIABLE, IMPORT -> VARIABLE;
      case OPERATION -> OPERATION;
      case BUILTIN_FUNCTION, SHAPE_ATTRIBUTE -> BUILTIN_FUNCTION;
      case SELECTOR -> SELECTOR;
      case ANNOTATION -> ANNOTATION;
      case KEYWORD -> KEYWORD;
      case FILE, FOLDER -> STRING;
    };
  }

  /** The style of a token, given the last one before it that is no space or comment. */
  static Optional<TokenStyle> of(Lexeme token, Lexeme previous) {
    return switch (token.kind()) {
      case SL_COMMENT, ML_COMMENT -> Optional.of(COMMENT);
      case STRING -> Optional.of(STRING);
      case NUMBER -> Optional.of(NUMBER);
      case KEYWORD -> Optional.of(KEYWORD);
      case ID -> ofName(token.text(), previous);
      default ->
          token.is("@")
              ? Optional.of(ANNOTATION)
              : Optional.of(KEYWORD).filter(style -> token.is("-->"));
    };
  }

  private static Optional<TokenStyle> ofName(String name, Lexeme previous) {
    if (previous.is("@")) {
      return Optional.of(ANNOTATION);
    }
    if (previous.kind() == TokenKind.RULE || previous.isAny("start", "extension")) {
      return Optional.of(RULE_HEAD);
    }
    return Builtins.catalog().operation(name).map(builtin -> OPERATION);
  }

  StyleRange over(int start, int end) {
    ColorRegistry colours =
        PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
    return new StyleRange(start, end - start, colours.get(COLOURS + colour), null, fontStyle);
  }
}
