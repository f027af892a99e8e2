package org.cga.runtime.internal.context;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cga.runtime.geometry.Bounds;

/**
 * What one derivation asked about other initial shapes, with the answers. As long as they would be
 * the same, so would its model. One thread notes; afterwards any may read.
 */
public final class Questions {
  private record Question(Function<Surroundings, Object> ask, Object answer) {}

  private List<Question> asked = new ArrayList<>();
  private boolean areForgotten;
  private Bounds area;
  private double reach;

  /** For an initial shape with this bounding box. */
  public Questions(Bounds initialShape) {
    area = Neighbourhood.inPlan(initialShape);
  }

  void note(
      Function<Surroundings, Object> ask, Object answer, Supplier<Bounds> asker, double distance) {
    asked.add(new Question(ask, answer));
    reach = Math.max(reach, distance);
    if (Double.isFinite(reach)) {
      area = area.union(Neighbourhood.inPlan(asker.get()));
    }
  }

  public boolean isEmpty() {
    return asked.isEmpty() && !areForgotten;
  }

  /** Lets go of the questions if they are more than so many. Then they never hold again. */
  public void keepAtMost(long count) {
    if (asked.size() > count) {
      asked = List.of();
      areForgotten = true;
    }
  }

  /** With {@link #reach} around it, this holds all that the questions saw. Its height is 0. */
  public Bounds area() {
    return area;
  }

  public double reach() {
    return reach;
  }

  /** Whether the initial shape at a position would get the same answers among these neighbours. */
  public boolean holdAmong(Neighbourhood neighbourhood, int position) {
    Surroundings now = Surroundings.unprepared(Optional.of(neighbourhood), position);
    return !areForgotten
        && asked.stream().allMatch(question -> question.ask.apply(now).equals(question.answer));
  }
}
