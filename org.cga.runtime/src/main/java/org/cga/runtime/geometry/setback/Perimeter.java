package org.cga.runtime.geometry.setback;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.partition.FlatFace;
import org.cga.runtime.geometry.planar.Segment;

/** Some face edges of a mesh laid end to end, as a closed way along which lengths are measured. */
public final class Perimeter {
  private record Link(int edge, double start, double length) {}

  private final List<Link> links = new ArrayList<>();
  private double length;

  /**
   * Edges are numbered through all faces. The way begins at {@code firstEdge}, which wraps, and
   * skips those that are not selected.
   */
  public Perimeter(Mesh mesh, int firstEdge, IntPredicate isSelected) {
    List<Segment> edges = new ArrayList<>();
    mesh.faces().forEach(face -> edges.addAll(FlatFace.of(mesh, face).edges()));
    for (int step = 0; step < edges.size(); step++) {
      int edge = Math.floorMod((long) firstEdge + step, edges.size());
      double edgeLength = edges.get(edge).length();
      if (isSelected.test(edge) && edgeLength > 0) {
        links.add(new Link(edge, length, edgeLength));
        length += edgeLength;
      }
    }
  }

  public double length() {
    return length;
  }

  /** The frontages of a section that begins anywhere and goes round at most once. */
  public List<Frontage> section(double start, double sectionLength, double depth, int part) {
    double from = start - length * Math.floor(start / length);
    List<Frontage> frontages = new ArrayList<>();
    for (double begin : new double[] {from, from - length}) {
      for (Link link : links) {
        double first = Math.max(0, (begin - link.start) / link.length);
        double last = Math.min(1, (begin + sectionLength - link.start) / link.length);
        if (last > first) {
          frontages.add(new Frontage(link.edge, first, last, depth, part));
        }
      }
    }
    return frontages;
  }
}
