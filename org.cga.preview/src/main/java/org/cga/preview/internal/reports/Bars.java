package org.cga.preview.internal.reports;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cga.scene.report.Figure;
import org.cga.scene.report.ReportTable;

/** What a chart shows: for each category, a bar for each scenario. */
public record Bars(String title, List<String> scenarios, Map<String, Figure.Values> categories) {
  private static final int MOST_CATEGORIES = 16;

  /** A figure by its groups, or else beside its kin, as {@code Use.Shop} is to {@code Use.Flat}. */
  static Bars of(ReportTable table, Figure figure) {
    if (table.groupBy().isPresent()) {
      return largest(figure.name() + " by " + table.groupBy().get(), table, figure.groups());
    }
    String family = familyOf(figure);
    Map<String, Figure.Values> kin = new LinkedHashMap<>();
    for (Figure other : table.figures()) {
      if (other.kind() == figure.kind() && familyOf(other).equals(family)) {
        kin.put(other.name(), other.total());
      }
    }
    if (kin.size() == 1) {
      return largest(figure.name(), table, kin);
    }
    Map<String, Figure.Values> named = new LinkedHashMap<>();
    kin.forEach(
        (name, total) ->
            named.put(
                name.equals(family) ? name : name.substring(family.length() + 1).strip(), total));
    return largest(family, table, named);
  }

  /** One bar alone tells nothing. */
  boolean isWorthDrawing() {
    return categories.size() * scenarios.size() > 1;
  }

  private static String familyOf(Figure figure) {
    int end =
        switch (figure.kind()) {
          case RATIO -> -1;
          case SUM -> figure.name().lastIndexOf('.');
          case COUNT -> figure.name().indexOf(": ");
        };
    return end > 0 ? figure.name().substring(0, end) : figure.name();
  }

  private static Bars largest(String title, ReportTable table, Map<String, Figure.Values> all) {
    Set<String> kept =
        all.keySet().stream()
            .sorted(Comparator.comparingDouble(name -> -magnitude(all.get(name))))
            .limit(MOST_CATEGORIES)
            .collect(Collectors.toSet());
    Map<String, Figure.Values> categories = new LinkedHashMap<>(all);
    categories.keySet().retainAll(kept);
    String part = " (the largest %d of %,d)".formatted(kept.size(), all.size());
    return new Bars(kept.size() < all.size() ? title + part : title, table.scenarios(), categories);
  }

  private static double magnitude(Figure.Values values) {
    return values.byScenario().stream()
        .filter(Double::isFinite)
        .mapToDouble(Math::abs)
        .max()
        .orElse(0);
  }
}
