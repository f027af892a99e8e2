package org.cga.city.growth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Vec2;

/** Streets that wander and branch as in a town that no one planned, within a circle. */
final class OrganicGoal implements Goal {
  /** How far a street may turn at a junction, and a branch stray from square, in degrees. */
  private static final double WANDER = 16;

  private static final List<Double> DETOUR_TURNS = List.of(0.0, 20.0, -20.0, 40.0, -40.0);
  private static final double DETOUR_LENGTH = 0.6;
  private static final double LENGTH_VARIATION = 0.25;
  private static final double BRANCH_CHANCE = 0.9;
  private static final double MAJOR_BRANCH_CHANCE = 0.12;

  /** Waves bend the whole plan, so streets curve and still never cross. All in block sizes. */
  private static final double WAVE_LENGTH = 3.6;

  private static final double WAVE_HEIGHT = 0.11;
  private static final double EDGE_LENGTH = 0.25;
  private static final int WAVE_COUNT = 3;

  private record Wave(Vec2 direction, double phase) {}

  private final double radius;
  private final double blockSize;
  private final SplittableRandom random;
  private final List<Wave> waves = new ArrayList<>();

  OrganicGoal(double extent, double blockSize, SplittableRandom random) {
    this.radius = extent / 2;
    this.blockSize = blockSize;
    this.random = random;
    for (int wave = 0; wave < WAVE_COUNT; wave++) {
      waves.add(
          new Wave(
              Shapes2d.heading((wave + random.nextDouble()) * 180 / WAVE_COUNT),
              random.nextDouble(360)));
    }
  }

  @Override
  public List<Vec2> starts() {
    int reach = (int) (radius / blockSize);
    List<Vec2> starts = new ArrayList<>();
    for (int column = -reach; column <= reach; column++) {
      for (int row = -reach; row <= reach; row++) {
        starts.add(new Vec2(column, row).times(blockSize));
      }
    }
    return starts.stream()
        .filter(this::covers)
        .sorted(Comparator.comparingDouble(Vec2::length))
        .toList();
  }

  @Override
  public List<StreetProposal> from(Vec2 start) {
    Vec2 first = Shapes2d.heading(random.nextDouble(360));
    return IntStream.range(0, 4)
        .mapToObj(arm -> towards(start, Shapes2d.turned(first, 90.0 * arm), true))
        .toList();
  }

  @Override
  public List<StreetProposal> after(StreetProposal built) {
    Vec2 junction = built.way().end();
    Vec2 ahead = built.way().direction();
    List<StreetProposal> proposals =
        new ArrayList<>(List.of(towards(junction, ahead, built.isMajor())));
    for (double side : new double[] {90, -90}) {
      if (random.nextDouble() < BRANCH_CHANCE) {
        boolean isMajor = built.isMajor() && random.nextDouble() < MAJOR_BRANCH_CHANCE;
        proposals.add(towards(junction, Shapes2d.turned(ahead, side), isMajor));
      }
    }
    return proposals;
  }

  /** Shorter streets that turn ever farther aside, and so come to follow a shore. */
  @Override
  public List<StreetProposal> detours(StreetProposal blocked) {
    Edge way = blocked.way();
    return DETOUR_TURNS.stream()
        .map(
            turn ->
                way.start()
                    .plus(Shapes2d.turned(way.direction(), turn).times(DETOUR_LENGTH * blockSize)))
        .map(end -> new StreetProposal(new Edge(way.start(), end), blocked.isMajor()))
        .toList();
  }

  /** A street that would leave the circle ends on it. */
  private StreetProposal towards(Vec2 start, Vec2 direction, boolean isMajor) {
    double length = blockSize * (1 + random.nextDouble(-LENGTH_VARIATION, LENGTH_VARIATION));
    Vec2 end =
        start.plus(Shapes2d.turned(direction, random.nextDouble(-WANDER, WANDER)).times(length));
    return new StreetProposal(
        new Edge(start, covers(end) ? end : end.normalized().times(radius)), isMajor);
  }

  @Override
  public boolean covers(Vec2 place) {
    return place.length() <= radius + Shapes2d.TOLERANCE;
  }

  @Override
  public List<Vec2> courseOf(Edge way) {
    int steps = (int) Math.ceil(way.length() / (EDGE_LENGTH * blockSize));
    return IntStream.rangeClosed(0, steps)
        .mapToObj(step -> bent(way.start().towards(way.end(), (double) step / steps)))
        .toList();
  }

  private Vec2 bent(Vec2 place) {
    Vec2 moved = place;
    for (Wave wave : waves) {
      double swing =
          Angles.sine(wave.phase + 360 * wave.direction.dot(place) / (WAVE_LENGTH * blockSize));
      moved = moved.plus(wave.direction.turnedLeft().times(WAVE_HEIGHT * blockSize * swing));
    }
    return moved;
  }
}
