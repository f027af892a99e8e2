package org.cga.lang.internal.ide;

import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.cga.lang.internal.ide.contentassist.antlr.CgaParser;
import org.cga.lang.internal.ide.contentassist.antlr.internal.InternalCgaParser;
import org.cga.lang.internal.syntax.Tokens;

/** Xtext's content-assist parser on the hand-written lexer, whose marks the grammar needs. */
public class MarkedContentAssistParser extends CgaParser {
  @Override
  protected TokenSource createLexer(CharStream stream) {
    return Tokens.of(stream).source(InternalCgaParser.tokenNames);
  }
}
