package org.cga.lang.ui.editor;

import java.util.List;
import java.util.function.Consumer;
import org.cga.lang.ide.names.OutlineEntry;
import org.cga.lang.ui.internal.navigation.StyledLabels;
import org.cga.lang.ui.internal.navigation.TreeContent;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The Outline view's page for a rule file. It follows the caret. */
final class OutlinePage extends ContentOutlinePage {
  private final RuleEditor editor;
  private List<OutlineEntry> entries;
  private boolean updating;

  OutlinePage(RuleEditor editor, List<OutlineEntry> entries) {
    this.editor = editor;
    this.entries = entries;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setContentProvider(
        new TreeContent<>(
            OutlineEntry.class, OutlineEntry::children, entry -> !entry.children().isEmpty()));
    tree.setLabelProvider(
        new StyledLabels<>(
            OutlineEntry.class, OutlineEntry::label, OutlineEntry::detail, OutlineEntry::role));
    tree.setAutoExpandLevel(AbstractTreeViewer.ALL_LEVELS);
    tree.setInput(entries);
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    if (!updating
        && event.getStructuredSelection().getFirstElement() instanceof OutlineEntry entry) {
      editor.selectAndReveal(entry.nameSpan().start(), entry.nameSpan().length());
    }
  }

  boolean isClosed() {
    return getControl() != null && getControl().isDisposed();
  }

  void show(List<OutlineEntry> fresh) {
    if (!fresh.equals(entries)) {
      entries = fresh;
      update(tree -> tree.setInput(fresh));
    }
  }

  void follow(int caret) {
    entries.stream()
        .flatMap(OutlineEntry::flattened)
        .filter(entry -> entry.span().start() <= caret && caret <= entry.span().end())
        .reduce((outer, inner) -> inner)
        .ifPresent(
            entry -> update(tree -> tree.setSelection(new StructuredSelection(entry), true)));
  }

  private void update(Consumer<TreeViewer> change) {
    if (getControl() != null && !isClosed()) {
      updating = true;
      change.accept(getTreeViewer());
      updating = false;
    }
  }
}
