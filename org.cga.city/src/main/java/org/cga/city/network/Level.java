package org.cga.city.network;

import java.util.List;

/**
 * How high a centre line lies, which matters only where it meets others.
 *
 * @param layer 0 on the ground, more on a bridge and less in a cutting
 * @param heights in metres, one for each point; empty if the line has none
 */
public record Level(int layer, List<Double> heights) {
  public static final Level GROUND = new Level(0, List.of());

  /** Streets whose heights differ by less meet, in metres. */
  public static final double LEAST_CLEARANCE = 2.5;

  public Level {
    heights = heights.stream().allMatch(height -> height == 0) ? List.of() : List.copyOf(heights);
  }
}
