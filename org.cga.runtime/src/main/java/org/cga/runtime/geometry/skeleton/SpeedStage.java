package org.cga.runtime.geometry.skeleton;

import java.util.function.IntToDoubleFunction;

/**
 * A span of time in which each edge of an outline moves at a constant speed. It begins where the
 * stage before it ends, or at time zero.
 *
 * @param until when the stage ends; infinite to go on until nothing is left
 * @param speedOfEdge by the edge's number, its distance per unit of time; zero makes it a wall
 */
public record SpeedStage(double until, IntToDoubleFunction speedOfEdge) {
  /** All edges move at speed one, so that time is distance. */
  public static SpeedStage uniform(double until) {
    return new SpeedStage(until, edge -> 1);
  }
}
