package org.cga.preview.internal.inspector;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.widgets.EntryText;
import org.cga.preview.internal.widgets.Form;
import org.cga.runtime.NeighbourDistances;
import org.cga.runtime.text.NumberText;
import org.eclipse.swt.SWT;
import org.eclipse.ui.services.IServiceLocator;

/** The rows that say how far queries look for other initial shapes. */
final class DistanceRows {
  private static final List<String> HEADING = List.of("Start");

  private final PreviewInput input;

  private final EntryText occlusion;
  private final EntryText context;

  DistanceRows(Form form, IServiceLocator services) {
    input = services.getService(PreviewInput.class);

    occlusion =
        row(
            form,
            "Neighbour distance",
            "inside, overlaps and touches",
            (old, metres) -> new NeighbourDistances(metres, old.context()));
    context =
        row(
            form,
            "Context distance",
            "minimumDistance, contextCount and contextCompare",
            (old, metres) -> new NeighbourDistances(old.occlusion(), metres));
  }

  private EntryText row(
      Form form,
      String label,
      String queries,
      BiFunction<NeighbourDistances, Double, NeighbourDistances> change) {
    form.addLabel(HEADING, label);
    EntryText entry =
        form.addControls(2, cell -> new EntryText(cell, SWT.RIGHT, text -> enter(text, change)));
    entry.control().setMessage("no limit");
    entry.control().setToolTipText("How many metres " + queries + " look for other initial shapes");
    return entry;
  }

  private boolean enter(
      String text, BiFunction<NeighbourDistances, Double, NeighbourDistances> change) {
    OptionalDouble metres =
        text.isBlank() ? OptionalDouble.of(Double.POSITIVE_INFINITY) : NumberText.parse(text);
    if (metres.isEmpty() || Double.isNaN(metres.getAsDouble()) || metres.getAsDouble() < 0) {
      return false;
    }
    input.changeSettings(
        old -> old.withDistances(change.apply(old.distances(), metres.getAsDouble())));
    return true;
  }

  void update() {
    occlusion.show(textOf(input.settings().distances().occlusion()));
    context.show(textOf(input.settings().distances().context()));
  }

  private static String textOf(double metres) {
    return metres < Double.MAX_VALUE ? NumberText.format(metres) : "";
  }
}
