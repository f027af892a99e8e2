package org.cga.lang.ui.editor;

import java.util.List;
import java.util.Optional;
import org.cga.lang.ide.assist.HoverText;
import org.cga.lang.ide.assist.Proposal;
import org.cga.lang.ide.assist.Template;
import org.cga.lang.ide.names.Role;
import org.cga.lang.ide.text.CamelCaseMatcher;
import org.cga.lang.problem.Span;
import org.cga.lang.ui.internal.navigation.RoleIcons;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension5;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;

/** A proposal in the list. Once it is inserted, Tab leads through its fields. */
record ShownProposal(Proposal proposal, int start)
    implements ICompletionProposal,
        ICompletionProposalExtension2,
        ICompletionProposalExtension5,
        ICompletionProposalExtension6 {

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
    Template template = proposal.insertion();
    try {
      viewer.getDocument().replace(start, offset - start, template.text());
      if (!template.fields().isEmpty()) {
        linkFields(viewer, template);
      }
    } catch (BadLocationException stale) {
      throw new IllegalStateException("The proposal is for another text", stale);
    }
    boolean startsPath = proposal.role() != Role.ANNOTATION && template.text().contains("(\"\"");
    boolean continues =
        startsPath || proposal.role() == Role.IMPORT || proposal.role() == Role.FOLDER;
    if (continues || (template.text().contains("(") && !template.fields().isEmpty())) {
      int operation =
          continues
              ? ISourceViewer.CONTENTASSIST_PROPOSALS
              : ISourceViewer.CONTENTASSIST_CONTEXT_INFORMATION;
      Display.getCurrent()
          .asyncExec(
              () -> {
                if (viewer.getTextWidget() != null) {
                  viewer.getTextOperationTarget().doOperation(operation);
                }
              });
    }
  }

  @Override
  public void apply(IDocument document) {
    throw new UnsupportedOperationException("Fields need a viewer");
  }

  private void linkFields(ITextViewer viewer, Template template) throws BadLocationException {
    LinkedModeModel model = new LinkedModeModel();
    for (Span field : template.fields()) {
      LinkedPositionGroup group = new LinkedPositionGroup();
      group.addPosition(
          new LinkedPosition(viewer.getDocument(), start + field.start(), field.length()));
      model.addGroup(group);
    }
    model.forceInstall();
    LinkedModeUI fields = new EditorLinkedModeUI(model, viewer);
    fields.setExitPosition(viewer, start + template.text().length(), 0, Integer.MAX_VALUE);
    fields.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
    fields.enter();
  }

  @Override
  public Point getSelection(IDocument document) {
    Template template = proposal.insertion();
    Span first = template.fields().stream().findFirst().orElse(Span.at(template.text().length()));
    return new Point(start + first.start(), first.length());
  }

  @Override
  public boolean validate(IDocument document, int offset, DocumentEvent event) {
    try {
      return offset >= start
          && CamelCaseMatcher.match(proposal.name(), document.get(start, offset - start));
    } catch (BadLocationException stale) {
      return false;
    }
  }

  @Override
  public String getDisplayString() {
    return getStyledDisplayString().getString();
  }

  @Override
  public StyledString getStyledDisplayString() {
    String detail = proposal.detail().isEmpty() ? "" : " : " + proposal.detail();
    return new StyledString(proposal.label()).append(detail, StyledString.DECORATIONS_STYLER);
  }

  @Override
  public Image getImage() {
    return RoleIcons.of(proposal.role());
  }

  /** Eclipse asks off the UI thread. */
  @Override
  public Explanation getAdditionalProposalInfo(IProgressMonitor monitor) {
    HoverText help = proposal.help().get();
    return help.isEmpty() ? null : Explanation.illustrated(List.of(), Optional.of(help));
  }

  @Override
  public String getAdditionalProposalInfo() {
    return null;
  }

  @Override
  public IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {
    // Nothing is shown in the text before a proposal is chosen.
  }

  @Override
  public void unselected(ITextViewer viewer) {
    // As above.
  }
}
