package org.cga.lang.internal.syntax;

import java.util.List;
import org.cga.lang.internal.problem.Problem;
import org.cga.lang.internal.problem.Span;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;

/** Xtext's parse result, with the syntax errors in our words. */
public final class ParsedText extends ParseResult {
  private final List<Problem> problems;
  private final List<Span> brokenElements;

  ParsedText(IParseResult result, List<Problem> problems, List<Span> brokenElements) {
    super(result.getRootASTElement(), result.getRootNode(), !problems.isEmpty());
    this.problems = List.copyOf(problems);
    this.brokenElements = List.copyOf(brokenElements);
  }

  public List<Problem> problems() {
    return problems;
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
