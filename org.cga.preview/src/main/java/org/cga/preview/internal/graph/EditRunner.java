package org.cga.preview.internal.graph;

import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cga.lang.ide.graph.GraphNode;
import org.cga.lang.ide.graph.RuleGraph;
import org.cga.lang.ide.graph.edit.GraphEdits;
import org.cga.lang.ide.refactor.FileEdits;
import org.cga.lang.ide.refactor.RefusedException;
import org.cga.lang.problem.TooComplexException;
import org.cga.lang.ui.projects.EditorSources;
import org.cga.preview.internal.session.SourceEdits;
import org.cga.preview.internal.session.UiThread;
import org.cga.preview.internal.session.Workers;
import org.eclipse.swt.widgets.Control;

/** Has the edits of a gesture made in the background, and applies them. For the UI thread. */
final class EditRunner {
  private final SourceEdits sourceEdits;
  private final GraphFeed feed;
  private final Control owner;
  private final Consumer<String> refuse;
  private final ExecutorService thread = Workers.single("CGA graph edits");
  private boolean isBusy;
  private Optional<RuleGraph> edited = Optional.empty();

  EditRunner(SourceEdits sourceEdits, GraphFeed feed, Control owner, Consumer<String> refuse) {
    this.sourceEdits = sourceEdits;
    this.feed = feed;
    this.owner = owner;
    this.refuse = refuse;
    owner.addDisposeListener(event -> thread.shutdown());
  }

  boolean isBusy() {
    return isBusy;
  }

  /** One at a time, since each is made for the text that the last one left. */
  <T> void run(Function<GraphEdits, T> gesture, Consumer<T> use) {
    if (isBusy || !feed.isEditable()) {
      return;
    }
    isBusy = true;
    thread.execute(
        () -> {
          try {
            T result = gesture.apply(new GraphEdits(EditorSources.shared()));
            later(() -> use.accept(result));
          } catch (RefusedException | TooComplexException refused) {
            later(() -> refuse.accept(refused.getMessage()));
          } catch (RuntimeException fault) {
            later(
                () -> {
                  throw fault;
                });
          }
        });
  }

  void apply(String label, FileEdits change) {
    Optional<RuleGraph> before = feed.sheet().map(Sheet::graph);
    if (sourceEdits.apply(label, change)) {
      edited = before;
      feed.refresh();
    }
  }

  /** The id of a node that the last gesture made, the first time that a graph has it. */
  Optional<String> takeNewNode(RuleGraph graph) {
    Optional<RuleGraph> before = edited.filter(old -> !old.equals(graph));
    edited = edited.filter(graph::equals);
    return before.flatMap(
        old ->
            graph.nodes().stream()
                .map(GraphNode::id)
                .filter(id -> old.node(id).isEmpty())
                .findFirst());
  }

  private void later(Runnable outcome) {
    UiThread.later(
        () -> {
          isBusy = false;
          if (!owner.isDisposed()) {
            outcome.run();
          }
        });
  }
}
