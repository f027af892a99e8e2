package org.cga.library.making;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** A model being built, which is written as an OBJ file. */
public final class Model {
  /** A corner of a face, with its normal and texture coordinates. */
  public record Corner(Vec at, Vec normal, double u, double v) {}

  /** A polygon, counter-clockwise from outside, and the name of its material. */
  public record Face(String material, List<Corner> corners) {}

  private final List<Face> faces = new ArrayList<>();

  public List<Face> faces() {
    return faces;
  }

  public void face(String material, Corner... corners) {
    faces.add(new Face(material, List.of(corners)));
  }

  /**
   * A smooth tube with a radius at each point of its path. A radius of 0 closes an end. Its texture
   * goes round once, and repeats along it at the first girth that is not 0.
   */
  public void tube(String material, int sides, List<Vec> path, double... radii) {
    double girth = 2 * Math.PI * (radii[0] > 0 ? radii[0] : radii[1]);
    Vec across = new Vec(0.8, 0.01, 0.6);
    Corner[] last = {};
    double v = 0;
    for (int i = 0; i < path.size(); i++) {
      int before = Math.max(i - 1, 0);
      int after = Math.min(i + 1, path.size() - 1);
      Vec step = path.get(after).minus(path.get(before));
      Vec along = step.unit();
      double flare = (radii[after] - radii[before]) / step.length();
      across = across.plus(along, -across.dot(along)).unit();
      v += path.get(i).minus(path.get(before)).length() / girth;
      Corner[] ring = new Corner[sides + 1];
      for (int side = 0; side <= sides; side++) {
        double angle = 2 * Math.PI * side / sides;
        Vec out = across.times(Math.cos(angle)).plus(along.cross(across), Math.sin(angle));
        Vec normal = radii[i] > 0 ? out.plus(along, -flare).unit() : along.times(i == 0 ? -1 : 1);
        ring[side] = new Corner(path.get(i).plus(out, radii[i]), normal, side / (double) sides, v);
      }
      for (int side = 0; i > 0 && side < sides; side++) {
        if (radii[i] == 0) {
          face(material, last[side], last[side + 1], ring[side]);
        } else if (radii[before] == 0) {
          face(material, last[side], ring[side + 1], ring[side]);
        } else {
          face(material, last[side], last[side + 1], ring[side + 1], ring[side]);
        }
      }
      last = ring;
    }
  }

  /** Writes the model to the millimetre. The material file is named relative to it. */
  public void write(AssetFolder assets, String path, String materialFile) throws IOException {
    Map<String, Integer> points = new LinkedHashMap<>();
    Map<String, Integer> uvs = new LinkedHashMap<>();
    Map<String, Integer> normals = new LinkedHashMap<>();
    Map<String, StringBuilder> byMaterial = new LinkedHashMap<>();
    for (Face face : faces) {
      StringBuilder lines =
          byMaterial.computeIfAbsent(face.material, m -> new StringBuilder("usemtl " + m + "\n"));
      lines.append('f');
      for (Corner corner : face.corners) {
        Vec at = corner.at;
        Vec normal = corner.normal;
        lines.append(' ').append(index(points, "v", 3, at.x(), at.y(), at.z()));
        lines.append('/').append(index(uvs, "vt", 3, corner.u, corner.v));
        lines.append('/').append(index(normals, "vn", 1, normal.x(), normal.y(), normal.z()));
      }
      lines.append('\n');
    }
    StringBuilder text = new StringBuilder("mtllib " + materialFile + "\n");
    List.of(points, uvs, normals).forEach(lines -> lines.keySet().forEach(text::append));
    byMaterial.values().forEach(text::append);
    assets.text(path, text.toString());
  }

  /** The numbers, rounded and between spaces. */
  public static String numbers(int decimals, double... values) {
    return DoubleStream.of(values)
        .mapToObj(v -> BigDecimal.valueOf(Math.round(v * Math.pow(10, decimals)), decimals))
        .map(v -> v.stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(" "));
  }

  private static int index(Map<String, Integer> lines, String key, int decimals, double... values) {
    return lines.computeIfAbsent(
        key + " " + numbers(decimals, values) + "\n", k -> lines.size() + 1);
  }
}
