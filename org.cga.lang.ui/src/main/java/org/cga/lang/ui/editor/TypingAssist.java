package org.cga.lang.ui.editor;

import java.util.Optional;
import java.util.Set;
import org.cga.lang.ide.assist.Completions;
import org.cga.lang.ide.assist.Proposal;
import org.cga.lang.ui.projects.EditorSources;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

/**
 * Content assist that also opens by itself, at a pause in typing. Tab inserts. Until an arrow key
 * has moved into such a list, Enter still breaks the line, and Tab after a whole name still leads
 * to the next argument.
 */
final class TypingAssist extends ContentAssistant {
  private static final int PAUSE_MILLISECONDS = 150;
  private static final boolean OFF_UI_THREAD = true;

  /** After these, other things are due than before. */
  private static final String OPENERS = ".@\"/";

  private static final Set<Integer> MOVES =
      Set.of(SWT.ARROW_UP, SWT.ARROW_DOWN, SWT.PAGE_UP, SWT.PAGE_DOWN);

  private final Completion completion = new Completion();
  private final Runnable atPause = this::ask;
  private final Listener keyFilter = this::beforeKey;
  private ITextViewer viewer;
  private StyledText widget;
  private int keysTyped;
  private boolean isUnasked;
  private Optional<Completions> offered = Optional.empty();

  TypingAssist() {
    super(OFF_UI_THREAD);
    addContentAssistProcessor(completion, IDocument.DEFAULT_CONTENT_TYPE);
    enableAutoActivation(true);
    setAutoActivationDelay(PAUSE_MILLISECONDS);
    enableColoredLabels(true);
    setContextInformationPopupOrientation(IContentAssistant.CONTEXT_INFO_ABOVE);
    setInformationControlCreator(HoverControl::new);
    setStatusLineVisible(true);
  }

  /** A filter sees a key before the list does, which would take Enter and Tab. */
  @Override
  public void install(ITextViewer textViewer) {
    super.install(textViewer);
    viewer = textViewer;
    widget = textViewer.getTextWidget();
    Display display = widget.getDisplay();
    display.addFilter(SWT.KeyDown, keyFilter);
    widget.addListener(SWT.MouseDown, event -> forgetPause());
    widget.addListener(SWT.FocusOut, event -> forgetPause());
    widget.addDisposeListener(
        event -> {
          display.removeFilter(SWT.KeyDown, keyFilter);
          forgetPause();
        });
  }

  @Override
  public String showPossibleCompletions() {
    return show(false);
  }

  private String show(boolean unasked) {
    isUnasked = unasked;
    setStatusMessage(unasked ? "Tab inserts" : "Enter or Tab inserts");
    return super.showPossibleCompletions();
  }

  private void beforeKey(Event key) {
    if (!widget.equals(key.widget) || (key.keyCode & SWT.MODIFIER_MASK) != 0) {
      return;
    }
    forgetPause();
    if (isProposalPopupActive()) {
      steerList(key);
    }
    if (Character.isLetterOrDigit(key.character)
        || key.character == '_'
        || OPENERS.indexOf(key.character) >= 0) {
      widget.getDisplay().timerExec(PAUSE_MILLISECONDS, atPause);
    }
  }

  private void steerList(Event key) {
    boolean isTab = key.character == SWT.TAB;
    boolean isForText = key.character == SWT.CR || (isTab && isAfterWholeName());
    if (MOVES.contains(key.keyCode)) {
      isUnasked = false;
    } else if ((isUnasked && isForText) || OPENERS.indexOf(key.character) >= 0) {
      hide();
    } else if (isTab) {
      key.character = SWT.CR;
      key.keyCode = SWT.CR;
    }
  }

  /** Whether an argument of an inserted call has just been typed to its end. */
  private boolean isAfterWholeName() {
    int caret = viewer.getSelectedRange().x;
    return LinkedModeModel.hasInstalledModel(viewer.getDocument())
        && offered.stream()
            .filter(found -> found.replaced().start() <= caret)
            .anyMatch(
                found ->
                    found.proposals().stream()
                        .map(Proposal::name)
                        .anyMatch(
                            viewer.getDocument().get().substring(found.replaced().start(), caret)
                                ::equals));
  }

  private void forgetPause() {
    keysTyped++;
    widget.getDisplay().timerExec(-1, atPause);
  }

  private void ask() {
    int keys = keysTyped;
    int caret = viewer.getSelectedRange().x;
    Display display = widget.getDisplay();
    EditorSources.Version.of(viewer.getDocument())
        .filter(version -> !isProposalPopupActive())
        .ifPresent(
            version ->
                Job.createSystem(
                        "Looking for CGA proposals",
                        (ICoreRunnable)
                            monitor ->
                                version
                                    .ask(unit -> Completions.unasked(unit, caret))
                                    .filter(found -> !display.isDisposed())
                                    .ifPresent(
                                        found ->
                                            display.asyncExec(() -> offer(keys, version, found))))
                    .schedule());
  }

  /** Proposals are dropped if the typist has gone on meanwhile. */
  private void offer(int keys, EditorSources.Version version, Completions found) {
    if (keys == keysTyped && viewer.getDocument().get().equals(version.text())) {
      completion.prepare(version, found);
      offered = Optional.of(found);
      show(true);
    }
  }
}
