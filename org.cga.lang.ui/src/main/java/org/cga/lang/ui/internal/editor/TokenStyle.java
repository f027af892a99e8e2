package org.cga.lang.ui.internal.editor;

import java.util.Locale;
import java.util.Optional;
import org.cga.lang.internal.syntax.Lexeme;
import org.cga.lang.internal.syntax.TokenKind;
import org.cga.runtime.internal.builtin.Builtins;
import org.cga.runtime.internal.catalog.Catalog;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;

/** The looks that text can have. Their colours are set under Preferences, Colors and Fonts. */
enum TokenStyle {
  KEYWORD(SWT.BOLD),
  RULE(SWT.BOLD),
  OPERATION(SWT.NORMAL),
  ANNOTATION(SWT.NORMAL),
  NUMBER(SWT.NORMAL),
  STRING(SWT.NORMAL),
  COMMENT(SWT.ITALIC);

  private final int fontStyle;

  TokenStyle(int fontStyle) {
    this.fontStyle = fontStyle;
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
      return Optional.of(RULE);
    }
    Catalog catalog = Builtins.catalog();
    return catalog.operation(name).or(() -> catalog.function(name)).map(builtin -> OPERATION);
  }

  StyleRange over(int start, int end) {
    ColorRegistry colours =
        PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
    Color colour = colours.get("org.cga.lang.ui.colours." + name().toLowerCase(Locale.ROOT));
    return new StyleRange(start, end - start, colour, null, fontStyle);
  }
}
