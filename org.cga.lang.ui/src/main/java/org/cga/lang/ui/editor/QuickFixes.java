package org.cga.lang.ui.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cga.lang.ide.check.FileProblems;
import org.cga.lang.ide.check.Recoding;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.problem.Fix;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.cga.lang.syntax.TokenKind;
import org.cga.lang.ui.projects.EditorSources;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.texteditor.SimpleMarkerAnnotation;

/** The fixes of the problems at the caret or else on its line, then the refactorings. */
final class QuickFixes implements IQuickAssistProcessor {
  private final RuleEditor editor;

  QuickFixes(RuleEditor editor) {
    this.editor = editor;
  }

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    EditorSources.Version version = editor.version().orElse(null);
    if (version == null) {
      return new ICompletionProposal[0];
    }
    Span selection = editor.selection();
    List<ICompletionProposal> proposals = new ArrayList<>();
    editor
        .reading()
        .map(Reading::problems)
        .or(() -> EditorSources.whileBusy(() -> FileProblems.of(version.sources(), version.file())))
        .ifPresent(found -> proposals.addAll(fixes(found, context.getOffset(), version.path())));
    TokenList tokens = new TokenList(version.text());
    if (Stream.of(TokenKind.NUMBER, TokenKind.STRING)
        .anyMatch(kind -> tokens.touching(selection.start(), kind).isPresent())) {
      proposals.add(later("Extract attribute...", EditorCommand.EXTRACT_ATTRIBUTE));
    } else if (selection.length() > 0 && proposals.isEmpty()) {
      proposals.add(later("Extract rule...", EditorCommand.EXTRACT_RULE));
    }
    return proposals.toArray(ICompletionProposal[]::new);
  }

  private List<Choice> fixes(FileProblems found, int caret, Path file) {
    List<Choice> choices = new ArrayList<>();
    for (Problem problem : found.problemsNear(caret)) {
      for (Fix fix : problem.fixes()) {
        choices.add(new Choice(fix.title(), () -> editor.apply(List.of(Edit.of(fix)))));
      }
      for (Recoding recoding : found.recodings(problem)) {
        choices.add(new Choice(recoding.title(), () -> recode(file, recoding)));
      }
    }
    return choices;
  }

  /** What was typed is saved first, since the fix works on the bytes of the file. */
  private void recode(Path file, Recoding recoding) {
    if (editor.isDirty()) {
      editor.doSave(new NullProgressMonitor());
    }
    if (editor.isDirty()) {
      return;
    }
    try {
      Recoding.apply(file, recoding.from());
      ITextFileBuffer buffer =
          FileBuffers.getTextFileBufferManager().getTextFileBuffer(editor.document());
      buffer.setEncoding(null);
      buffer.revert(new NullProgressMonitor());
    } catch (IOException | CoreException failure) {
      editor.tell("The file cannot be saved as UTF-8: " + failure.getMessage());
    }
  }

  /** A dialog must wait until the list has closed. */
  private Choice later(String title, EditorCommand command) {
    return new Choice(
        title, () -> Display.getCurrent().asyncExec(editor.getAction(command.id())::run));
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return annotation instanceof SimpleMarkerAnnotation problem
        && new MarkerFixes().hasResolutions(problem.getMarker());
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return true;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }

  private record Choice(String title, Runnable action) implements ICompletionProposal {
    @Override
    public void apply(IDocument document) {
      action.run();
    }

    @Override
    public String getDisplayString() {
      return title;
    }

    @Override
    public Point getSelection(IDocument document) {
      return null;
    }

    @Override
    public String getAdditionalProposalInfo() {
      return null;
    }

    @Override
    public Image getImage() {
      return null;
    }

    @Override
    public IContextInformation getContextInformation() {
      return null;
    }
  }
}
