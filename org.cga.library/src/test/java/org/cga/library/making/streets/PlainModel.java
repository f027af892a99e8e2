package org.cga.library.making.streets;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.library.making.AssetFolder;
import org.cga.library.making.Model;
import org.cga.library.making.Model.Corner;
import org.cga.library.making.Vec;

/** A model of boxes and tubes in plain colours, which is written as a GLB file. */
final class PlainModel {
  /** A material, with its colour as 0xRRGGBB. */
  enum Finish {
    BLACK(0x2b2e31),
    IRON(0x454c52),
    STEEL(0xa9aeb2),
    CONCRETE(0xbdbab3),
    WOOD(0x9a6a3f),
    GLASS(0xb5d0d8),
    LENS(0xf6f1dc),
    SIGN(0x2a62a8),
    RED(0xe0352b),
    AMBER(0x7a5a16),
    GREEN(0x1c5a34);

    private final int color;

    Finish(int color) {
      this.color = color;
    }

    private String json() {
      double[] linear =
          IntStream.of(16, 8, 0)
              .mapToDouble(shift -> Math.pow((color >> shift & 255) / 255.0, 2.2))
              .toArray();
      return """
          {"name":"%s","alphaMode":"%s","pbrMetallicRoughness":\
          {"baseColorFactor":[%s,%s],"metallicFactor":0,"roughnessFactor":0.7}}"""
          .formatted(
              name(),
              this == GLASS ? "BLEND" : "OPAQUE",
              Model.numbers(4, linear).replace(' ', ','),
              this == GLASS ? 0.35 : 1);
    }
  }

  private static final Vec EAST = new Vec(1, 0, 0);
  private static final Vec FRONT = new Vec(0, 0, 1);

  /** The bytes of a point and its normal. */
  private static final int STRIDE = 24;

  private final Model model = new Model();

  /** A box that stands on a point, with its size along each axis. */
  PlainModel box(Finish finish, Vec foot, double width, double height, double depth) {
    List<Vec> halves =
        List.of(EAST.times(width / 2), Vec.UP.times(height / 2), FRONT.times(depth / 2));
    Vec middle = foot.plus(halves.get(1));
    for (int axis = 0; axis < 3; axis++) {
      for (int side : new int[] {1, -1}) {
        Vec out = halves.get(axis).times(side);
        Vec right = halves.get((axis + 1) % 3).times(side);
        Vec up = halves.get((axis + 2) % 3);
        model.face(
            finish.name(),
            Stream.of(right.plus(up), up.minus(right), right.plus(up).times(-1), right.minus(up))
                .map(corner -> new Corner(middle.plus(out).plus(corner), out.unit(), 0, 0))
                .toArray(Corner[]::new));
      }
    }
    return this;
  }

  /** A pipe of one radius through points. */
  PlainModel pipe(Finish finish, double radius, Vec... path) {
    model.tube(
        finish.name(), 6, List.of(path), Stream.of(path).mapToDouble(any -> radius).toArray());
    return this;
  }

  /** A turned shape along a direction, from pairs of a distance and the radius there. */
  PlainModel turned(Finish finish, Vec start, Vec direction, double... profile) {
    int[] pairs = IntStream.range(0, profile.length / 2).toArray();
    model.tube(
        finish.name(),
        8,
        IntStream.of(pairs).mapToObj(pair -> start.plus(direction, profile[2 * pair])).toList(),
        IntStream.of(pairs).mapToDouble(pair -> profile[2 * pair + 1]).toArray());
    return this;
  }

  /** Writes it so that what faces z here faces the given level direction. */
  void write(AssetFolder assets, String path, Vec facing) throws IOException {
    Map<Finish, List<Corner>> triangles = new LinkedHashMap<>();
    for (Model.Face face : model.faces()) {
      List<Corner> corners =
          face.corners().stream()
              .map(it -> new Corner(turnedTo(facing, it.at()), turnedTo(facing, it.normal()), 0, 0))
              .toList();
      for (int last = 2; last < corners.size(); last++) {
        triangles
            .computeIfAbsent(Finish.valueOf(face.material()), any -> new ArrayList<>())
            .addAll(List.of(corners.get(0), corners.get(last - 1), corners.get(last)));
      }
    }
    List<Corner> all = triangles.values().stream().flatMap(List::stream).toList();
    String text = jsonOf(triangles, all.size() * STRIDE);
    byte[] json = (text + " ".repeat(-text.length() & 3)).getBytes(StandardCharsets.US_ASCII);
    ByteBuffer file =
        ByteBuffer.allocate(28 + json.length + all.size() * STRIDE).order(ByteOrder.LITTLE_ENDIAN);
    file.put(ascii("glTF")).putInt(2).putInt(file.capacity());
    file.putInt(json.length).put(ascii("JSON")).put(json);
    file.putInt(all.size() * STRIDE).put(ascii("BIN\0"));
    all.stream()
        .flatMap(corner -> Stream.of(corner.at(), corner.normal()))
        .forEach(
            it -> file.putFloat((float) it.x()).putFloat((float) it.y()).putFloat((float) it.z()));
    assets.bytes(path + ".glb", file.array());
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  private static Vec turnedTo(Vec facing, Vec point) {
    return Vec.UP.cross(facing).times(point.x()).plus(Vec.UP, point.y()).plus(facing, point.z());
  }

  private static String jsonOf(Map<Finish, List<Corner>> triangles, int bytes) {
    List<String> primitives = new ArrayList<>();
    List<String> accessors = new ArrayList<>();
    int offset = 0;
    for (List<Corner> corners : triangles.values()) {
      primitives.add(
          "{\"attributes\":{\"POSITION\":%d,\"NORMAL\":%d},\"material\":%d}"
              .formatted(accessors.size(), accessors.size() + 1, primitives.size()));
      String common =
          "{\"bufferView\":0,\"componentType\":5126,\"type\":\"VEC3\",\"count\":" + corners.size();
      accessors.add(
          "%s,\"byteOffset\":%d,\"min\":[%s],\"max\":[%s]}"
              .formatted(
                  common,
                  offset,
                  corner(corners, DoubleSummaryStatistics::getMin),
                  corner(corners, DoubleSummaryStatistics::getMax)));
      accessors.add(common + ",\"byteOffset\":" + (offset + STRIDE / 2) + "}");
      offset += corners.size() * STRIDE;
    }
    return """
        {"asset":{"version":"2.0"},"scene":0,"scenes":[{"nodes":[0]}],"nodes":[{"mesh":0}],\
        "meshes":[{"primitives":[%s]}],"materials":[%s],"accessors":[%s],\
        "bufferViews":[{"buffer":0,"byteLength":%d,"byteStride":%d,"target":34962}],\
        "buffers":[{"byteLength":%d}]}"""
        .formatted(
            String.join(",", primitives),
            triangles.keySet().stream().map(Finish::json).collect(Collectors.joining(",")),
            String.join(",", accessors),
            bytes,
            STRIDE,
            bytes);
  }

  /** A corner of the box around the points. */
  private static String corner(
      List<Corner> corners, ToDoubleFunction<DoubleSummaryStatistics> end) {
    return Stream.<ToDoubleFunction<Vec>>of(Vec::x, Vec::y, Vec::z)
        .map(axis -> corners.stream().map(Corner::at).mapToDouble(axis).summaryStatistics())
        .map(range -> Float.toString((float) end.applyAsDouble(range)))
        .collect(Collectors.joining(","));
  }
}
