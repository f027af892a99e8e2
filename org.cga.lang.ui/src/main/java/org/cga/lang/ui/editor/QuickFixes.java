package org.cga.lang.ui.editor;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cga.lang.ide.check.FileProblems;
import org.cga.lang.ide.check.Recoding;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Fix;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.cga.lang.syntax.Literals;
import org.cga.lang.syntax.TokenKind;
import org.cga.lang.ui.dialogs.FileChooser;
import org.cga.lang.ui.projects.EditorSources;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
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
      if (problem.code() == Code.IMPORT_NOT_FOUND) {
        String path = Literals.unquote(found.source().text(problem.span()));
        choices.addAll(locating(new MissingImport(file, path), problem.span()));
      }
    }
    return choices;
  }

  private List<Choice> locating(MissingImport missing, Span literal) {
    Shell shell = editor.getSite().getShell();
    Path start = missing.ruleFile().getParent();
    Consumer<String> mend =
        path -> {
          if (!path.equals(missing.path())) {
            editor.apply(List.of(new Edit(literal, Literals.quote(path))));
          }
        };
    Consumer<Path> addLibrary =
        folder -> {
          try {
            mend.accept(missing.inLibrary(folder));
          } catch (NoSuchFileException absent) {
            MessageDialog.openError(shell, "Locate the Library", "There is no " + absent.getFile());
          }
        };
    List<Choice> choices = new ArrayList<>();
    missing
        .library()
        .map(
            name ->
                later(
                    "Locate the library '" + name + "'...",
                    () -> FileChooser.folder(shell, start).ifPresent(addLibrary)))
        .ifPresent(choices::add);
    choices.add(
        later(
            "Locate the file...",
            () ->
                FileChooser.existing(shell, start, List.of("cga", "vcga", "cgb", "rpk"))
                    .map(missing::at)
                    .ifPresent(mend)));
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

  private Choice later(String title, EditorCommand command) {
    return later(title, editor.getAction(command.id())::run);
  }

  /** A dialog must wait until the list has closed. */
  private static Choice later(String title, Runnable dialog) {
    return new Choice(title, () -> Display.getCurrent().asyncExec(dialog));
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
