package org.cga.library.making.streets;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.cga.library.making.AssetFolder;
import org.cga.library.making.Canvas;
import org.cga.library.making.Model;
import org.cga.library.making.Model.Corner;
import org.cga.library.making.Vec;

/**
 * A model of boxes and tubes, which is written as a GLB file. Its colours are the swatches of a
 * texture, since rules often set a model's colour to white.
 */
final class PlainModel {
  /** A colour, as 0xRRGGBB. */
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
  }

  private static final Vec EAST = new Vec(1, 0, 0);
  private static final Vec FRONT = new Vec(0, 0, 1);

  /** The bytes of a point, its normal and its place in the texture. */
  private static final int STRIDE = 32;

  /** There is room for this many swatches in a row, and each is this many pixels wide. */
  private static final int SWATCHES = 16;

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
    Map<Boolean, List<Corner>> byGlass = new TreeMap<>();
    for (Model.Face face : model.faces()) {
      Finish finish = Finish.valueOf(face.material());
      double u = (finish.ordinal() + 0.5) / SWATCHES;
      List<Corner> corners =
          face.corners().stream()
              .map(
                  it ->
                      new Corner(turnedTo(facing, it.at()), turnedTo(facing, it.normal()), u, 0.5))
              .toList();
      for (int last = 2; last < corners.size(); last++) {
        byGlass
            .computeIfAbsent(finish == Finish.GLASS, any -> new ArrayList<>())
            .addAll(List.of(corners.get(0), corners.get(last - 1), corners.get(last)));
      }
    }
    List<Corner> all = byGlass.values().stream().flatMap(List::stream).toList();
    byte[] palette = palette();
    int binary = all.size() * STRIDE + palette.length + (-palette.length & 3);
    String text = jsonOf(List.copyOf(byGlass.values()), all.size() * STRIDE, palette.length);
    byte[] json = ascii(text + " ".repeat(-text.length() & 3));
    ByteBuffer file = ByteBuffer.allocate(28 + json.length + binary).order(ByteOrder.LITTLE_ENDIAN);
    file.put(ascii("glTF")).putInt(2).putInt(file.capacity());
    file.putInt(json.length).put(ascii("JSON")).put(json);
    file.putInt(binary).put(ascii("BIN\0"));
    for (Corner corner : all) {
      for (Vec it : List.of(corner.at(), corner.normal())) {
        file.putFloat((float) it.x()).putFloat((float) it.y()).putFloat((float) it.z());
      }
      file.putFloat((float) corner.u()).putFloat((float) corner.v());
    }
    assets.bytes(path + ".glb", file.put(palette).array());
  }

  private static byte[] palette() throws IOException {
    Canvas canvas = new Canvas(SWATCHES * SWATCHES, SWATCHES, 0, AssetFolder.chance("palette"));
    for (Finish finish : Finish.values()) {
      canvas.box(finish.ordinal() * SWATCHES, 0, SWATCHES, SWATCHES, finish.color);
    }
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(canvas.image(), "png", png);
    return png.toByteArray();
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  private static Vec turnedTo(Vec facing, Vec point) {
    return Vec.UP.cross(facing).times(point.x()).plus(Vec.UP, point.y()).plus(facing, point.z());
  }

  /** The first part is solid, and a second is glass. */
  private static String jsonOf(List<List<Corner>> parts, int pointBytes, int imageBytes) {
    List<String> primitives = new ArrayList<>();
    List<String> materials = new ArrayList<>();
    List<String> accessors = new ArrayList<>();
    int offset = 0;
    for (List<Corner> corners : parts) {
      int first = accessors.size();
      boolean isGlass = first > 0;
      primitives.add(
          "{'attributes':{'POSITION':%d,'NORMAL':%d,'TEXCOORD_0':%d},'material':%d}"
              .formatted(first, first + 1, first + 2, materials.size()));
      materials.add(
          """
          {'alphaMode':'%s','pbrMetallicRoughness':{'baseColorTexture':{'index':0},\
          'baseColorFactor':[1,1,1,%s],'metallicFactor':0,'roughnessFactor':0.7}}"""
              .formatted(isGlass ? "BLEND" : "OPAQUE", isGlass ? "0.35" : "1"));
      String common = "{'bufferView':0,'componentType':5126,'count':" + corners.size();
      accessors.add(
          "%s,'type':'VEC3','byteOffset':%d,'min':[%s],'max':[%s]}"
              .formatted(
                  common,
                  offset,
                  corner(corners, DoubleSummaryStatistics::getMin),
                  corner(corners, DoubleSummaryStatistics::getMax)));
      accessors.add(common + ",'type':'VEC3','byteOffset':" + (offset + 12) + "}");
      accessors.add(common + ",'type':'VEC2','byteOffset':" + (offset + 24) + "}");
      offset += corners.size() * STRIDE;
    }
    return """
        {'asset':{'version':'2.0'},'scene':0,'scenes':[{'nodes':[0]}],'nodes':[{'mesh':0}],\
        'meshes':[{'primitives':[%s]}],'materials':[%s],'accessors':[%s],\
        'textures':[{'source':0}],'images':[{'bufferView':1,'mimeType':'image/png'}],\
        'bufferViews':[{'buffer':0,'byteLength':%d,'byteStride':%d,'target':34962},\
        {'buffer':0,'byteOffset':%d,'byteLength':%d}],'buffers':[{'byteLength':%d}]}"""
        .formatted(
            String.join(",", primitives),
            String.join(",", materials),
            String.join(",", accessors),
            pointBytes,
            STRIDE,
            pointBytes,
            imageBytes,
            pointBytes + imageBytes)
        .replace('\'', '"');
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
