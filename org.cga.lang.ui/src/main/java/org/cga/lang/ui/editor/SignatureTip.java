package org.cga.lang.ui.editor;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.cga.lang.ide.assist.CallForm;
import org.cga.lang.ide.assist.CallHelp;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.problem.Span;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationExtension;
import org.eclipse.jface.text.contentassist.IContextInformationPresenter;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Image;

/** The forms of a call, a line each, shown above it while its arguments are typed. */
record SignatureTip(CallHelp help) implements IContextInformation, IContextInformationExtension {
  private static final int MOST_FORMS = 8;

  @Override
  public String getContextDisplayString() {
    return getInformationDisplayString();
  }

  @Override
  public String getInformationDisplayString() {
    return forms().stream().map(CallForm::label).collect(Collectors.joining("\n"));
  }

  @Override
  public int getContextInformationPosition() {
    return help.argumentsStart();
  }

  @Override
  public Image getImage() {
    return null;
  }

  private List<CallForm> forms() {
    return help.forms().stream().limit(MOST_FORMS).toList();
  }

  /** Keeps the tip up while the caret is among the arguments, with the present one in bold. */
  static final class Follower
      implements IContextInformationValidator, IContextInformationPresenter {
    private SignatureTip tip;
    private ITextViewer viewer;

    @Override
    public void install(IContextInformation information, ITextViewer shown, int offset) {
      tip = (SignatureTip) information;
      viewer = shown;
    }

    @Override
    public boolean isContextInformationValid(int offset) {
      return argumentAt(offset).isPresent();
    }

    @Override
    public boolean updatePresentation(int offset, TextPresentation presentation) {
      int argument = argumentAt(offset).orElse(0);
      presentation.clear();
      int lineStart = 0;
      for (CallForm form : tip.forms()) {
        if (argument < form.parameters().size()) {
          Span span = form.spanOf(argument);
          presentation.addStyleRange(
              new StyleRange(lineStart + span.start(), span.length(), null, null, SWT.BOLD));
        }
        lineStart += form.label().length() + 1;
      }
      return true;
    }

    private OptionalInt argumentAt(int offset) {
      return CallHelp.argumentAt(
          new TokenList(viewer.getDocument().get()), tip.help.argumentsStart(), offset);
    }
  }
}
