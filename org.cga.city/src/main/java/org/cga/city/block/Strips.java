package org.cga.city.block;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cga.city.plane.Edge;
import org.cga.city.plane.LineRange;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.skeleton.Skeleton;
import org.cga.runtime.geometry.skeleton.SpeedStage;
import org.cga.runtime.geometry.skeleton.StraightSkeleton;
import org.locationtech.jts.geom.Polygon;

/**
 * Slices the strip that a block's edges sweep in its straight skeleton. Cuts stand square on the
 * street, and only where they reach the strip's back: so each corner stays in one piece, and no lot
 * gets the skeleton's diagonal as a side.
 */
final class Strips {
  /** A side of a skeleton face is its back if it is less steep than this, seen from the street. */
  private static final double STEEPEST_BACK = 0.45;

  /** A cut keeps this far from the corners of a face, in metres. */
  private static final double CLEARANCE = 0.5;

  /** How far a cut may stray at full irregularity, as a share of a lot's width. */
  private static final double STRAY = 0.4;

  /** A slice may get this much narrower than a new one, for the rounding of its cuts. */
  private static final double SLACK = 0.995;

  /** Where an edge can be cut, as distances along its ring, and how deep the strip is there. */
  private record Opening(int edge, LineRange span, double depth) {}

  private final Division division;
  private final LotSettings settings;
  private final List<List<Vec2>> rings;
  private final List<Edge> edges;
  private final Skeleton skeleton;

  /** For each edge, the distance to its start along the rings. */
  private final double[] stations;

  private final Map<Integer, List<Skeleton.Face>> facesByEdge;

  /** With an infinite depth, the strip fills the block. */
  Strips(Division division, double depth) {
    this.division = division;
    settings = division.settings();
    rings = Shapes2d.ringsOf(division.block().land());
    edges = Edge.ofRings(rings);

    skeleton = StraightSkeleton.inward(rings, List.of(SpeedStage.uniform(depth)));
    facesByEdge = skeleton.faces().stream().collect(Collectors.groupingBy(Skeleton.Face::edge));
    stations = new double[edges.size() + 1];
    for (int edge = 0; edge < edges.size(); edge++) {
      stations[edge + 1] = stations[edge] + edges.get(edge).length();
    }
  }

  /** What the strip leaves in the middle. */
  List<Polygon> courtyards() {
    return skeleton.front().stream()
        .map(
            region ->
                region.rings().stream()
                    .map(ring -> ring.stream().map(side -> side.start().position()).toList())
                    .toList())
        .flatMap(outline -> Shapes2d.mended(outline).stream())
        .toList();
  }

  List<Polygon> slices() {
    List<Polygon> slices = new ArrayList<>();
    int first = 0;
    for (List<Vec2> ring : rings) {
      cellsBetweenCuts(first, first + ring.size()).forEach(cells -> slices.addAll(joined(cells)));
      first += ring.size();
    }
    return slices;
  }

  /** The pieces of faces around one ring, in a list for each slice. */
  private List<List<Polygon>> cellsBetweenCuts(int firstEdge, int endEdge) {
    NavigableSet<Double> cuts =
        cutsIn(
            IntStream.range(firstEdge, endEdge)
                .boxed()
                .flatMap(edge -> openingsOf(edge).stream())
                .toList());
    List<List<Polygon>> slices = new ArrayList<>();
    slices.add(new ArrayList<>());
    for (int number = firstEdge; number < endEdge; number++) {
      Edge edge = edges.get(number);
      List<Polygon> rest = new ArrayList<>();
      for (Skeleton.Face face : facesByEdge.getOrDefault(number, List.of())) {
        rest.addAll(Shapes2d.mended(face.rings().stream().map(Strips::positionsOf).toList()));
      }
      for (double cut : cuts.subSet(stations[number], stations[number + 1])) {
        List<Polygon> beyond = new ArrayList<>();
        for (Polygon part : rest) {
          List<List<Polygon>> sides =
              Shapes2d.cut(part, edge.at(cut - stations[number]), edge.direction().turnedLeft());
          slices.get(slices.size() - 1).addAll(sides.get(0));
          beyond.addAll(sides.get(1));
        }
        slices.add(new ArrayList<>());
        rest = beyond;
      }
      slices.get(slices.size() - 1).addAll(rest);
    }
    if (slices.size() > 1) {
      slices.get(0).addAll(0, slices.remove(slices.size() - 1));
    }
    return slices;
  }

  private static List<Vec2> positionsOf(List<Skeleton.Node> ring) {
    return ring.stream().map(Skeleton.Node::position).toList();
  }

