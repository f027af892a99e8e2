package org.cga.formats.gis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.Value;

/**
 * Texture coordinates as properties of a feature. {@code /uv/N} holds u and v of set N for each
 * point of each ring, without the one that closes it. Outlines count counter-clockwise from their
 * first point, and holes clockwise. Each polygon is then one face, and nothing is repaired.
 */
final class TexturedFaces {
  private static final String PREFIX = "/uv/";
  private static final double STEPS_PER_UNIT = 1e8;

  private TexturedFaces() {}

  static boolean isUvProperty(String key) {
    return key.startsWith(PREFIX) && key.matches(PREFIX + "\\d");
  }

  /** A property for each set that all corners have. */
  static Map<String, Value> propertiesOf(Mesh mesh) {
    List<Uvs> corners =
        mesh.faces().stream().flatMap(face -> face.corners().stream()).map(Corner::uvs).toList();
    Map<String, Value> properties = new LinkedHashMap<>();
    IntStream.range(0, Uvs.SET_COUNT)
        .filter(set -> !corners.isEmpty() && corners.stream().allMatch(uvs -> uvs.has(set)))
        .forEach(
            set ->
                properties.put(
                    PREFIX + set,
                    FloatArray.of(
                        corners.stream()
                            .flatMapToDouble(
                                uvs -> DoubleStream.of(uvs.get(set).x(), uvs.get(set).y()))
                            .map(
                                number -> Math.rint(number * STEPS_PER_UNIT) / STEPS_PER_UNIT + 0.0)
                            .toArray())));
    return properties;
  }

  /** The faces of a feature that has texture coordinates. */
  static Footprint.Outcome of(Feature feature, UnaryOperator<Vec3> toWorld) {
    MeshBuilder mesh = new MeshBuilder();
    List<List<List<Vec3>>> faces = feature.polygons().stream().map(Footprint::facingUp).toList();
    int count = faces.stream().flatMap(List::stream).mapToInt(List::size).sum();
    Map<Integer, FloatArray> sets = new TreeMap<>();
    for (String key :
        feature.properties().keySet().stream().filter(TexturedFaces::isUvProperty).toList()) {
      if (!(feature.properties().get(key) instanceof FloatArray numbers)
          || numbers.size() != 2 * count) {
        return new Footprint.Hopeless(
            "has " + count + " points, but not two numbers for each in '" + key + "'");
      }
      sets.put(Integer.parseInt(key.substring(PREFIX.length())), numbers);
    }
    int index = 0;
    for (List<List<Vec3>> face : faces) {
      List<List<Corner>> rings = new ArrayList<>();
      for (List<Vec3> ring : face) {
        List<Corner> corners = new ArrayList<>();
        for (Vec3 stored : ring) {
          Vec3 position =
              toWorld.apply(Double.isFinite(stored.z()) ? stored : stored.with(Axis.Z, 0));
          if (!position.isFinite()) {
            return Footprint.NOWHERE;
          }
          corners.add(Corner.at(mesh.sharedVertex(position)).withUvs(uvsAt(index++, sets)));
        }
        rings.add(corners);
      }
      if (rings.isEmpty() || rings.stream().anyMatch(ring -> ring.size() < 3)) {
        return new Footprint.Hopeless("has a ring of fewer than three points");
      }
      mesh.addFace(Face.ofRings(rings, Surface.PLAIN));
    }
    return new Footprint.Usable(mesh.build(), false);
  }

  private static Uvs uvsAt(int point, Map<Integer, FloatArray> sets) {
    Uvs uvs = Uvs.NONE;
    for (Map.Entry<Integer, FloatArray> set : sets.entrySet()) {
      uvs =
          uvs.with(
              set.getKey(),
              new Vec2(set.getValue().get(2 * point), set.getValue().get(2 * point + 1)));
    }
    return uvs;
  }
}
