package org.cga.lang.ide.assist;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.ide.text.CamelCaseMatcher;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.problem.Span;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Lexeme;
import org.cga.lang.syntax.TokenKind;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;

/** What could be typed at a caret, the likeliest first, and the text that each would replace. */
public record Completions(Span replaced, List<Proposal> proposals) {

  /**
   * Loads the parser for content assist, so that an author's first request need not wait for it.
   */
  public static void prepareInBackground() {
    String path = "/project/rules.cga";
    String text = "Lot --> t(";
    Resource file =
        Workspace.inMemory(Map.of(path, text.getBytes(StandardCharsets.UTF_8)))
            .find(path)
            .orElseThrow();
    Thread setUp =
        new Thread(() -> new Sources().read(file, unit -> at(unit, text.length())), "CGA assist");
    setUp.setDaemon(true);
    setUp.start();
  }

  public static Completions at(RuleUnit unit, int offset) {
    TokenList tokens = TokenList.of(unit);
    Optional<Lexeme> string = tokens.stringAround(offset);
    if (string.isPresent()) {
      return PathProposals.in(unit, string.get(), offset);
    }
    int index = tokens.startingBefore(offset);
    Lexeme token = tokenAt(tokens, index, offset);
    boolean touches = index != TokenList.NONE && offset <= token.end();
    if (tokens.isInComment(offset) || (touches && token.kind() == TokenKind.NUMBER)) {
      return new Completions(Span.at(offset), List.of());
    }
    boolean inWord = touches && (token.isName() || token.kind() == TokenKind.KEYWORD);
    Span replaced = new Span(inWord ? token.start() : offset, offset);
    String typed = unit.source().text(replaced);
    List<Proposal> all = ContentAssist.proposals(unit, inWord ? token.span() : replaced, typed);
    boolean hasArguments = inWord && tokens.at(index + 1).is("(");
    return matching(
        replaced,
        typed,
        hasArguments ? all.stream().map(Proposal::withoutArguments).toList() : all);
  }

  /**
   * The proposals that are worth showing to someone who has just typed and has not asked: from the
   * second letter of a word, after a dot or an {@code @}, and in a string that must be a path. None
   * inside a word, and none once nothing is left to add.
   */
  public static Optional<Completions> unasked(RuleUnit unit, int offset) {
    String text = unit.source().text();
    Optional<Lexeme> string = TokenList.of(unit).stringAround(offset);
    boolean atEnd = offset == text.length() || !Character.isJavaIdentifierPart(text.charAt(offset));
    if (offset == 0
        || !atEnd
        || (string.isPresent() && !PathProposals.isPath(unit, string.get()))) {
      return Optional.empty();
    }
    Completions found = at(unit, offset);
    String typed = unit.source().text(found.replaced);
    boolean isBegun =
        string.isPresent()
            || typed.length() > 1
            || text.startsWith("@", found.replaced.start() - 1);
    return Optional.of(found)
        .filter(
            any ->
                isBegun
                    && found.proposals.stream()
                        .anyMatch(proposal -> !proposal.insertion().text().equals(typed)));
  }

  /** In {@code scope.*2}, the dot before the caret has only been typed, and is no operator's. */
  private static Lexeme tokenAt(TokenList tokens, int index, int offset) {
    Lexeme token = tokens.at(index);
    Lexeme name = tokens.at(index - 1);
    boolean endsName =
        token.kind() == TokenKind.SIGN
            && token.text().startsWith(".")
            && name.isName()
            && name.end() == offset - 1;
    return endsName ? new Lexeme(TokenKind.ID, name.start(), offset, name.text() + ".") : token;
  }

  static Completions matching(Span replaced, String typed, List<Proposal> all) {
    Map<String, Proposal> distinct = new LinkedHashMap<>();
    all.stream()
        .filter(proposal -> CamelCaseMatcher.match(proposal.name(), typed))
        .sorted(Comparator.comparingInt(proposal -> distance(proposal.name(), typed)))
        .forEach(
            proposal ->
                distinct.putIfAbsent(proposal.role() + proposal.insertion().text(), proposal));
    return new Completions(replaced, List.copyOf(distinct.values()));
  }

  private static int distance(String name, String typed) {
    if (name.startsWith(typed)) {
      return name.equals(typed) ? 0 : 1;
    }
    return name.regionMatches(true, 0, typed, 0, typed.length()) ? 2 : 3;
  }
}
