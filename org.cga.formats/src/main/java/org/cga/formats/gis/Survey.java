package org.cga.formats.gis;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/**
 * What a first reading of a layer shows. It does not depend on the order of the features, and a few
 * stray ones do not sway it. A damaged file fails here, before any time is spent on it.
 *
 * @param middle the median place of a sample of the features; empty if none has a point
 * @param fitsGlobe whether most features lie where longitudes and latitudes can
 * @param width the median of the features' longer sides
 * @param touchesOrigin whether a feature has a point at exactly 0, 0
 */
record Survey(
    int count, Optional<Vec2> middle, boolean fitsGlobe, double width, boolean touchesOrigin) {
  static final int SAMPLE_SIZE = 1001;

  /** Spreads hash codes, so that the lowest make an even sample. */
  private static final int GOLDEN_RATIO = 0x9e3779b9;

  /** The survey of those points of each feature that are of interest. */
  static Survey of(Layer layer, Function<Feature, List<Vec3>> pointsOf) throws IOException {
    TreeMap<Integer, Bounds> sample = new TreeMap<>();
    int count = 0;
    boolean touchesOrigin = false;
    try (Layer.Cursor cursor = layer.features()) {
      for (Optional<Feature> next = cursor.next(); next.isPresent(); next = cursor.next()) {
        count++;
        List<Vec3> points = pointsOf.apply(next.get());
        touchesOrigin |= points.stream().anyMatch(it -> it.x() == 0 && it.y() == 0);
        boxOf(points).ifPresent(box -> sample.put(rankOf(box), box));
        if (sample.size() > SAMPLE_SIZE) {
          sample.pollLastEntry();
        }
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException();
        }
      }
    }
    Collection<Bounds> boxes = sample.values();
    if (boxes.isEmpty()) {
      return new Survey(count, Optional.empty(), true, 0, false);
    }
    Vec2 middle =
        new Vec2(median(boxes, box -> box.center().x()), median(boxes, box -> box.center().y()));
    boolean fitsGlobe = Math.abs(middle.x()) <= 360 && Math.abs(middle.y()) <= 90;
    return new Survey(
        count,
        Optional.of(middle),
        fitsGlobe,
        median(boxes, box -> Math.max(box.size().x(), box.size().y())),
        touchesOrigin);
  }

  static int rankOf(Bounds box) {
    return box.center().hashCode() * GOLDEN_RATIO;
  }

  /** Of a feature that lies across the antimeridian, only the part east of Greenwich counts. */
  static Optional<Bounds> boxOf(List<Vec3> positions) {
    List<Vec3> points =
        positions.stream().map(it -> it.with(Axis.Z, 0)).filter(Vec3::isFinite).toList();
    if (points.isEmpty()) {
      return Optional.empty();
    }
    Bounds box = Bounds.of(points);
    boolean isAcross =
        box.size().x() > 180
            && points.stream().allMatch(it -> Math.abs(Math.abs(it.x()) - 179.5) <= 0.5);
    return Optional.of(
        isAcross ? Bounds.of(points.stream().filter(it -> it.x() > 0).toList()) : box);
  }

  private static double median(Collection<Bounds> boxes, ToDoubleFunction<Bounds> measure) {
    return boxes.stream().mapToDouble(measure).sorted().toArray()[(boxes.size() - 1) / 2];
  }
}
