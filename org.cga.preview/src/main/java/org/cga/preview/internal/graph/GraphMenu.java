package org.cga.preview.internal.graph;

import java.util.Locale;
import java.util.Optional;
import org.cga.lang.ide.graph.GraphNode;
import org.cga.lang.ide.graph.GraphNode.Kind;
import org.cga.lang.ide.graph.Line;
import org.cga.lang.ide.graph.layout.Hit;
import org.cga.preview.internal.widgets.Actions;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.graphics.Point;

/**
 * The context menu of the graph: what can be done with a line, with its node, and with the file.
 */
record GraphMenu(IMenuManager menu, GraphFeed feed, GraphSelection selection, Gestures gestures) {

  void fill(Optional<Hit> hit, Point place) {
    hit.ifPresent(
        at -> {
          at.line().ifPresentOrElse(line -> ofLine(at, line), () -> ofNode(at));
          menu.add(new Separator());
          ways(at);
          menu.add(new Separator());
        });
    edit("Add Rule…", () -> gestures.addRule(place));
    edit("Add Attribute…", () -> gestures.addAttribute(place));
    edit("Add Component…", () -> gestures.addComponent(place));
  }

  private void ofNode(Hit at) {
    Kind kind = at.node().kind();
    if (at.box().takesSuccessors()) {
      edit("Add Operation…", () -> gestures.addOperation(at));
      edit("Connect To…", () -> gestures.connectByName(at, gestures.placeOf(at)));
      edit("Add Parameter…", () -> gestures.addParameter(at));
    }
    if (kind == Kind.RULE) {
      edit("Add Case…", () -> gestures.addCase(at));
    } else if (kind == Kind.COMPONENT) {
      edit("Set Attribute…", () -> gestures.setAttribute(at));
    }
    if (kind != Kind.ATTRIBUTES) {
      edit("Rename…", () -> gestures.edit(Hit.headingOf(at.box())));
      edit("Delete", () -> gestures.delete(at.node()));
    }
  }

  private void ofLine(Hit at, Line line) {
    if (!line.fields().isEmpty()) {
      edit("Edit…", () -> gestures.edit(at));
    }
    if (line.outlet().isPresent()) {
      edit("Connect To…", () -> gestures.connectByName(at, gestures.placeOf(at)));
    }
    if (line.target().isPresent() && line.outlet().get() instanceof Line.Successor successor) {
      edit("Disconnect", () -> gestures.disconnect(at, successor));
    }
    if (line.step().isPresent()) {
      edit("Insert Before…", () -> gestures.insertBefore(at, line));
      edit("Insert After…", () -> gestures.insertAfter(at, line));
      edit("Add Case…", () -> gestures.addCase(at));
      String what = line.outlet().isPresent() ? "Successor" : "Operation";
      edit("Remove " + what, () -> gestures.removeStep(at, line));
    }
    for (Line.Clause clause : line.clause().stream().toList()) {
      if (clause.kind() == Line.Clause.Kind.PART) {
        edit("Add Part…", () -> gestures.addPart(at, line));
      }
      String kind = clause.kind().name();
      edit(
          "Remove " + kind.charAt(0) + kind.substring(1).toLowerCase(Locale.ROOT),
          () -> gestures.removeClause(at, clause));
    }
  }

  private void ways(Hit at) {
    String id = at.node().id();
    menu.add(Actions.push("Show Source", () -> selection.showSource(at.node(), at.port(), true)));
    if (at.node().kind() == Kind.COMPONENT) {
      String label = feed.framing().unfolded().contains(id) ? "Fold" : "Unfold";
      menu.add(Actions.push(label, () -> feed.setFraming(feed.framing().withFoldToggled(id))));
    }
    MenuManager callers = new MenuManager("Go to Caller");
    for (GraphNode caller : feed.sheet().orElseThrow().graph().callersOf(id)) {
      callers.add(Actions.push(caller.heading().text(), () -> selection.goTo(caller)));
    }
    menu.add(callers);
  }

  private void edit(String label, Runnable gesture) {
    Action action = Actions.push(label, gesture);
    action.setEnabled(feed.isEditable());
    menu.add(action);
  }
}
