package org.cga.formats.gis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.cga.formats.gis.crs.MapTransform;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.Value;

/**
 * The lines of a map file, all held at once.
 *
 * @param skipped how many features have no line of any length
 * @param losses the features that have lines, or may have, which cannot be read
 * @param others the features without lines that were wanted too
 */
public record MapLines(
    List<Line> lines,
    List<Other> others,
    Optional<Georeference> place,
    int skipped,
    List<Loss> losses) {
  /** No coordinate on earth is larger, in metres. */
  private static final double FARTHEST = 1e9;

  /**
   * At least two different points, as eastings and northings in metres.
   *
   * @param feature its place in the file, from 1
   * @param heights in metres, one for each point
   */
  public record Line(
      int feature, List<Vec2> points, List<Double> heights, Map<String, Value> properties) {}

  /** All points of a feature, as eastings and northings in metres. A ring repeats its first. */
  public record Other(int feature, List<Vec2> points, Map<String, Value> properties) {}

  /** The cause is worded to follow "it". */
  public record Loss(int feature, String cause, Map<String, Value> properties) {}

  static MapLines of(
      Layer layer, Optional<MapTransform> placement, Predicate<Map<String, Value>> isWanted)
      throws IOException {
    List<Other> others = new ArrayList<>();
    List<Line> lines = new ArrayList<>();
    List<Loss> losses = new ArrayList<>();
    int skipped = 0;
    int number = 0;
    try (Layer.Cursor cursor = layer.features()) {
      for (Optional<Feature> next = cursor.next(); next.isPresent(); next = cursor.next()) {
        int before = lines.size();
        number++;
        Optional<String> damage = next.get().damage();
        for (List<Vec3> stored : next.get().lines()) {
          List<Vec3> world = stored.stream().map(point -> inWorld(point, placement)).toList();
          List<Vec2> points = world.stream().map(it -> new Vec2(it.x(), 0 - it.z())).toList();
          List<Double> heights =
              world.stream().map(it -> Math.abs(it.y()) < FARTHEST ? it.y() : 0).toList();
          if (!points.stream().allMatch(point -> point.length() < FARTHEST)) {
            damage = Optional.of("has a point that lies outside its coordinate system");
          } else if (points.stream().distinct().count() > 1) {
            lines.add(new Line(number, points, heights, next.get().properties()));
          }
        }
        if (damage.isPresent()) {
          losses.add(new Loss(number, damage.get(), next.get().properties()));
        } else if (lines.size() == before && isWanted.test(next.get().properties())) {
          List<Vec2> points =
              next.get().positions().stream()
                  .map(point -> inWorld(point, placement))
                  .map(it -> new Vec2(it.x(), 0 - it.z()))
                  .toList();
          others.add(new Other(number, points, next.get().properties()));
        } else if (lines.size() == before) {
          skipped++;
        }
      }
    }
    return new MapLines(lines, others, placement.map(Georeference.class::cast), skipped, losses);
  }

  private static Vec3 inWorld(Vec3 stored, Optional<MapTransform> placement) {
    return placement
        .map(place -> place.toWorld(stored))
        .orElse(new Vec3(stored.x(), stored.z(), -stored.y()));
  }
}
