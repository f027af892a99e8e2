package org.cga.scene.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.cga.city.centrality.Centralities;
import org.cga.city.centrality.Centrality;
import org.cga.city.centrality.Measure;
import org.cga.city.centrality.Widths;
import org.cga.city.plane.Edge;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.Relief;
import org.cga.scene.Draft;
import org.cga.scene.live.SceneMonitor;
import org.cga.scene.report.PlainTable;

/**
 * How central the streets of all layers are.
 *
 * @param topic one that does not {@link Topic#coloursSurfaces colour surfaces}
 */
public record StreetAnalysis(Topic topic) implements Analysis {
  private static final int SUMMARY_ROWS = 15;
  private static final int PROGRESS_STEPS = 1000;

  /** Lines lie so far above the ground, in metres, and are from 2 to 7 pixels wide. */
  private static final double LIFT = 0.3;

  private static final double THINNEST = 2;
  private static final double THICKENING = 5;

  private static final Scale EVEN =
      Scale.of(Scale.COLD_TO_HOT, "", 0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9);

  /** A few streets carry most trips. */
  private static final Scale STEEP =
      Scale.of(Scale.COLD_TO_HOT, "", 0, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.75);

  private Measure measure() {
    return Measure.valueOf(topic.name());
  }

  @Override
  public Findings of(Plan plan, SceneMonitor monitor) {
    List<Centrality> streets =
        centralitiesOf(plan, monitor).streets().stream()
            .sorted(Comparator.comparingDouble(it -> -it.score(measure())))
            .toList();
    Scale scale = measure() == Measure.BETWEENNESS ? STEEP : EVEN;
    double lowest = plan.ground().isLevel() ? plan.lowest() : Double.NEGATIVE_INFINITY;
    List<Findings.Line> lines = new ArrayList<>();
    // The most central come last, and so lie on top.
    for (int rank = streets.size() - 1; rank >= 0; rank--) {
      double score = streets.get(rank).score(measure());
      for (Edge edge : streets.get(rank).street().edges()) {
        int pieces = plan.ground().isLevel() ? 1 : (int) Math.ceil(edge.length() / Relief.CELL);
        for (int piece = 0; piece < pieces; piece++) {
          lines.add(
              new Findings.Line(
                  above(plan, edge.at(edge.length() * piece / pieces), lowest),
                  above(plan, edge.at(edge.length() * (piece + 1) / pieces), lowest),
                  scale.colourOf(score),
                  THINNEST + THICKENING * score));
        }
      }
    }
    return new Findings(
        List.of(
            topic.title(),
            String.format(
                Locale.ROOT, "of %,d streets, from the least to the greatest", streets.size())),
        scale,
        List.of(),
        lines,
        new PlainTable(
            List.of("Street", "Middle"),
            List.of("Integration", "Local", "Betweenness", "Mean turns", "% of trips", "Length m"),
            streets.stream().map(StreetAnalysis::rowOf).toList()),
        Math.min(SUMMARY_ROWS, streets.size()),
        List.of());
  }

  private static Centralities centralitiesOf(Plan plan, SceneMonitor monitor) {
    Centralities network =
        plan.streets()
            .centralities(
                plan.georeference(),
                done -> {
                  if (monitor.isCancelled()) {
                    throw new CancellationException();
                  }
                  monitor.progress((int) (done * PROGRESS_STEPS), PROGRESS_STEPS);
                });
    if (network.streets().isEmpty()) {
      throw new IllegalArgumentException(
          "there are no streets: no layer is a district, or has centre lines for its street edges");
    }
    return network;
  }

  private static Vec3 above(Plan plan, Vec2 place, double lowest) {
    Vec3 point = plan.ground().at(place);
    return point.with(Axis.Y, Math.max(lowest, point.y()) + LIFT);
  }

  private static PlainTable.Row rowOf(Centrality it) {
    Vec2 middle = it.street().middle();
    return new PlainTable.Row(
        List.of(it.street().name(), "at " + Math.round(middle.x()) + "," + Math.round(middle.y())),
        List.of(
            it.score(Measure.INTEGRATION),
            it.score(Measure.LOCAL_INTEGRATION),
            it.score(Measure.BETWEENNESS),
            it.meanTurns(),
            100 * it.shareOfTrips(),
            it.street().length()));
  }

  /**
   * One of the plan's districts with widths that follow this measure, in metres. It is quick once
   * the plan's findings are there.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public Draft widened(Draft district, Plan plan, double least, double greatest) {
    Widths widths = new Widths(measure(), least, greatest);
    return district.with(
        widths.applyTo(district.drawing(), centralitiesOf(plan, SceneMonitor.NONE)));
  }
}
