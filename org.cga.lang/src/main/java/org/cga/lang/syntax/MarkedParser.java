package org.cga.lang.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.RecognitionException;
import org.cga.lang.parser.antlr.CgaParser;
import org.cga.lang.parser.antlr.internal.InternalCgaParser;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.nodemodel.impl.LeafNode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;

/** Xtext's parser on the hand-written lexer. It always reads a whole file. */
public class MarkedParser extends CgaParser {
  @Override
  protected IParseResult doParse(
      String ruleName, CharStream in, NodeModelBuilder builder, int initialLookAhead) {
    Tokens tokens = Tokens.of(in);
    String text = tokens.text();
    XtextTokenStream stream =
        new XtextTokenStream(
            Tokens.source(tokens.lexemes(), InternalCgaParser.tokenNames), getTokenDefProvider()) {
          /** The node model takes its text from here. */
          @Override
          public String toString() {
            return text;
          }
        };
    setInitialHiddenTokens(stream);
    RecoveringParser parser = new RecoveringParser(stream, getGrammarAccess());
    parser.setTokenTypeMap(getTokenDefProvider().getTokenDefMap());
    parser.setSyntaxErrorProvider(getSyntaxErrorProvider());
    parser.setNodeModelBuilder(new NodesWithoutMarks());
    parser.setSemanticModelBuilder(getElementFactory());
    IParseResult result;
    try {
      result = parser.parse();
    } catch (RecognitionException e) {
      throw new IllegalStateException("The parser recovers from every error", e);
    }

    List<Problem> problems = new ArrayList<>(tokens.problems());
    List<Span> broken = new ArrayList<>(tokens.unclosed());
    for (ParseFailure failure : parser.failures()) {
      FailureSite site = new FailureSite(tokens, failure);
      Span element = site.element();
      broken.add(element);
      if (tokens.unclosed().stream()
          .noneMatch(s -> element.start() <= s.start() && s.start() < element.end())) {
        problems.add(SyntaxMessages.explain(site));
      }
    }
    problems.sort(Comparator.comparingInt(problem -> problem.span().start()));
    OptionalInt firstFailure =
        parser.failures().stream()
            .mapToInt(failure -> tokens.lexemes().get(failure.token()).start())
            .min();
    return new ParsedText(result, tokens, problems, broken, firstFailure);
  }

  @Override
  protected boolean isReparseSupported() {
    return false;
  }

  /** Keeps the marks out of the node model, where editor services would trip over them. */
  private static final class NodesWithoutMarks extends NodeModelBuilder {
    @Override
    public ILeafNode newLeafNode(
        int offset,
        int length,
        EObject grammarElement,
        boolean hidden,
        SyntaxErrorMessage error,
        ICompositeNode parent) {
      return length == 0
          ? new LeafNode()
          : super.newLeafNode(offset, length, grammarElement, hidden, error, parent);
    }
  }
}
