package org.cga.scene.report;

import java.util.List;
import java.util.Map;

/**
 * One quantity of a {@link ReportTable}.
 *
 * @param groups its values in the groups that have it, in their order
 */
public record Figure(String name, Kind kind, Values total, Map<String, Values> groups) {
  /** The name of the figure that counts a text under a key. */
  public static String nameOf(String key, String text) {
    return key + ": " + text;
  }

  /** How a figure comes about. */
  public enum Kind {
    /** One sum divided by another. */
    RATIO,
    /** The sum of the numbers that were reported under a key. */
    SUM,
    /** How often a text was reported under a key. */
    COUNT
  }

  /** A value for each scenario of the table. A ratio is not finite where its divisor is 0. */
  public record Values(List<Double> byScenario) {
    public double first() {
      return byScenario.get(0);
    }

    /** The last scenario's value less the first's. */
    public double difference() {
      return byScenario.get(byScenario.size() - 1) - first();
    }

    /** The difference in per cent of the first value; not finite if that is 0. */
    public double change() {
      return 100 * difference() / Math.abs(first());
    }
  }
}
