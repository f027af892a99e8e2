package org.cga.city.internal.street;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.cga.city.network.CentreLine;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Memo;
import org.cga.city.plane.Patch;
import org.cga.city.plane.Shapes2d;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * The ground that vehicles drive on, and the land that it leaves. It is the union of all streets,
 * so junctions may lie as close as they like and streets may overlap.
 */
public final class Roadway {
  /** Kerbs may stray this far from the sides of their streets, in metres. */
  static final double KERB_TOLERANCE = 0.005;

  /** The open land around the network is cut off this many sidewalks, and metres, away. */
  private static final double MARGIN = 20;

  /**
   * It ends at whole steps of so many metres, since its size decides the last digits of all within.
   */
  private static final double FRAME_STEP = 250;

  /**
   * A curve is a little tighter than the sidewalk is wide, so that its block has a sharp corner.
   */
  private static final double RADIUS_SHARE = 0.95;

  private final List<Ribbon> ribbons;
  private final List<Polygon> fills;

  private final SidewalkWidths widths;
  private final List<Polygon> islands = new ArrayList<>();
  private final Polygon surroundings;
  private final StreetPatches surfaces;
  private final Kerbside kerbside;

  /**
   * The streets meet only at their ends, and there is at least one.
   *
   * @param landings lines across the ends of streets that go on in another roadway
   */
  public Roadway(List<CentreLine> streets, double sidewalkWidth, List<Edge> landings, Memo memo) {
    widths = new SidewalkWidths(streets, sidewalkWidth);
    ribbons = streets.stream().map(Ribbon::new).toList();
    fills = JunctionFills.of(ribbons);
    Geometry paved = paved(memo);
    Envelope box = paved.getEnvelopeInternal();
    box.expandBy(
        MARGIN
            * (1
                + streets.stream()
                    .mapToDouble(it -> widths.of(it.profile()))
                    .reduce(sidewalkWidth, Math::max)));
    Polygon frame =
        (Polygon)
            paved
                .getFactory()
                .toGeometry(
                    new Envelope(
                        -stepAbove(-box.getMinX()),
                        stepAbove(box.getMaxX()),
                        -stepAbove(-box.getMinY()),
                        stepAbove(box.getMaxY())));
    List<Polygon> lands = Rings.restOf(frame, Shapes2d.polygonsOf(paved));
    lands.sort(Comparator.comparingDouble(land -> -land.getEnvelopeInternal().getArea()));
    surroundings = Kerbs.rounded(lands.get(0), this::radiusBetween);
    List<Polygon> enclosed =
        lands.stream()
            .skip(1)
            .filter(land -> isLand(land, memo))
            .map(land -> Kerbs.rounded(land, this::radiusBetween))
            .toList();
    List<Roundabout> roundabouts = Roundabout.among(enclosed, streets);
    islands.addAll(enclosed);
    roundabouts.forEach(roundabout -> islands.remove(roundabout.island()));
    List<Carriageway> carriageways =
        Carriageway.between(ribbons, fills, kerbRadius(), memo).stream()
            .filter(street -> roundabouts.stream().noneMatch(ring -> ring.includes(street)))
            .toList();
    surfaces =
        new StreetPatches(carriageways, withinKerbs(enclosed), roundabouts, widths, landings, memo);
    kerbside = new Kerbside(surfaces, widths, landings);
  }

  private static double stepAbove(double metres) {
    return FRAME_STEP * Math.ceil(metres / FRAME_STEP);
  }

  private Geometry paved(Memo memo) {
    List<Polygon> parts = new ArrayList<>(fills);
    for (Ribbon ribbon : ribbons) {
      parts.addAll(Shapes2d.mended(Shapes2d.ringsOf(ribbon.surface())));
    }
    return PavedGround.of(parts, memo);
  }

  private static boolean isLand(Polygon gap, Memo memo) {
    return memo.resultOf(
        Boolean.class,
        List.of(gap),
        () -> !Shapes2d.mitred(gap, -2 * PavedGround.HALF_GAP).isEmpty());
  }

  private double kerbRadius() {
    return RADIUS_SHARE * widths.usual();
  }

  private double radiusBetween(Edge before, Edge after) {
    return Math.min(
        kerbRadius(),
        RADIUS_SHARE * Math.min(widths.behind(List.of(before)), widths.behind(List.of(after))));
  }

  /** The pieces of land that streets enclose, up to the kerb, but for those in roundabouts. */
  public List<Polygon> islands() {
    return Collections.unmodifiableList(islands);
  }

  /** The land outside the network. Its holes are kerbs; its outline means nothing. */
  public Polygon surroundings() {
    return surroundings;
  }

  /** The streets, then the shapes of the nodes between them. */
  public List<Patch> patches() {
    return surfaces.patches();
  }

  public Kerbside kerbside() {
    return kerbside;
  }

  private Geometry withinKerbs(List<Polygon> enclosed) {
    List<LinearRing> outlines = new ArrayList<>(Rings.holesOf(surroundings));
    enclosed.forEach(land -> outlines.addAll(Rings.holesOf(land)));
    return Shapes2d.together(
        Rings.assembled(outlines, enclosed.stream().map(Polygon::getExteriorRing).toList()));
  }
}
