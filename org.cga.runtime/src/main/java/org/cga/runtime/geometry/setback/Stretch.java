package org.cga.runtime.geometry.setback;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.partition.FlatFace;
import org.cga.runtime.geometry.planar.Segment;

/** A straight piece of a face's border with one depth, which is zero where it stays in place. */
record Stretch(Segment line, int edge, double depth, int part) {
  /** The border of a face, ring by ring. Stretches too short to have a direction are left out. */
  static List<List<Stretch>> ringsOf(FlatFace face, List<Frontage> frontages) {
    Map<Integer, List<Frontage>> byEdge =
        frontages.stream()
            .sorted(Comparator.comparingDouble(Frontage::from))
            .collect(Collectors.groupingBy(Frontage::edge));
    List<List<Stretch>> rings = new ArrayList<>();
    int edge = 0;
    for (List<Vec2> points : face.polygon().rings()) {
      List<Stretch> ring = new ArrayList<>();
      for (int end = edge + points.size(); edge < end; edge++) {
        ring.addAll(ofEdge(face, edge, byEdge.getOrDefault(edge, List.of())));
      }
      ring.removeIf(stretch -> stretch.line.length() <= face.nearness());
      rings.add(closed(ring));
    }
    return rings;
  }

  private static List<Stretch> ofEdge(FlatFace face, int edge, List<Frontage> frontages) {
    Segment line = face.edges().get(edge);
    List<Stretch> stretches = new ArrayList<>();
    Vec2 reached = line.start();
    for (Frontage frontage : frontages) {
      Segment base = new Segment(line.pointAt(frontage.from()), line.pointAt(frontage.to()));
      // A deeper strip could hold no more of the face.
      double depth = Math.min(frontage.depth(), 2 * face.size());
      stretches.add(new Stretch(new Segment(reached, base.start()), edge, 0, 0));
      stretches.add(new Stretch(base, edge, depth, frontage.part()));
      reached = base.end();
    }
    stretches.add(new Stretch(new Segment(reached, line.end()), edge, 0, 0));
    return stretches;
  }

  /** Lets each stretch end where the next begins. */
  private static List<Stretch> closed(List<Stretch> ring) {
    List<Stretch> closed = new ArrayList<>();
    for (int index = 0; index < ring.size(); index++) {
      Stretch stretch = ring.get(index);
      Vec2 end = ring.get((index + 1) % ring.size()).line.start();
      Segment line = new Segment(stretch.line.start(), end);
      closed.add(new Stretch(line, stretch.edge, stretch.depth, stretch.part));
    }
    return closed.size() < 3 ? List.of() : closed;
  }
}
