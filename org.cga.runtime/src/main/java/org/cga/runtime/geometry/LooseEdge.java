package org.cga.runtime.geometry;

import java.util.function.UnaryOperator;

/** An edge that belongs to no face. Its tags are those of its start corner. */
public record LooseEdge(Corner start, Corner end) {
  public LooseEdge mapCorners(UnaryOperator<Corner> change) {
    return new LooseEdge(change.apply(start), change.apply(end));
  }
}
