package org.cga.scene.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cga.scene.document.ReportChoices;
import org.cga.scene.live.DerivedShape;

/** Works out the figures of one table. */
final class Tabulation {
  /** A key with more texts than this holds names rather than kinds, and is only counted. */
  private static final int MOST_TEXTS = 24;

  /** Each list has a tally for each scenario. */
  private final List<Tally> total;

  private final Map<String, List<Tally>> groups = new LinkedHashMap<>();

  Tabulation(List<Selection> selections, Optional<String> groupBy) {
    total = tallies(selections.size());
    Optional<Grouping> grouping =
        groupBy.map(by -> new Grouping(by, selections.stream().map(Selection::result).toList()));
    Map<String, List<Tally>> found = new HashMap<>();
    for (int scenario = 0; scenario < selections.size(); scenario++) {
      for (DerivedShape shape : selections.get(scenario).shapes()) {
        total.get(scenario).add(shape.model());
        if (grouping.isPresent()) {
          found
              .computeIfAbsent(grouping.get().groupOf(shape), name -> tallies(selections.size()))
              .get(scenario)
              .add(shape.model());
        }
      }
    }
    grouping.ifPresent(
        it ->
            found.keySet().stream()
                .sorted(it.order())
                .forEach(name -> groups.put(name, found.get(name))));
  }

  private static List<Tally> tallies(int count) {
    return Stream.generate(Tally::new).limit(count).toList();
  }

  /** The ratios, and then the reports by their keys. */
  List<Figure> figures(Map<String, ReportChoices.Ratio> ratios) {
    List<Figure> figures = new ArrayList<>();
    ratios.forEach((name, ratio) -> figures.add(ratio(name, ratio)));
    Map<String, Set<String>> textsByKey = new TreeMap<>();
    for (Tally tally : total) {
      tally
          .reports()
          .forEach(
              (key, report) ->
                  textsByKey
                      .computeIfAbsent(key, any -> new TreeSet<>())
                      .addAll(report.texts().keySet()));
    }
    textsByKey.forEach(
        (key, texts) -> {
          if (total.stream().anyMatch(tally -> tally.valueOf(key).isPresent())) {
            figures.add(additive(key, Figure.Kind.SUM, tally -> tally.valueOf(key)));
          }
          if (texts.size() > MOST_TEXTS) {
            String count = key + ReportTable.COUNT;
            figures.add(additive(count, Figure.Kind.COUNT, tally -> tally.valueOf(count)));
            return;
          }
          for (String text : texts) {
            figures.add(
                additive(Figure.nameOf(key, text), Figure.Kind.COUNT, it -> it.countOf(key, text)));
          }
        });
    return figures;
  }

  /** Where nothing was reported, the value is 0. */
  private Figure additive(String name, Figure.Kind kind, Function<Tally, Optional<Double>> value) {
    return figure(name, kind, it -> value.apply(it).isPresent(), it -> value.apply(it).orElse(0.0));
  }

  private Figure ratio(String name, ReportChoices.Ratio ratio) {
    return figure(
        name,
        Figure.Kind.RATIO,
        tally -> tally.valueOf(ratio.divisor()).isPresent(),
        tally ->
            tally.valueOf(ratio.dividend()).orElse(0.0)
                / tally.valueOf(ratio.divisor()).orElse(0.0));
  }

  private Figure figure(
      String name, Figure.Kind kind, Predicate<Tally> has, ToDoubleFunction<Tally> value) {
    Function<List<Tally>, Figure.Values> values =
        tallies -> new Figure.Values(tallies.stream().map(value::applyAsDouble).toList());
    Map<String, Figure.Values> byGroup = new LinkedHashMap<>();
    groups.forEach(
        (group, tallies) -> {
          if (tallies.stream().anyMatch(has)) {
            byGroup.put(group, values.apply(tallies));
          }
        });
    return new Figure(name, kind, values.apply(total), Collections.unmodifiableMap(byGroup));
  }
}
