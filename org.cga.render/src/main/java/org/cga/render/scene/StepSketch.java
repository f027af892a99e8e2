package org.cga.render.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cga.render.scene.Strokes.Pen;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.debug.Step;

/**
 * What is drawn round the current shape of a debugger.
 *
 * @param results the shape after the step, or the parts into which the step divides it
 * @param waiting the shapes that the calling rules derive later, the nearest rule's first
 */
record StepSketch(List<PlacedShape> results, List<PlacedShape> waiting) {
  private static final Pen RESULT = new Pen(0xff00a3c4, 2.5, 0.5);
  private static final Pen WAITING = new Pen(0x80707888, 1, 0);

  /** More would only be a blur. */
  private static final int MOST_WAITING = 2000;

  private static final int MOST_AXES = 50;

  /** The owner is any shape of the step's model. */
  static StepSketch of(Step step, PlacedShape owner) {
    List<ShapeNode> results =
        step.parts().isEmpty() && step.changesShape() ? List.of(step.after()) : step.parts();
    return new StepSketch(
        results.stream().map(owner::with).toList(),
        waitingAt(step).stream().limit(MOST_WAITING).map(owner::with).toList());
  }

  private static List<ShapeNode> waitingAt(Step step) {
    List<ShapeNode> waiting = new ArrayList<>();
    for (Optional<Step> call = step.caller(); call.isPresent(); call = call.get().caller()) {
      List<ShapeNode> siblings = call.get().node().children();
      // The callers of a function run on the step's own shape.
      int running =
          call.get().node().equals(step.node())
              ? -1
              : siblings.indexOf(call.get().made().orElseThrow());
      if (running >= 0) {
        waiting.addAll(siblings.subList(running + 1, siblings.size()));
      }
    }
    return waiting;
  }

  void addOutlines(Strokes.Builder strokes) {
    waiting.forEach(shape -> Markers.addOutline(shape, WAITING, strokes));
    results.forEach(shape -> Markers.addOutline(shape, RESULT, strokes));
  }

  void addScopes(Strokes.Builder strokes) {
    results.stream().limit(MOST_AXES).forEach(shape -> Markers.addAxes(shape, RESULT, strokes));
  }
}
