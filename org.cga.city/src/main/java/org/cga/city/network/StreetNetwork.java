package org.cga.city.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * Turns centre lines, drawn in any way, into streets that meet only at their ends. A street ends at
 * a junction, at a change of width, and at a bend too sharp for its lanes to follow.
 */
public final class StreetNetwork {
  /** Lines that come this near each other meet, in metres. */
  private static final double SNAP = 0.5;

  /** Smaller wiggles of a line are straightened, in metres. */
  private static final double WIGGLE = 0.3;

  /** The same for a roundabout, whose wiggles are its curve. */
  private static final double RING_WIGGLE = 0.02;

  /** In degrees. */
  static final double SHARPEST_BEND = 35;

  /** The share of an edge that the mitre at one of its ends may take. */
  private static final double MITRE_SHARE = 0.4;

  /** For each point, its neighbours and the street that leads to each. */
  private final Map<Vec2, Map<Vec2, CrossSection>> links = new LinkedHashMap<>();

  private final Set<Edge> walked = new HashSet<>();

  private final Set<Edge> drawn = new HashSet<>();

  /** An edge that meets others only at its ends, and the line that it is from. */
  record Piece(Edge edge, CentreLine line) {}

  private StreetNetwork() {}

  /** Of two lines that lie on each other, the wider counts. A street runs as it was drawn. */
  public static List<CentreLine> of(List<CentreLine> lines) {
    StreetNetwork network = new StreetNetwork();
    noded(lines).forEach(piece -> network.link(piece.edge, piece.line.profile()));
    return network.chains().stream()
        .map(StreetNetwork::straightened)
        .flatMap(chain -> betweenSharpBends(chain).stream())
        .toList();
  }

  static List<Piece> noded(List<CentreLine> lines) {
    List<SegmentString> strings = new ArrayList<>();
    // Of two points that snap together the first stays, and a map's order must not decide which.
    Comparator<CentreLine> byPlace =
        Comparator.<CentreLine, Vec2>comparing(line -> line.points().get(0), Shapes2d.EASTWARD)
            .thenComparing(line -> line.points().get(line.points().size() - 1), Shapes2d.EASTWARD);
    for (CentreLine line : lines.stream().sorted(byPlace).toList()) {
      Coordinate[] points =
          line.points().stream().map(JtsPolygons::toJts).toArray(Coordinate[]::new);
      strings.add(new NodedSegmentString(points, line));
    }
    SnappingNoder noder = new SnappingNoder(SNAP);
    noder.computeNodes(strings);
    Collection<?> parts = noder.getNodedSubstrings();
    List<Piece> pieces = new ArrayList<>();
    for (SegmentString part : parts.stream().map(SegmentString.class::cast).toList()) {
      List<Vec2> points = Stream.of(part.getCoordinates()).map(JtsPolygons::fromJts).toList();
      for (int point = 1; point < points.size(); point++) {
        Edge edge = new Edge(points.get(point - 1), points.get(point));
        if (edge.length() > 0) {
          pieces.add(new Piece(edge, (CentreLine) part.getData()));
        }
      }
    }
    return pieces;
  }

  private void link(Edge edge, CrossSection profile) {
    BinaryOperator<CrossSection> wider =
        BinaryOperator.maxBy(Comparator.comparingDouble(CrossSection::width));
    drawn.add(edge);
    for (Edge way : List.of(edge, edge.reversed())) {
      links
          .computeIfAbsent(way.start(), point -> new LinkedHashMap<>())
          .merge(way.end(), profile, wider);
    }
  }

  private List<CentreLine> chains() {
    List<CentreLine> chains = new ArrayList<>();
    // What is left after the chains between junctions are rings without any.
    List<Vec2> starts =
        links.keySet().stream().sorted(Comparator.comparing(this::isPassedThrough)).toList();
    for (Vec2 start : starts) {
      for (Vec2 next : links.get(start).keySet()) {
        if (!walked.contains(new Edge(start, next))) {
          chains.add(walk(start, next));
        }
      }
    }
    return chains;
  }

  private boolean isPassedThrough(Vec2 point) {
    List<CrossSection> arms = List.copyOf(links.get(point).values());
    return arms.size() == 2
        && arms.get(0).width() == arms.get(1).width()
        && arms.get(0).lanes() == arms.get(1).lanes()
        && arms.get(0).sidewalk().equals(arms.get(1).sidewalk())
        && arms.get(0).isRoundabout() == arms.get(1).isRoundabout();
  }

  private CentreLine walk(Vec2 start, Vec2 second) {
    List<Vec2> points = new ArrayList<>(List.of(start));
    Edge step = new Edge(start, second);
    while (true) {
      points.add(step.end());
      walked.add(step);
      walked.add(step.reversed());
      if (step.end().equals(start) || !isPassedThrough(step.end())) {
        return asDrawn(points);
      }
      List<Vec2> ways = new ArrayList<>(links.get(step.end()).keySet());
      ways.remove(step.start());
      step = new Edge(step.end(), ways.get(0));
    }
  }

  /** It runs as its longest edge was drawn and has its name, from whichever end it was walked. */
  private CentreLine asDrawn(List<Vec2> points) {
    List<Edge> edges =
        IntStream.range(1, points.size())
            .mapToObj(end -> new Edge(points.get(end - 1), points.get(end)))
            .toList();
    Edge longest = Edge.longestOf(edges);
    if (!drawn.contains(longest)) {
      Collections.reverse(points);
    }
    return new CentreLine(points, links.get(longest.start()).get(longest.end()));
  }

  private static CentreLine straightened(CentreLine line) {
    double wiggle = line.profile().isRoundabout() ? RING_WIGGLE : WIGGLE;
    List<Vec2> points =
        Shapes2d.pointsOf(DouglasPeuckerSimplifier.simplify(Shapes2d.line(line.points()), wiggle));
    return new CentreLine(points, line.profile());
  }

  private static List<CentreLine> betweenSharpBends(CentreLine line) {
    List<CentreLine> streets = new ArrayList<>();
    List<Edge> edges = line.edges();
    int first = 0;
    for (int point = 1; point <= edges.size(); point++) {
      if (point == edges.size()
          || isSharp(edges.get(point - 1), edges.get(point), line.profile())) {
        if (edges.get(first).length() > 0) {
          streets.add(new CentreLine(line.points().subList(first, point + 1), line.profile()));
        }
        first = point;
      }
    }
    return streets;
  }

  private static boolean isSharp(Edge before, Edge after, CrossSection profile) {
    double turn = Shapes2d.turn(before.direction(), after.direction());
    double room = MITRE_SHARE * Math.min(before.length(), after.length());
    return Math.abs(turn) > SHARPEST_BEND
        || profile.halfWidth() * Shapes2d.mitreReach(turn) >= room;
  }
}
