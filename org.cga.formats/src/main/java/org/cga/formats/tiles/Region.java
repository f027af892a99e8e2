package org.cga.formats.tiles;

import com.google.gson.JsonObject;
import java.io.Serializable;
import org.cga.formats.internal.gltf.Gltf;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/**
 * A box in degrees on WGS 84 and metres above its ellipsoid. Its longitudes run on beyond the
 * antimeridian.
 */
public record Region(
    double west, double south, double east, double north, double lowest, double highest)
    implements Serializable {
  /** In metres; more than rounding moves a vertex. */
  private static final double MARGIN = 0.02;

  /** A region that holds a box in the {@link Globe#frameAt frame} of a place. */
  static Region around(Vec2 place, Bounds box) {
    double reach =
        new Vec2(Math.max(-box.min().x(), box.max().x()), Math.max(-box.min().z(), box.max().z()))
            .length();
    double height = Math.max(Math.abs(box.min().y()), Math.abs(box.max().y()));
    double cosine = Math.max(1e-9, Angles.cosine(place.y()));
    // The frame is flat, and the earth is not.
    double drop = reach * reach / Globe.RADIUS;
    double margin = MARGIN + 2 * drop / cosine + reach * height / Globe.RADIUS;
    Vec2 degree = Globe.metresPerDegree(place.y());
    return new Region(
        place.x() + (box.min().x() - margin) / Math.max(1e-9, degree.x()),
        Math.max(-90, place.y() - (box.max().z() + margin) / degree.y()),
        place.x() + (box.max().x() + margin) / Math.max(1e-9, degree.x()),
        Math.min(90, place.y() - (box.min().z() - margin) / degree.y()),
        box.min().y() - MARGIN,
        box.max().y() + MARGIN + drop);
  }

  Region union(Region other) {
    return new Region(
        Math.min(west, other.west),
        Math.min(south, other.south),
        Math.max(east, other.east),
        Math.max(north, other.north),
        Math.min(lowest, other.lowest),
        Math.max(highest, other.highest));
  }

  Vec2 middle() {
    return new Vec2((west + east) / 2, (south + north) / 2);
  }

  /** Its diagonal in metres, roughly. */
  double size() {
    Vec2 degree = Globe.metresPerDegree(middle().y());
    return new Vec3((east - west) * degree.x(), (north - south) * degree.y(), highest - lowest)
        .length();
  }

  JsonObject toBoundingVolume() {
    boolean goesRound = east - west >= 360;
    JsonObject volume = new JsonObject();
    volume.add(
        "region",
        Gltf.array(
            goesRound ? -Math.PI : Math.toRadians(Math.IEEEremainder(west, 360)),
            Math.toRadians(south),
            goesRound ? Math.PI : Math.toRadians(Math.IEEEremainder(east, 360)),
            Math.toRadians(north),
            lowest,
            highest));
    return volume;
  }
}
