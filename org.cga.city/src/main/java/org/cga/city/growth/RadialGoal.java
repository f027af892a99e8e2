package org.cga.city.growth;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;

/** Rings around a central block, and spokes that double in number as the rings grow longer. */
final class RadialGoal implements Goal {
  private static final int MAJOR_SPOKES = 6;
  private static final int MAJOR_RING_EVERY = 3;

  /** The radius of the innermost ring, and the distance between rings, in block sizes. */
  private static final double INNER_RADIUS = 0.6;

  private static final double RING_SPACING = 0.85;

  /** Spokes double where they would be farther apart than this many block sizes. */
  private static final double WIDEST_SECTOR = 1.25;

  /** The chance that a minor spoke is not asked for from one of its ends. */
  private static final double OMISSION = 0.25;

  private static final double DEGREES_PER_EDGE = 8;

  private record Ring(double radius, int spokes) {}

  private record Junction(int ring, int spoke) {}

  private final SplittableRandom random;
  private final double rotation;
  private final List<Ring> rings = new ArrayList<>();
  private final Map<Vec2, Junction> junctions = new LinkedHashMap<>();

  RadialGoal(double extent, double blockSize, SplittableRandom random) {
    this.random = random;
    rotation = random.nextDouble(360.0 / MAJOR_SPOKES);
    double inner = Math.min(INNER_RADIUS * blockSize, extent / 2);
    int steps = (int) Math.round((extent / 2 - inner) / (RING_SPACING * blockSize));
    int spokes = MAJOR_SPOKES;
    for (int ring = 0; ring <= steps; ring++) {
      double radius = inner + (extent / 2 - inner) * ring / Math.max(1, steps);
      spokes *= 2 * Math.PI * radius / spokes > WIDEST_SECTOR * blockSize ? 2 : 1;
      rings.add(new Ring(radius, spokes));
      for (int spoke = 0; spoke < spokes; spoke++) {
        junctions.put(placeOf(ring, spoke), new Junction(ring, spoke));
      }
    }
  }

  private Vec2 placeOf(int number, int spoke) {
    Ring ring = rings.get(number);
    return Shapes2d.heading(rotation + 360.0 * Math.floorMod(spoke, ring.spokes) / ring.spokes)
        .times(ring.radius);
  }

  @Override
  public List<Vec2> starts() {
    return List.copyOf(junctions.keySet());
  }

  @Override
  public List<StreetProposal> from(Vec2 start) {
    Junction here = junctions.get(start);
    if (here == null) {
      return List.of();
    }
    int spokes = rings.get(here.ring).spokes;
    boolean isMajorSpoke = here.spoke % (spokes / MAJOR_SPOKES) == 0;
    List<StreetProposal> proposals = new ArrayList<>();
    for (int step : new int[] {1, -1}) {
      proposals.add(
          new StreetProposal(
              new Edge(start, placeOf(here.ring, here.spoke + step)),
              here.ring % MAJOR_RING_EVERY == 0));
      int ring = here.ring + step;
      boolean spokeGoesOn =
          ring >= 0 && ring < rings.size() && here.spoke * rings.get(ring).spokes % spokes == 0;
      if (spokeGoesOn && (isMajorSpoke || random.nextDouble() >= OMISSION)) {
        proposals.add(
            new StreetProposal(
                new Edge(start, placeOf(ring, here.spoke * rings.get(ring).spokes / spokes)),
                isMajorSpoke));
      }
    }
    return proposals;
  }

  @Override
  public List<StreetProposal> after(StreetProposal built) {
    return from(built.way().end());
  }

  @Override
  public boolean covers(Vec2 place) {
    return place.length() <= rings.get(rings.size() - 1).radius + Shapes2d.TOLERANCE;
  }

  /** A street between two places on a ring follows the ring. */
  @Override
  public List<Vec2> courseOf(Edge way) {
    double turn = Shapes2d.turn(way.start(), way.end());
    int steps = (int) Math.ceil(Math.abs(turn) / DEGREES_PER_EDGE);
    List<Vec2> course = new ArrayList<>(List.of(way.start()));
    for (int step = 1; step < steps; step++) {
      double share = (double) step / steps;
      double radius = (1 - share) * way.start().length() + share * way.end().length();
      course.add(Shapes2d.turned(way.start().normalized(), share * turn).times(radius));
    }
    course.add(way.end());
    return course;
  }
}
