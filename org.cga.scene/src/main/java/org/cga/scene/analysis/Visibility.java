package org.cga.scene.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.text.NumberText;
import org.cga.scene.analysis.surface.Cell;
import org.cga.scene.analysis.surface.Setting;
import org.cga.scene.analysis.surface.Surfaces;
import org.cga.scene.analysis.surface.Survey;
import org.cga.scene.analysis.surface.Tracer;
import org.cga.scene.live.SceneMonitor;
import org.cga.scene.report.PlainTable;
import org.cga.scene.report.ReportTable;

/**
 * What is seen from a point, all round. Since sight goes both ways, that is also where the point is
 * seen from.
 *
 * @param eye in world coordinates
 * @param isAboveTop whether the eye's y counts from the highest surface under it
 */
public record Visibility(Vec3 eye, boolean isAboveTop, Sampling sampling) implements Analysis {
  /** Of somebody who stands, in metres. */
  public static final double EYE_HEIGHT = 1.6;

  private static final int USUAL_CELLS = 500_000;
  private static final int RAYS = 200_000;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
  private static final double FAR = Double.POSITIVE_INFINITY;
  private static final double ABOVE_ALL = 10_000;
  private static final Vec3 DOWN = new Vec3(0, -1, 0);
  private static final int EYE_COLOUR = 0xe6288c;
  private static final Scale DISTANCES =
      Scale.of(List.of(0xfdf06a, 0x9fd84e, 0x2fae7c), " m", 0, 25, 50, 100, 200, 400)
          .after("hidden", 0xa4a8b0);

  /** What is seen of something: square metres, lines of sight, and the shortest of those. */
  private record Seen(double area, int rays, double nearest) {
    Seen plus(Seen other) {
      return new Seen(area + other.area, rays + other.rays, Math.min(nearest, other.nearest));
    }

    PlainTable.Row rowFor(List<String> names) {
      return new PlainTable.Row(names, List.of(100.0 * rays / RAYS, area, nearest));
    }
  }

  /** Sums up by owner the cells that the eye sees. */
  private static final class Gauge implements ToIntFunction<Cell> {
    private final Setting setting;
    private final Vec3 eye;
    private final Tracer tracer;
    private final Map<Integer, Seen> seen = new LinkedHashMap<>();
    private int suspect = Tracer.NONE;

    Gauge(Setting setting, Vec3 eye) {
      this.setting = setting;
      this.eye = eye;
      tracer = setting.surfaces().newTracer();
    }

    @Override
    public int applyAsInt(Cell cell) {
      Vec3 toEye = eye.minus(cell.middle());
      Vec3 side = toEye.dot(cell.normal()) < 0 ? cell.normal().negated() : cell.normal();
      if (setting.standpoint(cell, cell.middle(), side, tracer).filter(this::isSeen).isEmpty()) {
        return DISTANCES.colourOf(-1);
      }
      seen.merge(cell.owner(), new Seen(cell.area(), 0, toEye.length()), Seen::plus);
      return DISTANCES.colourOf(toEye.length());
    }

    private boolean isSeen(Vec3 point) {
      suspect =
          tracer.obstacle(point, eye.minus(point).normalized(), eye.distanceTo(point), suspect);
      return suspect == Tracer.NONE;
    }
  }

