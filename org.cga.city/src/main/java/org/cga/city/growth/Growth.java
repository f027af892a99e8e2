package org.cga.city.growth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.cga.city.network.CentreLine;
import org.cga.city.network.CrossSection;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.buffer.BufferParameters;

/**
 * Grows a street network in the manner of Parish and Müller (2001): a global goal proposes streets,
 * major ones sooner, and local constraints adjust or refuse each. Dead ends are then removed.
 */
public final class Growth {
  /** The global goals. */
  public enum Pattern {
    GRID,
    ORGANIC,
    RADIAL
  }

  /**
   * What to grow. Lengths are in metres.
   *
   * @param extent the width of the district
   * @param blockSize the usual distance between junctions
   * @param streetWidth that of minor streets; major ones are twice as wide
   * @param roundabouts the share of the crossings with room for one that become a roundabout
   */
  public record Settings(
      Pattern pattern,
      Vec2 centre,
      double extent,
      double blockSize,
      double streetWidth,
      double roundabouts,
      int seed) {}

  /** A minor street waits this many times as long as a major one. */
  private static final int MINOR_DELAY = 4;

  private record Pending(int time, int number, Goal.StreetProposal proposal) {}

  private final Settings settings;
  private final Goal goal;
  private final PreparedGeometry obstacles;
  private final double clearance;
  private final Fabric fabric;
  private final Queue<Pending> queue =
      new PriorityQueue<>(Comparator.comparingInt(Pending::time).thenComparingInt(Pending::number));
  private int proposed;

  private Growth(Settings settings, Geometry obstacles, double clearance) {
    this.settings = settings;
    this.obstacles = PreparedGeometryFactory.prepare(obstacles);
    this.clearance = clearance;
    fabric = new Fabric(settings.blockSize);
    SplittableRandom random = new SplittableRandom(settings.seed);
    goal =
        switch (settings.pattern) {
          case GRID -> new GridGoal(settings.extent, settings.blockSize, random);
          case ORGANIC -> new OrganicGoal(settings.extent, settings.blockSize, random);
          case RADIAL -> new RadialGoal(settings.extent, settings.blockSize, random);
        };
  }

  /** The centre lines of a network whose kerbs keep a clearance from the obstacles' polygons. */
  public static List<CentreLine> grow(Settings settings, Geometry obstacles, double clearance) {
    Growth growth = new Growth(settings, obstacles, clearance);
    for (Vec2 start : growth.goal.starts()) {
      if (growth.fabric.isOpenLand(start)) {
        growth.growFrom(start);
      }
    }
    List<CentreLine> lines =
        growth.fabric.withoutDeadEnds(street -> false).stream().map(growth::lineOf).toList();
    return settings.roundabouts == 0
        ? lines
        : Roundabouts.into(
            lines,
            settings.roundabouts,
            settings.seed,
            ring -> !growth.obstacles.intersects(ring.buffer(clearance)));
  }

  private void growFrom(Vec2 start) {
    enqueue(goal.from(start), 0);
    while (!queue.isEmpty()) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      Pending next = queue.remove();
      List<Goal.StreetProposal> attempts = new ArrayList<>(List.of(next.proposal));
      if (meetsObstacle(next.proposal)) {
        attempts.addAll(goal.detours(next.proposal));
      }
      for (Goal.StreetProposal attempt : attempts) {
        if (build(attempt, next.time)) {
          break;
        }
      }
    }
  }

  /** Tells whether the local constraints left a street to build. */
  private boolean build(Goal.StreetProposal wanted, int now) {
    Optional<Goal.StreetProposal> fitted =
        fabric
            .fitted(wanted.way())
            .map(way -> new Goal.StreetProposal(way, wanted.isMajor()))
            .filter(street -> goal.covers(street.way().end()) && !meetsObstacle(street));
    if (fitted.isEmpty()) {
      return false;
    }
    Vec2 end = fitted.get().way().end();
    boolean isOpenEnded = end.equals(wanted.way().end()) && !fabric.isJunction(end);
    fabric.add(fitted.get());
    if (isOpenEnded) {
      enqueue(goal.after(fitted.get()), now);
    }
    return true;
  }

  private void enqueue(List<Goal.StreetProposal> proposals, int now) {
    for (Goal.StreetProposal proposal : proposals) {
      queue.add(new Pending(now + (proposal.isMajor() ? 1 : MINOR_DELAY), proposed++, proposal));
    }
  }

  private boolean meetsObstacle(Goal.StreetProposal street) {
    if (obstacles.getGeometry().isEmpty() || street.way().length() < Shapes2d.TOLERANCE) {
      return false;
    }
    CentreLine line = lineOf(street);
    double reach = line.profile().halfWidth() + clearance;
    return obstacles.intersects(
        Shapes2d.line(line.points()).buffer(reach, 1, BufferParameters.CAP_SQUARE));
  }

  private CentreLine lineOf(Goal.StreetProposal street) {
    double width = settings.streetWidth * (street.isMajor() ? 2 : 1);
    return new CentreLine(goal.courseOf(street.way()), CrossSection.ofWidth(width, ""))
        .movedBy(settings.centre);
  }
}
