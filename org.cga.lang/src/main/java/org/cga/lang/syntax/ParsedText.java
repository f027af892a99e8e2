package org.cga.lang.syntax;

import java.util.List;
import java.util.OptionalInt;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;

/** Xtext's parse result, with the syntax errors in our words. */
public final class ParsedText extends ParseResult {
  private final Tokens tokens;
  private final List<Problem> problems;
  private final List<Span> brokenElements;
  private final OptionalInt firstFailure;

  ParsedText(
      IParseResult result,
      Tokens tokens,
      List<Problem> problems,
      List<Span> brokenElements,
      OptionalInt firstFailure) {
    super(result.getRootASTElement(), result.getRootNode(), !problems.isEmpty());
    this.tokens = tokens;
    this.problems = List.copyOf(problems);
    this.brokenElements = List.copyOf(brokenElements);
    this.firstFailure = firstFailure;
  }

  public Tokens tokens() {
    return tokens;
  }

  public List<Problem> problems() {
    return problems;
  }

  /** The offset of the first token at which the parser could not go on. */
  public OptionalInt firstFailure() {
    return firstFailure;
  }

  /** The stretches of text that syntax errors have kept from being read. */
  public List<Span> brokenSpans() {
    return brokenElements;
  }

  /** Whether the offset lies in a top-level element whose model is incomplete. */
  public boolean isBrokenAt(int offset) {
    for (Span element : brokenElements) {
      if (element.start() <= offset && offset < element.end()) {
        return true;
      }
    }
    return false;
  }
}