  private List<Opening> openingsOf(int number) {
    Edge edge = edges.get(number);
    List<Opening> openings = new ArrayList<>();
    for (Skeleton.Face face : facesByEdge.getOrDefault(number, List.of())) {
      for (Edge side : Edge.around(positionsOf(face.boundary()))) {
        // The back runs against the street.
        Vec2 near = edge.measure(side.end());
        Vec2 far = edge.measure(side.start());
        double from = Math.max(0, near.x()) + CLEARANCE;
        double to = Math.min(edge.length(), far.x()) - CLEARANCE;
        if (from < to && Math.abs(far.y() - near.y()) < STEEPEST_BACK * (far.x() - near.x())) {
          openings.add(
              new Opening(
                  number,
                  new LineRange(stations[number] + from, stations[number] + to),
                  (near.y() + far.y()) / 2));
        }
      }
    }
    return openings;
  }

  /** Openings that nearly adjoin make a row, which is cut at its ends and evenly in between. */
  private NavigableSet<Double> cutsIn(List<Opening> openings) {
    NavigableSet<Double> cuts = new TreeSet<>();
    for (LineRange row :
        LineRange.merged(openings.stream().map(Opening::span).toList(), settings.minWidth())) {
      List<Opening> within =
          openings.stream()
              .filter(it -> it.span.from() >= row.from() && it.span.to() <= row.to())
              .toList();
      double depth =
          within.stream().mapToDouble(it -> it.depth * it.span.length()).sum()
              / within.stream().mapToDouble(it -> it.span.length()).sum();
      double narrowest = Math.max(settings.minWidth(), settings.minArea() / depth);
      double wanted = Math.max(narrowest, (settings.minArea() + settings.maxArea()) / 2 / depth);
      int count =
          (int)
              Math.min(
                  Math.max(1, Math.rint(row.length() / wanted)),
                  Math.floor(row.length() / narrowest));
      if (count == 0) {
        cuts.add(nearestIn(within, row.from() + row.length() / 2));
        continue;
      }
      double width = row.length() / count;
      double stray = Math.min(STRAY * width, (width - narrowest) / 2);
      cuts.add(nearestIn(within, row.from()));
      if (!cutsAsBefore(row, within, new LineRange(SLACK * narrowest, 2 * wanted), cuts)) {
        for (int cut = 1; cut < count; cut++) {
          double station = nearestIn(within, row.from() + cut * width + stray * division.jitter());
          cuts.add(station);
          division.note(cutAt(station, within));
        }
      }
      cuts.add(nearestIn(within, row.from() + count * width));
    }
    return cuts;
  }

  /** Adds the earlier cuts of a row, if it has any and they leave only slices of some widths. */
  private boolean cutsAsBefore(
      LineRange row, List<Opening> openings, LineRange widths, NavigableSet<Double> cuts) {
    NavigableMap<Double, Cut> earlier = new TreeMap<>();
    for (Cut cut : division.earlierCuts()) {
      for (Opening opening : cut.direction().isEmpty() ? openings : List.<Opening>of()) {
        Vec2 fromStreet = edges.get(opening.edge).measure(cut.place());
        double station = stations[opening.edge] + fromStreet.x();
        if (Math.abs(opening.span.clamp(station) - station) <= 2 * CLEARANCE
            && fromStreet.y() > 0
            && fromStreet.y() < opening.depth
            && !earlier.containsValue(cut)) {
          earlier.put(opening.span.clamp(station), cut);
        }
      }
    }
    List<Double> ends = new ArrayList<>(List.of(row.from(), row.to()));
    ends.addAll(1, earlier.keySet());
    boolean fit =
        !earlier.isEmpty()
            && IntStream.range(1, ends.size())
                .mapToDouble(end -> ends.get(end) - ends.get(end - 1))
                .allMatch(width -> widths.clamp(width) == width);
    if (fit) {
      cuts.addAll(earlier.keySet());
      earlier.values().forEach(cut -> division.note(cut, cut));
    }
    return fit;
  }

  private Cut cutAt(double station, List<Opening> openings) {
    Opening opening =
        openings.stream().filter(it -> it.span.clamp(station) == station).findFirst().orElseThrow();
    Edge edge = edges.get(opening.edge);
    Vec2 inward = edge.direction().turnedLeft().times(opening.depth / 2);
    return new Cut(edge.at(station - stations[opening.edge]).plus(inward), OptionalDouble.empty());
  }

  private static double nearestIn(List<Opening> openings, double station) {
    return openings.stream()
        .map(opening -> opening.span.clamp(station))
        .min(Comparator.comparingDouble(place -> Math.abs(place - station)))
        .orElseThrow();
  }

  /** Each cell adjoins the one before it, so nearly always this gives one polygon. */
  private static List<Polygon> joined(List<Polygon> cells) {
    List<Polygon> joined = new ArrayList<>();
    for (Polygon cell : cells) {
      Optional<Polygon> grown =
          joined.isEmpty()
              ? Optional.empty()
              : Shapes2d.joined(joined.get(joined.size() - 1), cell);
      grown.ifPresentOrElse(
          polygon -> joined.set(joined.size() - 1, polygon), () -> joined.add(cell));
    }
    return joined;
  }
}
