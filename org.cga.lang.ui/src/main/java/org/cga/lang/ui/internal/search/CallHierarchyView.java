package org.cga.lang.ui.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.ide.search.CallNode;
import org.cga.lang.ide.search.SourceLocation;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.ui.internal.navigation.Editors;
import org.cga.lang.ui.internal.navigation.StyledLabels;
import org.cga.lang.ui.internal.navigation.TreeContent;
import org.cga.lang.ui.projects.EditorSources;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.statushandlers.StatusManager;

/** Shows who calls a rule or function, or what it calls, level by level. */
public final class CallHierarchyView extends ViewPart {
  public static final String ID = "org.cga.lang.ui.views.calls";

  private TreeViewer tree;
  private CallNode root;
  private boolean showsCallers = true;

  /** Rules recurse, so one node can stand in several rows; its parent tells them apart. */
  private record Row(Optional<Row> parent, CallNode node) {
    boolean isRecursion() {
      return Stream.iterate(parent, Optional::isPresent, row -> row.orElseThrow().parent)
          .anyMatch(row -> row.orElseThrow().node.symbol().equals(node.symbol()));
    }

    SourceLocation target() {
      return node.calls().isEmpty() ? node.definition() : node.calls().get(0);
    }

    String detail() {
      String calls = node.calls().size() > 1 ? ", " + node.calls().size() + " calls" : "";
      return node.definition().place().file().name() + calls + (isRecursion() ? ", recursive" : "");
    }
  }

  public static void open(CallNode root) {
    try {
      CallHierarchyView view = (CallHierarchyView) Editors.page().showView(ID);
      view.root = root;
      view.fill();
    } catch (PartInitException problem) {
      StatusManager.getManager().handle(problem.getStatus(), StatusManager.SHOW);
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    tree = new TreeViewer(parent, SWT.SINGLE);
    tree.setContentProvider(
        new TreeContent<>(Row.class, this::children, row -> !row.isRecursion()));
    tree.setLabelProvider(
        new StyledLabels<>(
            Row.class, row -> row.node.symbol().name(), Row::detail, row -> row.node.role()));
    tree.addOpenListener(
        event -> {
          if (tree.getStructuredSelection().getFirstElement() instanceof Row row) {
            Editors.reveal(row.target());
          }
        });
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    tools.add(direction("Callers", true));
    tools.add(direction("Callees", false));
    setContentDescription("In a rule file, choose Open Call Hierarchy.");
  }

  @Override
  public void setFocus() {
    tree.getControl().setFocus();
  }

  private IAction direction(String label, boolean callers) {
    IAction action =
        new Action(label, IAction.AS_RADIO_BUTTON) {
          @Override
          public void run() {
            if (isChecked()) {
              showsCallers = callers;
              fill();
            }
          }
        };
    action.setChecked(callers == showsCallers);
    return action;
  }

  private void fill() {
    if (root != null) {
      Row top = new Row(Optional.empty(), root);
      setContentDescription(
          (showsCallers ? "What calls '" : "What is called by '") + root.symbol().name() + "'");
      tree.setInput(List.of(top));
      tree.expandToLevel(top, 1);
    }
  }

  private List<Row> children(Row row) {
    Sources sources = EditorSources.shared();
    return EditorSources.whileBusy(
            () -> showsCallers ? row.node.callers(sources) : row.node.callees(sources))
        .orElse(List.of())
        .stream()
        .map(node -> new Row(Optional.of(row), node))
        .toList();
  }
}
