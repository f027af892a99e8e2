package org.cga.preview.internal.drawing;

import java.util.Optional;
import org.cga.city.drawing.Drawing;
import org.cga.preview.internal.widgets.Actions;
import org.cga.runtime.geometry.Vec2;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Control;

/** The commands for what is selected in a drawing. */
final class PartMenu {
  private final Control owner;
  private final Drafting drafting;
  private final Commands commands;
  private final MenuManager menu = new MenuManager();

  PartMenu(Control owner, Drafting drafting, Commands commands) {
    this.owner = owner;
    this.drafting = drafting;
    this.commands = commands;
    owner.addDisposeListener(event -> menu.dispose());
  }

  /** Opens at the mouse, which may be on a point of a street or an edge. */
  void open(Optional<Vec2> onLine) {
    Parts selected = drafting.selected();
    boolean isEdge = selected.single(Part.Edge.class).isPresent();
    boolean hasEdges = !selected.only(Part.Edge.class).isEmpty();
    boolean hasStreets = !selected.streets().isEmpty();
    menu.removeAll();
    if (onLine.isPresent() && selected.all().size() == 1) {
      add(isEdge ? "Add a Corner Here" : "Split Here", true, () -> commands.split(onLine.get()));
    }
    if (hasEdges) {
      add("Make It the First Edge (Home)", isEdge, commands::makeFirstEdge);
      menu.add(
          Actions.toggle(
              "On a Street",
              commands.widths().stream().allMatch(width -> width > 0),
              on -> drafting.attempt(() -> commands.putOnStreet(on))));
    } else {
      add("Straighten", hasStreets, commands::straighten);
      add("Raise by a Level (PgUp)", hasStreets, () -> commands.raise(1));
      add("Lower by a Level (PgDn)", hasStreets, () -> commands.raise(-1));
      add(
          "Grow Streets from Here (G)…",
          !selected.streetsAround(drafting.drawing()).isEmpty(),
          () -> commands.grow(owner.getShell()));
      add("Delete", !selected.isEmpty(), commands::delete);
    }
    menu.add(new Separator());
    add("Draw in a New Layer", true, drafting.layer()::addLayer);
    add(
        "Write the Drawing as a Map…",
        !drafting.drawing().equals(Drawing.EMPTY),
        () -> commands.writeMap(owner.getShell()));
    menu.createContextMenu(owner).setVisible(true);
  }

  private void add(String label, boolean isEnabled, Runnable work) {
    Action action = Actions.push(label, () -> drafting.attempt(work));
    action.setEnabled(isEnabled);
    menu.add(action);
  }
}
