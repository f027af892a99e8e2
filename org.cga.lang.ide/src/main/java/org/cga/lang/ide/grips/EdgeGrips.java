package org.cga.lang.ide.grips;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.debug.Step;
import org.cga.runtime.program.BlockContent;
import org.cga.runtime.program.Term;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.FloatArray;

/** The distances of {@code offset} and {@code setback}. */
final class EdgeGrips {
  /** An edge with a strip has about all of its length in it; one beside a strip has less. */
  private static final double WHOLE = 0.99;

  /** Edges that are further from the selected shape than so many others get no grips. */
  private static final int MOST_EDGES = 8;

  private final Making making;
  private final List<Side> sides;

  private EdgeGrips(Making making) {
    this.making = making;
    sides = Side.allOf(making.step().before());
  }

  static List<Grip.Draft> ofOffset(Making making) {
    EdgeGrips grips = new EdgeGrips(making);
    return grips.drafts(grips.nearestFirst(), -1);
  }

  static List<Grip.Draft> ofSetback(Making making) {
    EdgeGrips grips = new EdgeGrips(making);
    return Making.numbersOf(making.step()).get(0).value().orElseThrow()
            instanceof FloatArray distances
        ? grips.nearestFirst().stream()
            .filter(edge -> edge < distances.size())
            .limit(MOST_EDGES)
            .map(grips::ownDistance)
            .toList()
        : grips.drafts(grips.withStrips(), 1);
  }

  private List<Integer> nearestFirst() {
    return IntStream.range(0, sides.size())
        .filter(edge -> sides.get(edge).inwards().length() > 0)
        .boxed()
        .sorted(
            Comparator.comparingDouble(edge -> sides.get(edge).middle().distanceTo(making.near())))
        .toList();
  }

  /** Those that are covered best, which leaves all if there is no strip. */
  private List<Integer> withStrips() {
    List<SourceSpan> remainders =
        ((BlockContent.Branches) making.use().block().orElseThrow())
            .children().stream()
                .filter(branch -> branch.selector().equals(new Term.Selector("remainder")))
                .map(branch -> branch.action().span())
                .toList();
    List<ShapeNode> parts = making.step().parts();
    List<Side> rims =
        IntStream.range(0, parts.size())
            .filter(part -> !remainders.contains(making.step().partBodies().get(part)))
            .mapToObj(part -> Side.allOf(parts.get(part)))
            .flatMap(List::stream)
            .toList();
    Map<Integer, Double> shares = new HashMap<>();
    for (int edge : nearestFirst()) {
      Side side = sides.get(edge);
      shares.put(edge, rims.stream().mapToDouble(side::overlap).sum() / side.length());
    }
    double best = shares.values().stream().max(Comparator.naturalOrder()).orElse(0.0);
    return nearestFirst().stream()
        .filter(edge -> shares.get(edge) >= WHOLE * Math.min(1, best))
        .toList();
  }

  /** One distance for all edges. The sense is 1 if it counts inwards. */
  private List<Grip.Draft> drafts(List<Integer> edges, int sense) {
    return edges.stream()
        .limit(MOST_EDGES)
        .map(
            edge ->
                new Grip.Draft(
                    "distance",
                    !edge.equals(edges.get(0)),
                    making.argument(0),
                    making.gauge(
                        step -> track(step, edge, sense * Making.numberOf(step, 0), sense > 0))))
        .toList();
  }

  private Grip.Draft ownDistance(int edge) {
    return new Grip.Draft(
        "distance " + (edge + 1),
        false,
        making.argument(0, OptionalInt.of(edge)),
        making.gauge(
            step ->
                Making.numbersOf(step)
                    .get(0)
                    .value()
                    .map(FloatArray.class::cast)
                    .filter(distances -> edge < distances.size())
                    .flatMap(distances -> track(step, edge, distances.get(edge), true))));
  }

  /** An offset that would leave nothing does nothing, and a setback cannot grow its face. */
  private static Optional<Track> track(Step step, int edge, double inwards, boolean isSetback) {
    List<Side> now = Side.allOf(step.before());
    boolean works = isSetback ? inwards >= 0 : inwards == 0 || step.changesShape();
    return edge < now.size() && works
        ? Optional.of(now.get(edge).inside(inwards))
        : Optional.empty();
  }
}
