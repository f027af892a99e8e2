package org.cga.preview.internal.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cga.lang.ide.graph.edit.Suggestion;
import org.cga.lang.ide.graph.layout.Box;
import org.cga.preview.internal.session.UiThread;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;

/** A field on the canvas in which a gesture's words are typed. Enter takes them; Esc does not. */
final class Prompt {
  private static final int LEAST_WIDTH = 180;
  private static final int MOST_LINES = 12;

  /**
   * What is asked.
   *
   * @param hint shown below the graph meanwhile
   * @param suggestions for what has been typed so far
   */
  record Question(String hint, String initial, Function<String, List<Suggestion>> suggestions) {
    static Question of(String hint) {
      return new Question(hint, "", typed -> List.of());
    }

    Question startingAs(String text) {
      return new Question(hint, text, suggestions);
    }

    Question suggesting(Function<String, List<Suggestion>> more) {
      return new Question(hint, initial, more);
    }
  }

  private final GraphCanvas canvas;
  private final Consumer<String> tell;
  private Optional<Text> field = Optional.empty();

  /** {@code tell} shows a hint, and takes it away if it is empty. */
  Prompt(GraphCanvas canvas, Consumer<String> tell) {
    this.canvas = canvas;
    this.tell = tell;
  }

  /** The field stays open until it is closed or left, so that a refused answer can be mended. */
  void ask(Point corner, Question question, Consumer<String> answer) {
    close();
    boolean isLong = question.initial.lines().count() > 1;
    Text text = new Text(canvas.control(), SWT.BORDER | (isLong ? SWT.MULTI : SWT.SINGLE));
    field = Optional.of(text);
    text.setFont(canvas.fonts().code());
    text.setText(question.initial);
    text.selectAll();
    place(text, corner);
    ContentProposalAdapter list = suggest(text, question, answer);
    text.addListener(SWT.Modify, event -> place(text, corner));
    text.addListener(SWT.DefaultSelection, event -> answer.accept(text.getText()));
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.doit && event.character == SWT.ESC) {
            canvas.control().setFocus();
            close();
          } else if (isLong && event.character == SWT.CR && (event.stateMask & SWT.SHIFT) == 0) {
            event.doit = false;
            answer.accept(text.getText());
          }
        });
    text.addListener(
        SWT.FocusOut,
        event ->
            UiThread.later(
                () -> {
                  if (!text.isDisposed()
                      && !text.isFocusControl()
                      && !list.hasProposalPopupFocus()) {
                    close();
                  }
                }));
    text.setFocus();
    tell.accept(question.hint);
  }

  boolean isOpen() {
    return field.isPresent();
  }

  void close() {
    Optional<Text> open = field.filter(text -> !text.isDisposed());
    field = Optional.empty();
    open.ifPresent(
        text -> {
          if (text.isFocusControl()) {
            canvas.control().setFocus();
          }
          text.dispose();
          tell.accept("");
        });
  }

  private static ContentProposalAdapter suggest(
      Text text, Question question, Consumer<String> answer) {
    Map<IContentProposal, Suggestion> offered = new HashMap<>();
    ContentProposalAdapter list =
        new ContentProposalAdapter(
            text,
            new TextContentAdapter(),
            (typed, caret) ->
                question.suggestions.apply(typed).stream()
                    .map(
                        it -> {
                          IContentProposal proposal =
                              new ContentProposal(it.text(), it.label(), null, it.caret());
                          offered.put(proposal, it);
                          return proposal;
                        })
                    .toArray(IContentProposal[]::new),
            null,
            null);
    list.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
    list.addContentProposalListener(
        proposal -> {
          if (offered.get(proposal).isComplete()) {
            answer.accept(proposal.getContent());
          }
        });
    return list;
  }

  /** It grows with its text, and stays on the canvas. */
  private void place(Text text, Point corner) {
    Point room = canvas.control().getSize();
    Point wanted = text.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    int longest = text.getText().lines().mapToInt(String::length).max().orElse(0);
    int width =
        Math.min(
            room.x, Math.max(LEAST_WIDTH, Math.max(wanted.x, (int) ((longest + 5) * Box.COLUMN))));
    int line = (int) (Box.LINE * canvas.lens().zoom());
    int height = Math.min(wanted.y, MOST_LINES * (int) Box.LINE);
    text.setBounds(
        Math.max(0, Math.min(corner.x - (int) Box.PADDING, room.x - width)),
        Math.max(0, Math.min(corner.y + (line - Math.min(height, 2 * line)) / 2, room.y - height)),
        width,
        height);
  }
}
