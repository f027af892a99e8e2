package org.cga.lang.ui.internal.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cga.lang.internal.syntax.Lexeme;
import org.cga.lang.internal.syntax.TokenKind;
import org.cga.lang.internal.syntax.Tokens;
import org.cga.runtime.internal.builtin.Builtins;
import org.cga.runtime.internal.catalog.Catalog;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;

/** Completes the names of built-ins, and the names that the file already has. */
public final class Completion implements IContentAssistProcessor {
  private static final Set<TokenKind> NO_NAMES =
      Set.of(TokenKind.NUMBER, TokenKind.STRING, TokenKind.SL_COMMENT, TokenKind.ML_COMMENT);

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    String text = viewer.getDocument().get();
    List<Lexeme> tokens = Tokens.of(text).lexemes();
    if (tokens.stream()
        .anyMatch(
            token ->
                token.start() < offset
                    && offset <= token.end()
                    && NO_NAMES.contains(token.kind()))) {
      return new ICompletionProposal[0];
    }
    List<Lexeme> names = tokens.stream().filter(Lexeme::isName).toList();
    int start =
        names.stream()
            .filter(name -> name.start() < offset && offset <= name.end())
            .mapToInt(Lexeme::start)
            .findFirst()
            .orElse(offset);
    String prefix = text.substring(start, offset);

    Map<String, String> descriptions =
        new TreeMap<>(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));
    names.stream()
        .filter(name -> name.start() != start)
        .forEach(name -> descriptions.put(name.text(), null));
    Catalog catalog = Builtins.catalog();
    Stream.concat(catalog.functions().stream(), catalog.operations().stream())
        .forEach(builtin -> descriptions.put(builtin.name(), builtin.description()));
    return descriptions.keySet().stream()
        .filter(name -> name.regionMatches(true, 0, prefix, 0, prefix.length()))
        .map(
            name ->
                new CompletionProposal(
                    name,
                    start,
                    prefix.length(),
                    name.length(),
                    null,
                    name,
                    null,
                    descriptions.get(name)))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public String getErrorMessage() {
    return null;
  }

  @Override
  public IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
