package org.cga.spark;

import com.google.common.collect.Iterators;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.cga.formats.gis.crs.MapTransform;
import org.cga.formats.tiles.TileKey;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import scala.Tuple2;

/**
 * Groups footprints by place. Each is its own in one area, and a neighbour in those that can see
 * it.
 */
final class Areas {
  /** Less than a degree of latitude has anywhere, by more than a map may distort. */
  private static final double METRES_PER_DEGREE = 108_000;

  /** Queries compare boxes, and a map's axes may be turned against north. */
  private static final double SLACK = 1.5;

  private static final int PLACELESS_PER_AREA = 10_000;

  /** A footprint in an area. One that is not its own is there only to be seen. */
  record Member(Footprint footprint, boolean isOwn) implements Serializable {}

  /** The box is in degrees, and holds that of the footprint in any map. It may be empty. */
  private record Located(Footprint footprint, long area, Envelope box) implements Serializable {}

  private Areas() {}

  /** The reach is how far, in metres, a query sees from its footprint; empty if there is none. */
  static JavaRDD<Iterable<Member>> of(
      JavaRDD<Footprint> footprints,
      Broadcast<MapPlan> plan,
      Optional<Double> reach,
      int partitions) {
    JavaRDD<Located> located =
        footprints.mapPartitions(
            rows -> {
              MapTransform map = plan.value().common(warning -> {});
              return Iterators.transform(
                  rows, row -> locate(row, map, plan.value().flags().areaLevel));
            });
    if (reach.isEmpty()) {
      return located
          .mapToPair(it -> new Tuple2<>(it.area, new Member(it.footprint, true)))
          .groupByKey(partitions)
          .values();
    }
    STRtree horizons = new STRtree();
    located
        .filter(it -> !it.box.isNull())
        .mapToPair(it -> new Tuple2<>(it.area, it.box))
        .reduceByKey(Areas::union, partitions)
        .collect()
        .forEach(area -> horizons.insert(widened(area._2(), reach.get() * SLACK), area._1()));
    horizons.build();
    Broadcast<STRtree> index =
        JavaSparkContext.fromSparkContext(footprints.context()).broadcast(horizons);
    return located
        .flatMapToPair(it -> memberships(it, index.value()))
        .groupByKey(partitions)
        .values();
  }

  private static Iterator<Tuple2<Long, Member>> memberships(Located it, STRtree horizons) {
    Set<Long> areas = new TreeSet<>(Set.of(it.area));
    // An area may lie across the antimeridian.
    for (int turn = -360; turn <= 360; turn += 360) {
      Envelope box = it.box.copy();
      box.translate(turn, 0);
      horizons.query(box, area -> areas.add((Long) area));
    }
    return areas.stream()
        .map(area -> new Tuple2<>(area, new Member(it.footprint, area == it.area)))
        .iterator();
  }

  private static Located locate(Footprint footprint, MapTransform map, int level) {
    List<Vec2> points =
        footprint.geometry().positions().stream()
            .flatMap(it -> map.degreesOf(it).stream())
            .filter(it -> Math.abs(it.y()) <= 90)
            .toList();
    if (points.isEmpty()) {
      return new Located(footprint, -1 - footprint.number() / PLACELESS_PER_AREA, new Envelope());
    }
    Vec2 first = points.get(0);
    double longitude = Math.IEEEremainder(first.x(), 360);
    Envelope box = new Envelope();
    points.forEach(
        it -> box.expandToInclude(longitude + Math.IEEEremainder(it.x() - first.x(), 360), it.y()));
    double diagonal =
        Math.hypot(box.getWidth() * Math.cos(Math.toRadians(first.y())), box.getHeight())
            * METRES_PER_DEGREE;
    return new Located(
        footprint, TileKey.at(longitude, first.y(), level).code(), widened(box, diagonal));
  }

  private static Envelope union(Envelope one, Envelope other) {
    Envelope both = one.copy();
    both.expandToInclude(other);
    return both;
  }

  private static Envelope widened(Envelope box, double metres) {
    double degrees = metres / METRES_PER_DEGREE;
    double latitude = Math.min(90, Math.max(-box.getMinY(), box.getMaxY()) + degrees);
    Envelope wider = box.copy();
    wider.expandBy(Math.min(360, degrees / Math.cos(Math.toRadians(latitude))), degrees);
    return wider;
  }
}
