package org.cga.lang.ui.editor;

import java.util.Optional;
import java.util.stream.IntStream;
import org.cga.lang.ide.text.TokenList;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ICharacterPairMatcher;

/** Pairs brackets as the lexer does, so that those in strings and comments do not count. */
final class BracketMatcher implements ICharacterPairMatcher {
  /** The offsets of the bracket at a caret and of its partner. */
  record Pair(int own, int partner) {}

  private TokenList tokens = new TokenList("");
  private int anchor;

  /** For the bracket before a caret, else the one after it. */
  static Optional<Pair> partnerAt(TokenList tokens, int caret) {
    return IntStream.of(tokens.startingBefore(caret), tokens.startingBefore(caret + 1))
        .filter(index -> tokens.at(index).end() >= caret && tokens.partner(index) != TokenList.NONE)
        .mapToObj(
            index -> new Pair(tokens.at(index).start(), tokens.at(tokens.partner(index)).start()))
        .findFirst();
  }

  @Override
  public IRegion match(IDocument document, int caret) {
    String text = document.get();
    String around = text.substring(Math.max(0, caret - 1), Math.min(text.length(), caret + 1));
    if (around.chars().noneMatch(character -> "()[]{}".indexOf(character) >= 0)) {
      return null;
    }
    tokens = text.equals(tokens.text()) ? tokens : new TokenList(text);
    Pair pair = partnerAt(tokens, caret).orElse(null);
    if (pair == null) {
      return null;
    }
    anchor = pair.own < pair.partner ? LEFT : RIGHT;
    return new Region(Math.min(pair.own, pair.partner), Math.abs(pair.own - pair.partner) + 1);
  }

  @Override
  public int getAnchor() {
    return anchor;
  }

  @Override
  public void clear() {
    tokens = new TokenList("");
  }

  @Override
  public void dispose() {
    clear();
  }
}
