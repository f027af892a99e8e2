package org.cga.lang.syntax;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;

/**
 * The tokens of a text, which cover it without gaps. Needs no injector, so it also serves
 * colouring.
 */
public final class Tokens {
  /** The keywords that are followed by a name, and so may be misspelt without a syntax error. */
  public static final List<String> OPENING_KEYWORDS = List.of("attr", "const", "import", "style");

  private final String text;
  private final Scanner scanner;
  private final List<Lexeme> lexemes;

  private Tokens(String text) {
    this.text = text;
    scanner = new Scanner(text);
    lexemes = List.copyOf(MarkInserter.mark(text, scanner.lexemes()));
  }

  public static Tokens of(String text) {
    return new Tokens(text);
  }

  public static Tokens of(CharStream stream) {
    return new Tokens(stream.size() == 0 ? "" : stream.substring(0, stream.size() - 1));
  }

  public String text() {
    return text;
  }

  /** All tokens in order, with white space, comments and marks. */
  public List<Lexeme> lexemes() {
    return lexemes;
  }

  List<Problem> problems() {
    return scanner.problems();
  }

  List<Span> unclosed() {
    return scanner.unclosed();
  }

  /** Feeds a generated parser, given the names of its token types. */
  public static TokenSource source(List<Lexeme> lexemes, String[] typeNames) {
    Map<String, Integer> types = new HashMap<>();
    for (int type = 0; type < typeNames.length; type++) {
      types.put(typeNames[type], type);
    }
    Map<Object, Integer> met = new HashMap<>();
    Iterator<Lexeme> remaining = lexemes.iterator();
    return new TokenSource() {
      @Override
      public Token nextToken() {
        if (!remaining.hasNext()) {
          return Token.EOF_TOKEN;
        }
        Lexeme lexeme = remaining.next();
        Object key = lexeme.isKeywordOrSign() ? lexeme.text() : lexeme.kind();
        int type = met.computeIfAbsent(key, any -> types.get(lexeme.typeName()));
        CommonToken token = new CommonToken(type, lexeme.text());
        token.setStartIndex(lexeme.start());
        token.setStopIndex(lexeme.end() - 1);
        return token;
      }

      @Override
      public String getSourceName() {
        return "CGA";
      }
    };
  }
}