  @Override
  public Findings of(Plan plan, SceneMonitor monitor) {
    Setting setting = plan.setting(sampling.around(), monitor::isCancelled);
    Surfaces surfaces = setting.surfaces();
    Tracer tracer = surfaces.newTracer();
    Vec3 place = placeIn(surfaces, tracer);
    Survey survey = new Survey(setting, sampling.cellSize(), USUAL_CELLS);
    List<Survey.Batch<Gauge>> batches = survey.measure(() -> new Gauge(setting, place), monitor);
    Map<Integer, Seen> seen = new LinkedHashMap<>();
    batches.forEach(
        batch -> batch.gauge().seen.forEach((of, it) -> seen.merge(of, it, Seen::plus)));
    int skyRays = lookAround(setting, place, seen);
    List<PlainTable.Row> rows = rowsOf(plan, seen, skyRays);
    Vec3 world = place.plus(surfaces.origin());
    Vec3 foot =
        tracer.first(place, DOWN) == Tracer.NONE
            ? world
            : world.plus(DOWN.times(tracer.distance()));
    return new Findings(
        List.of(
            "Distance of what is seen",
            String.format(
                Locale.ROOT,
                "from %.1f, %.1f, %.1f; cells of %s m",
                world.x(),
                world.y(),
                world.z(),
                NumberText.format(survey.cellSize()))),
        DISTANCES,
        batches.stream().map(Survey.Batch::tiles).toList(),
        List.of(
            new Findings.Line(foot, world, EYE_COLOUR, 3),
            new Findings.Line(world, world, EYE_COLOUR, 11)),
        new PlainTable(
            List.of("Layer", "Shape"), List.of("% of view", "Seen m2", "Nearest m"), rows),
        (int) rows.stream().filter(Visibility::isSum).count(),
        skyRays == 0
            ? List.of("The eye sees no sky. It may be in a building or under the ground.")
            : List.of());
  }

  /** The eye, measured from the origin of the surfaces. */
  private Vec3 placeIn(Surfaces surfaces, Tracer tracer) {
    Vec3 place = eye.minus(surfaces.origin());
    if (!isAboveTop) {
      return place;
    }
    if (tracer.first(place.with(Axis.Y, ABOVE_ALL), DOWN) == Tracer.NONE) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "there is no ground at x %.0f, z %.0f; the shapes lie around x %.0f, z %.0f",
              eye.x(),
              eye.z(),
              surfaces.origin().x(),
              surfaces.origin().z()));
    }
    return place.with(Axis.Y, ABOVE_ALL - tracer.distance() + eye.y());
  }

  /**
   * Follows lines of sight that are spread evenly over the sphere, and tells how many end in the
   * sky. Below the horizon the ground has no end.
   */
  private static int lookAround(Setting setting, Vec3 place, Map<Integer, Seen> seen) {
    Tracer tracer = setting.surfaces().newTracer();
    int sky = 0;
    for (int ray = 0; ray < RAYS; ray++) {
      setting.checkIn();
      double rise = 1 - (2 * ray + 1.0) / RAYS;
      double level = Math.sqrt(1 - rise * rise);
      double turn = ray * GOLDEN_ANGLE;
      int hit = tracer.first(place, new Vec3(level * Math.cos(turn), rise, level * Math.sin(turn)));
      if (hit == Tracer.NONE && rise > 0) {
        sky++;
      } else {
        int owner = hit == Tracer.NONE ? Surfaces.GROUND : setting.surfaces().ownerOfTriangle(hit);
        seen.merge(owner, new Seen(0, 1, tracer.distance()), Seen::plus);
      }
    }
    return sky;
  }

  /** The sky, the sums, and then the shapes; those that fill more of the view come first. */
  private static List<PlainTable.Row> rowsOf(Plan plan, Map<Integer, Seen> seen, int skyRays) {
    Map<List<String>, Seen> sums = new LinkedHashMap<>();
    seen.forEach((owner, it) -> plan.rowsOf(owner).forEach(row -> sums.merge(row, it, Seen::plus)));
    List<PlainTable.Row> rows = new ArrayList<>();
    sums.forEach((names, it) -> rows.add(it.rowFor(names)));
    rows.sort(
        Comparator.<PlainTable.Row, Boolean>comparing(row -> !isSum(row))
            .thenComparingDouble(row -> -row.numbers().get(0)));
    rows.add(0, new Seen(Double.NaN, skyRays, FAR).rowFor(List.of("(sky)", ReportTable.TOTAL)));
    return rows;
  }

  private static boolean isSum(PlainTable.Row row) {
    return row.names().get(1).equals(ReportTable.TOTAL);
  }
}
