package org.cga.preview.internal.drawing;

import org.cga.preview.internal.widgets.Labels;

/** The line that says what can be done now. */
final class Hints {
  private Hints() {}

  static String of(Drafting drafting, DrawingMouse mouse) {
    if (drafting.tool().isEmpty()) {
      return "Add a layer in the scene's editor, or draw one: S for streets, P or R for shapes.";
    }
    if (mouse.drag().isPresent() && drafting.refusal().isEmpty()) {
      return "Let go where it is to be. Shift: no snapping. Esc takes it back.";
    }
    String typed = drafting.typed().isEmpty() ? "" : meaningOfTyped(drafting);
    return drafting
        .refusal()
        .map(refusal -> (refusal.message() + " " + typed).strip())
        .orElseGet(() -> typed.isEmpty() ? nextStep(drafting) : typed);
  }

  private static String meaningOfTyped(Drafting drafting) {
    String meaning = "Length";
    if (drafting.sketch().isEmpty()) {
      meaning = drafting.typed().contains("<") ? "Move by" : "Width";
    }
    return meaning + ": " + drafting.typed() + "  (Enter takes it, Esc drops it.)";
  }

  private static String nextStep(Drafting drafting) {
    Sketch sketch = drafting.sketch();
    if (sketch.isEmpty()) {
      return switch (sketch.tool()) {
        case STREET ->
            "Click where a street begins, or type its width. Drag a node, or a street's middle.";
        case POLYGON, RECTANGLE -> "Click where the first edge begins, or drag a corner.";
        case EDIT -> forSelection(drafting.selected());
      };
    } else if (sketch.lacksDepth()) {
      return "Click on the far side, or type the depth.";
    }
    String ending = sketch.closing().isPresent() ? "Enter closes." : "Esc ends.";
    return "Click the next point, or type a length: 40, or 40<90 to the north. Shift: no snapping. "
        + ending;
  }

  private static String forSelection(Parts selected) {
    if (selected.isEmpty()) {
      return "Click or drag a node, a street or a drawn shape. Ctrl adds; Ctrl+drag boxes. Esc ends.";
    } else if (selected.single(Part.Street.class).isPresent()) {
      return "Type a width. Drag its middle to curve it, double-click to split it. PgUp: bridge. G grows.";
    } else if (!selected.streets().isEmpty()) {
      return Labels.count(selected.streets().size(), "street")
          + ". Drag them, or type a width. PgUp: bridge. G grows. Delete removes.";
    } else if (!selected.only(Part.Edge.class).isEmpty()) {
      return "Type the width of its street, or 0. Home: first edge. A double click adds a corner.";
    }
    String growth = selected.only(Part.Node.class).isEmpty() ? "" : " G grows.";
    return "Drag it, or type a move such as 10<90. Delete removes." + growth;
  }
}
