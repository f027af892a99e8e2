package org.cga.scene.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.cga.runtime.geometry.Vec3;
import org.cga.scene.analysis.surface.Cell;
import org.cga.scene.analysis.surface.Setting;
import org.cga.scene.analysis.surface.Surfaces;
import org.cga.scene.analysis.surface.Survey;
import org.cga.scene.analysis.surface.Tracer;
import org.cga.scene.sun.SunDay;

/**
 * Counts the hours of sun of cells, and sums them up. A cell that sees no sky from either side,
 * such as a party wall or the ground under a house, is in no sum.
 */
final class SunGauge implements ToIntFunction<Cell> {
  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  /** A face that is steeper than 70 degrees is a facade. */
  private static final double FACADE_RISE = Math.cos(Math.toRadians(70));

  /** A smaller cell is not worth a second look, in square metres. */
  private static final double SMALL = 0.2;

  private static final List<Vec3> SKY = skyDirections();

  /** What a surface is. The four sides are parts of all facades, by true north. */
  enum Kind {
    GROUND,
    ROOFS,
    FACADES,
    NORTH_FACADES,
    EAST_FACADES,
    SOUTH_FACADES,
    WEST_FACADES,
    /** Kerbs, and what stands on streets. */
    OTHER;

    private static final List<Kind> SIDES =
        List.of(NORTH_FACADES, EAST_FACADES, SOUTH_FACADES, WEST_FACADES);

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  record Key(int owner, Kind kind) {}

  /** Some cells, with their hours weighted by their areas. */
  record Tally(double area, double areaHours, double least, double most, double areaWithEnough) {
    Tally plus(Tally other) {
      return new Tally(
          area + other.area,
          areaHours + other.areaHours,
          Math.min(least, other.least),
          Math.max(most, other.most),
          areaWithEnough + other.areaWithEnough);
    }

    List<Double> numbers() {
      return List.of(area, areaHours / area, least, most, 100 * areaWithEnough / area);
    }
  }

  private final Setting setting;
  private final SunHours question;
  private final List<SunDay.Spell> spells;
  private final Scale scale;
  private final Tracer tracer;
  private final Map<Key, Tally> tallies = new LinkedHashMap<>();

  /** For each spell and then each way to the sky, what last stood in it. */
  private final int[] suspects;

  SunGauge(Setting setting, SunHours question, List<SunDay.Spell> spells, Scale scale) {
    this.setting = setting;
    this.question = question;
    this.spells = spells;
    this.scale = scale;
    tracer = setting.surfaces().newTracer();
    suspects = new int[spells.size() + SKY.size()];
    Arrays.fill(suspects, Tracer.NONE);
  }

  Map<Key, Tally> tallies() {
    return tallies;
  }

  @Override
  public int applyAsInt(Cell cell) {
    for (Vec3 normal : List.of(cell.normal(), cell.normal().negated())) {
      Optional<Vec3> point = setting.standpoint(cell, cell.middle(), normal, tracer);
      double hours = point.isEmpty() ? 0 : hoursAt(point.get(), normal);
      if (hours > 0 || (point.isPresent() && seesSky(point.get(), normal))) {
        count(cell, normal, hours);
        return scale.colourOf(hours);
      }
    }
    return cell.area() < SMALL ? Survey.UNMEASURED : colourOfRim(cell);
  }

  /** Where only the middle is covered, what shows of the cell needs a colour all the same. */
  private int colourOfRim(Cell cell) {
    for (List<Vec3> piece : cell.pieces()) {
      for (Vec3 corner : piece) {
        Optional<Vec3> point =
            setting.standpoint(cell, corner.towards(cell.middle(), 0.1), cell.normal(), tracer);
        if (point.isPresent() && seesSky(point.get(), cell.normal())) {
          return scale.colourOf(hoursAt(point.get(), cell.normal()));
        }
      }
    }
    return Survey.UNMEASURED;
  }

  private double hoursAt(Vec3 point, Vec3 normal) {
    int minutes = 0;
    for (int index = 0; index < spells.size(); index++) {
      SunDay.Spell spell = spells.get(index);
      minutes += isOpen(point, normal, spell.direction(), index) ? spell.minutes() : 0;
    }
    return minutes / 60.0;
  }

  private boolean seesSky(Vec3 point, Vec3 normal) {
    for (int index = 0; index < SKY.size(); index++) {
      if (isOpen(point, normal, SKY.get(index), spells.size() + index)) {
        return true;
      }
    }
    return false;
  }

  private boolean isOpen(Vec3 point, Vec3 normal, Vec3 direction, int way) {
    if (direction.dot(normal) <= 0) {
      return false;
    }
    suspects[way] = tracer.obstacle(point, direction, ENDLESS, suspects[way]);
    return suspects[way] == Tracer.NONE;
  }

  private void count(Cell cell, Vec3 normal, double hours) {
    double area = cell.area();
    Tally tally =
        new Tally(area, area * hours, hours, hours, hours >= question.enough() ? area : 0);
    for (Kind kind : kindsOf(cell, normal)) {
      tallies.merge(new Key(cell.owner(), kind), tally, Tally::plus);
    }
  }

  private List<Kind> kindsOf(Cell cell, Vec3 normal) {
    boolean isFlat = normal.y() >= FACADE_RISE;
    if (cell.owner() == Surfaces.GROUND || (isFlat && setting.isLow(cell))) {
      return List.of(Kind.GROUND);
    } else if (setting.isOfStreet(cell)) {
      return List.of(Kind.OTHER);
    } else if (isFlat) {
      return List.of(Kind.ROOFS);
    }
    double bearing =
        Math.toDegrees(Math.atan2(normal.x(), -normal.z())) - question.day().place().north();
    return List.of(Kind.FACADES, Kind.SIDES.get(Math.floorMod(Math.round(bearing / 90), 4)));
  }

  /** Four rings, the highest first. */
  private static List<Vec3> skyDirections() {
    List<Vec3> directions = new ArrayList<>();
    int count = 5;
    for (double elevation : new double[] {87, 65, 40, 12}) {
      double rise = Math.toRadians(elevation);
      for (int step = 0; step < count; step++) {
        double turn = 2 * Math.PI * (step + 0.3) / count;
        directions.add(
            new Vec3(
                Math.sin(turn) * Math.cos(rise), Math.sin(rise), Math.cos(turn) * Math.cos(rise)));
      }
      count += 2;
    }
    return List.copyOf(directions);
  }
}
