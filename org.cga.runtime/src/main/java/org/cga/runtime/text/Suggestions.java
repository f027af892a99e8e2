package org.cga.runtime.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one probably stands for. */
public final class Suggestions {
  private Suggestions() {}

  /** The nearest candidate, if it is no more than about one slip in three letters away. */
  public static Optional<String> nearest(String name, Collection<String> candidates) {
    int allowed = Math.min(3, name.length() / 3);
    Comparator<String> nearestFirst = Comparator.comparingInt(other -> distance(name, other));
    return candidates.stream()
        .filter(other -> Math.abs(other.length() - name.length()) <= allowed)
        .filter(other -> !other.equals(name) && distance(name, other) <= allowed)
        .min(nearestFirst.thenComparing(Comparator.naturalOrder()));
  }

  /** The tail of a message, {@code "; did you mean 'x'?"}, or nothing. */
  public static String didYouMean(String name, Collection<String> candidates) {
    return nearest(name, candidates).map(near -> "; did you mean '" + near + "'?").orElse("");
  }

  /** The number of letters to add, drop, replace or swap, whatever their case. */
  private static int distance(String first, String second) {
    String from = first.toLowerCase(Locale.ROOT);
    String to = second.toLowerCase(Locale.ROOT);
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int row = 0; row <= from.length(); row++) {
      for (int column = 0; column <= to.length(); column++) {
        if (row == 0 || column == 0) {
          cost[row][column] = row + column;
          continue;
        }
        int replace =
            cost[row - 1][column - 1] + (from.charAt(row - 1) == to.charAt(column - 1) ? 0 : 1);
        int best = Math.min(replace, Math.min(cost[row - 1][column], cost[row][column - 1]) + 1);
        boolean swapped =
            row > 1
                && column > 1
                && from.charAt(row - 1) == to.charAt(column - 2)
                && from.charAt(row - 2) == to.charAt(column - 1);
        cost[row][column] = swapped ? Math.min(best, cost[row - 2][column - 2] + 1) : best;
      }
    }
    return cost[from.length()][to.length()];
  }
}
