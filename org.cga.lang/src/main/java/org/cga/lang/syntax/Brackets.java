package org.cga.lang.syntax;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Pairs the brackets of a file. One that is left open is given up at the next sure start of a
 * definition, so it cannot disturb the rest of the file.
 */
public final class Brackets {
  public static final int NONE = -1;

  private final List<Lexeme> tokens;
  private final int[] partner;
  private final int[] depth;
  private final Deque<Integer> open = new ArrayDeque<>();

  /** Takes tokens without white space, comments or marks. */
  public Brackets(List<Lexeme> tokens) {
    this.tokens = tokens;
    partner = new int[tokens.size()];
    depth = new int[tokens.size()];
    Arrays.fill(partner, NONE);
    for (int i = 0; i < partner.length; i++) {
      visit(i);
    }
    int level = 0;
    for (int i = 0; i < partner.length; i++) {
      if (partner[i] != NONE && partner[i] < i) {
        level--;
      }
      depth[i] = level;
      if (partner[i] > i) {
        level++;
      }
    }
  }

  /** The other bracket of a pair, or {@link #NONE}. */
  public int partner(int index) {
    return index >= 0 && index < partner.length ? partner[index] : NONE;
  }

  /** Whether a complete pair encloses the token. */
  boolean isNested(int index) {
    return depth[index] > 0;
  }

  /** The name that an arrow or '=' would define, behind parameters and locals; or NONE. */
  int nameBefore(int sign) {
    int index = sign - 1;
    if (closesParenthesis(index)
        && partner[index] >= 2
        && tokens.get(partner[index] - 1).text().equals("with")) {
      Lexeme before = tokens.get(partner[index] - 2);
      boolean hasLocals =
          partner[index] + 2 < index && tokens.get(partner[index] + 2).isAny(":=", "=");
      if ((hasLocals || partner[index] + 1 == index) && (before.isName() || before.is(")"))) {
        index = partner[index] - 2;
      }
    }
    if (closesParenthesis(index)) {
      index = partner[index] - 1;
    }
    boolean named = index >= 0 && tokens.get(index).isName();
    return named && (index == 0 || !tokens.get(index - 1).is("@")) ? index : NONE;
  }

  private boolean closesParenthesis(int index) {
    return partner(index) != NONE && tokens.get(index).is(")");
  }

  private void visit(int index) {
    Lexeme token = tokens.get(index);
    if (token.opens()) {
      open.push(index);
    } else if (token.closes()) {
      close(index);
    } else if (token.isAny("attr", "const", "import", "@")) {
      open.clear();
    } else if (token.is("-->") && !open.isEmpty() && !followsListSign(nameBefore(index))) {
      int outermost = open.getLast();
      open.clear();
      if (outermost > 0 && tokens.get(outermost - 1).kind() == TokenKind.STRING) {
        // An import's overrides, with a comma missing.
        open.push(outermost);
      }
    }
  }

  private boolean followsListSign(int name) {
    return name > 0 && tokens.get(name - 1).isAny("(", ",", "{", "|");
  }

  private void close(int index) {
    String opener = openerOf(tokens.get(index).text());
    for (int candidate : open) {
      if (tokens.get(candidate).is(opener)) {
        partner[index] = candidate;
        partner[candidate] = index;
        break;
      }
    }
    while (partner[index] != NONE && !open.isEmpty() && open.peek() >= partner[index]) {
      open.pop();
    }
  }

  static String openerOf(String closer) {
    return String.valueOf("([{".charAt(")]}".indexOf(closer)));
  }

  public static String closerOf(String opener) {
    return String.valueOf(")]}".charAt("([{".indexOf(opener)));
  }
}
