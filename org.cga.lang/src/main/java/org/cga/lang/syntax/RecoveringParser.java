package org.cga.lang.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.cga.lang.parser.antlr.internal.InternalCgaParser;
import org.cga.lang.services.CgaGrammarAccess;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.RuleCall;

/**
 * The generated parser with a recovery that never runs past the end of a top-level element, and
 * that notes only the first failure in each.
 */
final class RecoveringParser extends InternalCgaParser {
  private record OpenRule(EObject call, int token) {}

  private final List<ParseFailure> failures = new ArrayList<>();
  private final Deque<OpenRule> openRules = new ArrayDeque<>();
  private int elementEnd = -1;

  RecoveringParser(TokenStream input, CgaGrammarAccess grammar) {
    super(input, grammar);
  }

  List<ParseFailure> failures() {
    return failures;
  }

  @Override
  protected void newCompositeNode(EObject grammarElement) {
    super.newCompositeNode(grammarElement);
    openRules.push(new OpenRule(grammarElement, input.LT(1).getTokenIndex()));
  }

  @Override
  protected void afterParserOrEnumRuleCall() {
    super.afterParserOrEnumRuleCall();
    openRules.pop();
  }

  @Override
  public void recover(IntStream stream, RecognitionException exception) {
    note("");
    BitSet resumeAt = computeErrorRecoverySet();
    resumeAt.add(RULE_END);
    consumeUntil(stream, resumeAt);
  }

  @Override
  protected Token recoverFromMismatchedToken(IntStream stream, int type, BitSet follow)
      throws RecognitionException {
    note(getTokenNames()[type]);
    if (type != RULE_END) {
      throw new MismatchedTokenException(type, stream);
    }
    consumeUntil(stream, RULE_END);
    Token end = input.LT(1);
    stream.consume();
    return end;
  }

  private void note(String expected) {
    int token = input.LT(1).getTokenIndex();
    if (token <= elementEnd) {
      return;
    }
    elementEnd = token;
    while (input.get(elementEnd).getType() != RULE_END) {
      elementEnd++;
    }
    OpenRule open = openRules.element();
    String rule = open.call() instanceof RuleCall call ? call.getRule().getName() : "";
    failures.add(new ParseFailure(token, expected, rule, open.token()));
  }
}
