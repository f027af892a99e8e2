package org.cga.lang.ide.assist;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.model.Part;
import org.cga.lang.model.Style;
import org.cga.lang.problem.Span;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Brackets;
import org.cga.runtime.Program;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * The definition around a caret, made readable. A name stands at the caret, so the model has a part
 * for what is being typed, and the lexer's marks fall as they will once it has been typed.
 */
final class Excerpt {
  /** Ends the name at the caret, which then is neither empty nor a keyword. */
  private static final String FILLER = "_";

  /** What may be missing where the parser stumbles before the caret. */
  private static final List<String> PATCHES =
      List.of(FILLER, ")", ":", ",", "-->", "}", ":=", "=", "else", "case", "(", "{", "\"\"");

  /** Mending stops after this many characters have been parsed for it. */
  private static final int MENDING_BUDGET = 60_000;

  /** What a parse costs at the least, in characters. */
  private static final int SHORTEST_COST = 100;

  private final RuleUnit unit;
  private final String typed;
  private final int nameStart;

  private Excerpt(RuleUnit unit, String typed, int nameStart) {
    this.unit = unit;
    this.typed = typed;
    this.nameStart = nameStart;
  }

  /** With a name that begins with {@code typed} in place of a token, which may be empty. */
  static Excerpt of(RuleUnit file, Span token, String typed) {
    TokenList tokens = TokenList.of(file);
    String text = tokens.text();
    // Without the name, an open call can pass for the head of the next definition.
    int first = tokens.elementStart(tokens.elementStart(tokens.startingBefore(token.start())) - 1);
    int last = tokens.elementEnd(tokens.startingBefore(token.end()) + 1);
    String before =
        text.substring(Math.min(tokens.at(first).start(), token.start()), token.start());
    String after = " " + text.substring(token.end(), Math.max(token.end(), tokens.at(last).end()));
    TokenList named = new TokenList(before + typed + FILLER + after);
    int previous = named.startingBefore(before.length());
    int start = previous < 0 ? before.length() : named.at(named.elementStart(previous)).start();
    return new Drafts(file, styleAt(file, token.start()), typed)
        .best(before.substring(start), after);
  }

  private static String styleAt(RuleUnit file, int offset) {
    return file.symbols().styles().stream()
        .filter(style -> Nodes.span(style).start() < offset)
        .map(Style::getName)
        .reduce(Program.DEFAULT_STYLE, (earlier, later) -> later);
  }

  RuleUnit unit() {
    return unit;
  }

  /** The name at the caret, in the excerpt's text. */
  Span name() {
    return new Span(nameStart, nameStart + typed.length() + FILLER.length());
  }

  /** The part that has the name at the caret; empty if no name can stand there. */
  Optional<EObject> part() {
    ILeafNode leaf =
        NodeModelUtils.findLeafNodeAtOffset(NodeModelUtils.getNode(unit.model()), nameStart);
    return leaf == null || leaf.getGrammarElement() == null || leaf.getOffset() != nameStart
        ? Optional.empty()
        : Optional.ofNullable(NodeModelUtils.findActualSemanticObjectFor(leaf));
  }

  /** How far before the name the parser has stumbled: 0 at the name, -1 if it has got past. */
  private int shortfall() {
    return Math.max(-1, nameStart - unit.firstSyntaxFailure().orElse(Integer.MAX_VALUE));
  }

  /** Whether the name is read, and not as operations where the block needs a label first. */
  private boolean isSound() {
    Optional<EObject> part = part();
    if (shortfall() >= 0 || part.isEmpty()) {
      return false;
    }
    Part entry = EcoreUtil2.getContainerOfType(part.get(), Part.class);
    return entry == null || !entry.getLabels().isEmpty() || !CallSite.ofBlock(entry).needsLabels();
  }

  /** The ways to read the text around one caret. */
  private record Drafts(RuleUnit file, String style, String typed) {
    /** Tries the text as it goes on, then ended at the caret, then also with a label's colon. */
    Excerpt best(String written, String after) {
      Excerpt asItIs = draft(written, after);
      if (asItIs.isSound()) {
        return asItIs;
      }
      String before = written;
      Excerpt best = ended(before);
      if (best.shortfall() > 0) {
        before = withMissingToken(before, best.nameStart - best.shortfall()).orElse(before);
        best = ended(before);
      }
      for (int spent = 0; spent < MENDING_BUDGET && best.shortfall() > 0; ) {
        before = mended(before, best.nameStart - best.shortfall());
        best = ended(before);
        spent += (before.length() + SHORTEST_COST) * PATCHES.size();
      }
      return best;
    }

    private Excerpt ended(String before) {
      TokenList tokens = new TokenList(before);
      String closers =
          tokens.openBrackets(tokens.code().size() - 1).stream()
              .map(open -> Brackets.closerOf(tokens.at(open).text()))
              .collect(Collectors.joining());
      Excerpt plain = draft(before, closers);
      int brace = closers.indexOf('}');
      if (plain.isSound() || brace < 0) {
        return plain;
      }
      Excerpt labelled =
          draft(before, closers.substring(0, brace) + " : " + FILLER + closers.substring(brace));
      return labelled.isSound() || labelled.shortfall() < plain.shortfall() ? labelled : plain;
    }

    /** The parser may stumble only a few tokens from where one is missing, as after a 'case'. */
    private Optional<String> withMissingToken(String before, int failure) {
      TokenList tokens = new TokenList(before);
      int stumbled = tokens.startingBefore(failure + 1);
      return IntStream.of(0, -1, -2, -3, 1, 2, 3)
          .map(distance -> stumbled + distance)
          .filter(index -> index >= 0 && index < tokens.code().size())
          .mapToObj(index -> tokens.at(index).start())
          .flatMap(at -> PATCHES.stream().map(patch -> patched(before, at, patch)))
          .limit(MENDING_BUDGET / (before.length() + SHORTEST_COST))
          .filter(text -> ended(text).shortfall() < 0)
          .findFirst();
    }

    private static String patched(String text, int offset, String patch) {
      return text.substring(0, offset) + " " + patch + " " + text.substring(offset);
    }

    /** Adds or drops a token where the parser stumbles, whichever lets it get furthest. */
    private String mended(String before, int failure) {
      TokenList tokens = new TokenList(before);
      int next = tokens.at(tokens.startingBefore(failure + 1)).end();
      String best = before.substring(0, failure) + " " + before.substring(next);
      int toBeat = Math.min(ended(best).shortfall() + 1, before.length() - failure);
      for (String patch : PATCHES) {
        String patched = patched(before, failure, patch);
        int shortfall = ended(patched).shortfall();
        if (shortfall < toBeat) {
          best = patched;
          toBeat = shortfall;
        }
        if (toBeat < 0) {
          break;
        }
      }
      return best;
    }

    private Excerpt draft(String before, String rest) {
      return new Excerpt(
          file.excerpt(before + typed + FILLER + rest, style), typed, before.length());
    }
  }
}
