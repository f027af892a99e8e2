package org.cga.lang.ui.editor;

import java.util.Optional;
import org.cga.lang.ide.assist.CallHelp;
import org.cga.lang.ide.assist.Completions;
import org.cga.lang.ui.projects.EditorSources;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;

/** Proposals, which Eclipse asks for off the UI thread, and the signatures of an open call. */
final class Completion implements IContentAssistProcessor {
  static {
    Completions.prepareInBackground();
  }

  private record Prepared(EditorSources.Version version, Completions found) {}

  private volatile Optional<Prepared> prepared = Optional.empty();

  /** Keeps proposals that are already known for the next request, which then need not wait. */
  void prepare(EditorSources.Version version, Completions found) {
    prepared = Optional.of(new Prepared(version, found));
  }

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    Optional<Prepared> known = prepared;
    prepared = Optional.empty();
    return EditorSources.Version.of(viewer.getDocument())
        .filter(version -> offset <= version.text().length())
        .flatMap(
            version ->
                known
                    .filter(it -> it.version.equals(version) && it.found.replaced().end() == offset)
                    .map(Prepared::found)
                    .or(() -> version.ask(unit -> Optional.of(Completions.at(unit, offset)))))
        .stream()
        .flatMap(
            found ->
                found.proposals().stream()
                    .map(proposal -> new ShownProposal(proposal, found.replaced().start())))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return EditorSources.Version.of(viewer.getDocument())
        .flatMap(version -> version.askBriefly(unit -> CallHelp.at(unit, offset)))
        .map(SignatureTip::new)
        .stream()
        .toArray(IContextInformation[]::new);
  }

  /** {@link TypingAssist} opens the list. */
  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[] {'(', ','};
  }

  @Override
  public String getErrorMessage() {
    return null;
  }

  @Override
  public IContextInformationValidator getContextInformationValidator() {
    return new SignatureTip.Follower();
  }
}
