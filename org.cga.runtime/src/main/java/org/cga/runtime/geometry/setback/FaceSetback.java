package org.cga.runtime.geometry.setback;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.partition.FacePiece;
import org.cga.runtime.geometry.partition.FlatFace;
import org.cga.runtime.geometry.partition.Subdivision;
import org.cga.runtime.geometry.planar.PlaneIndex;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.planar.Segment;
import org.cga.runtime.supervision.Supervisor;

/**
 * A face divided into the strips along its edges and what remains. The strips of one part are
 * joined. A strip reaches only as far as it hangs together: it does not jump a gap to another wing.
 * {@link Flank} says how strips end, and {@link SetbackEdges} how the edges of pieces are tagged.
 */
final class FaceSetback {
  private static final int REMAINDER = Integer.MAX_VALUE;

  /** The tolerance is at most this share of a depth, so that no strip is taken for a sliver. */
  private static final double TOLERANCE_PER_DEPTH = 0.01;

  private final FlatFace face;
  private final List<Strip> strips = new ArrayList<>();
  private final List<Subdivision.Region> regions;

  /** Frontages must not overlap. Those without a positive depth stay in place. */
  public FaceSetback(FlatFace whole, List<Frontage> frontages) {
    List<Frontage> moving =
        frontages.stream()
            .filter(frontage -> frontage.depth() > Tolerances.NEGLIGIBLE_SHARE * whole.size())
            .toList();
    double leastDepth = moving.stream().mapToDouble(Frontage::depth).min().orElse(whole.size());
    face = whole.withToleranceAtMost(TOLERANCE_PER_DEPTH * leastDepth);
    if (!face.hasArea()) {
      regions = List.of();
      return;
    }
    for (List<Stretch> ring : Stretch.ringsOf(face, moving)) {
      for (int index = 0; index < ring.size(); index++) {
        if (ring.get(index).depth() > 0) {
          strips.add(new Strip(ring, index));
        }
      }
    }
    regions = divide();
  }

  /** The pieces of a part. Each starts with an edge that was set back, if its outline has one. */
  public List<FacePiece> piecesOf(int part) {
    List<Strip> own = strips.stream().filter(strip -> strip.base().part() == part).toList();
    SetbackEdges edges = SetbackEdges.ofStrips(face, own);
    double afterAllFronts = face.edges().size() + 2 * face.size();
    return FacePiece.ordered(
        piecesOf(part, edges),
        edge -> face.orderAlongEdges(edge) + (edges.isFront(edge) ? 0 : afterAllFronts));
  }

  /** What no strip takes. Each piece starts with its edge that is nearest to the face's first. */
  public List<FacePiece> remainder() {
    return FacePiece.ordered(
        piecesOf(REMAINDER, SetbackEdges.ofRemainder(face, strips)), face::distanceFromFirstEdge);
  }

  public double remainderArea() {
    return polygonsOf(REMAINDER).mapToDouble(Polygon::area).sum();
  }

  private List<FacePiece> piecesOf(int label, SetbackEdges edges) {
    return polygonsOf(label).flatMap(polygon -> edges.pieceOf(polygon).stream()).toList();
  }

  private Stream<Polygon> polygonsOf(int label) {
    return regions.stream()
        .filter(region -> region.label() == label)
        .map(Subdivision.Region::polygon);
  }

  private List<Subdivision.Region> divide() {
    Subdivision subdivision =
        Subdivision.of(face, strips.stream().flatMap(strip -> strip.cuts().stream()).toList());
    List<Vec2> samples = subdivision.cells().stream().map(Subdivision::pointInside).toList();
    int[][] neighbours = new int[samples.size()][];
    Arrays.setAll(neighbours, subdivision::neighboursOf);
    int[] labels = new int[samples.size()];
    Arrays.fill(labels, REMAINDER);
    PlaneIndex<Vec2> sampleIndex = new PlaneIndex<>(samples, List::of);
    for (Strip strip : strips) {
      Set<Integer> unclaimed = new HashSet<>();
      Deque<Integer> reached = new ArrayDeque<>();
      for (int cell : sampleIndex.near(strip.corners(), 2 * face.nearness())) {
        if (strip.contains(samples.get(cell), face.nearness())) {
          unclaimed.add(cell);
          if (touches(subdivision.cells().get(cell), strip.base().line())) {
            reached.add(cell);
          }
        }
      }
      while (!reached.isEmpty()) {
        Supervisor.checkIn();
        int cell = reached.remove();
        if (unclaimed.remove(cell)) {
          labels[cell] = Math.min(labels[cell], strip.base().part());
          Arrays.stream(neighbours[cell]).forEach(reached::add);
        }
      }
    }
    return subdivision.regions(labels);
  }

  private boolean touches(Polygon cell, Segment line) {
    return cell.rings().stream()
        .flatMap(List::stream)
        .anyMatch(point -> line.distanceTo(point) <= face.nearness());
  }
}
