package org.cga.city.internal.street;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.cga.city.network.CentreLine;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Patch;
import org.cga.city.plane.Shapes2d;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * The ground that vehicles drive on, and the land that it leaves. It is the union of all streets,
 * so junctions may lie as close as they like and streets may overlap.
 */
public final class Roadway {
  /** Kerbs may stray this far from the sides of their streets, in metres. */
  static final double KERB_TOLERANCE = 0.005;

  /** Gaps between streets are paved if they are less than twice as wide, in metres. */
  private static final double HALF_GAP = 0.25;

  /** The open land around the network is cut off this many sidewalks, and metres, away. */
  private static final double MARGIN = 20;

  /**
   * A curve is a little tighter than the sidewalk is wide, so that its block has a sharp corner.
   */
  private static final double RADIUS_SHARE = 0.95;

  private final List<Ribbon> ribbons;
  private final List<Polygon> fills;
  private final Polygon frame;
  private final double sidewalkWidth;
  private final List<Polygon> islands = new ArrayList<>();
  private final Polygon surroundings;
  private final StreetPatches surfaces;
  private final Kerbside kerbside;

  /**
   * The streets meet only at their ends, and there is at least one.
   *
   * @param landings lines across the ends of streets that go on in another roadway
   */
  public Roadway(List<CentreLine> streets, double sidewalkWidth, List<Edge> landings) {
    this.sidewalkWidth = sidewalkWidth;
    ribbons = streets.stream().map(Ribbon::new).toList();
    fills = JunctionFills.of(ribbons);
    Geometry paved = paved();
    Envelope box = paved.getEnvelopeInternal();
    box.expandBy(MARGIN * (1 + sidewalkWidth));
    frame = (Polygon) paved.getFactory().toGeometry(box);
    List<Polygon> lands = Shapes2d.difference(frame, paved);
    lands.sort(Comparator.comparingDouble(land -> -land.getEnvelopeInternal().getArea()));
    surroundings = Kerbs.rounded(lands.get(0), kerbRadius());
    for (Polygon land : lands.subList(1, lands.size())) {
      if (!Shapes2d.mitred(land, -2 * HALF_GAP).isEmpty()) {
        islands.add(Kerbs.rounded(land, kerbRadius()));
      }
    }
    surfaces =
        new StreetPatches(
            Carriageway.between(ribbons, fills, kerbRadius()),
            withinKerbs(),
            sidewalkWidth,
            landings);
    kerbside = new Kerbside(surfaces, landings);
  }

  private Geometry paved() {
    List<Polygon> parts = new ArrayList<>(fills);
    for (Ribbon ribbon : ribbons) {
      parts.addAll(Shapes2d.mended(Shapes2d.ringsOf(ribbon.surface())));
    }
    Geometry closed = Shapes2d.mitred(Shapes2d.mitred(Shapes2d.union(parts), HALF_GAP), -HALF_GAP);
    return TopologyPreservingSimplifier.simplify(closed, KERB_TOLERANCE);
  }

  private double kerbRadius() {
    return RADIUS_SHARE * sidewalkWidth;
  }

  /** The pieces of land that streets enclose, up to the kerb. */
  public List<Polygon> islands() {
    return Collections.unmodifiableList(islands);
  }

  /** The land outside the network. Its holes are kerbs; its outline means nothing. */
  public Polygon surroundings() {
    return surroundings;
  }

  /** The streets, then the crossings between them. */
  public List<Patch> patches() {
    return surfaces.patches();
  }

  public Kerbside kerbside() {
    return kerbside;
  }

  private Geometry withinKerbs() {
    List<Polygon> lands = new ArrayList<>(islands);
    lands.add(surroundings);
    List<Polygon> paved =
        Shapes2d.difference(Shapes2d.mitred(frame, -2 * sidewalkWidth - 1), Shapes2d.union(lands));
    return Shapes2d.union(paved);
  }
}
