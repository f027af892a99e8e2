package org.cga.library.making.streets;

import static org.cga.library.making.AssetFolder.chance;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cga.library.making.AssetFolder;
import org.cga.library.making.Canvas;

/** The surfaces of streets and sidewalks. Traffic goes to the right of a picture. */
public final class StreetTextures {
  private static final int ASPHALT = 0x66686c;
  private static final int WHITE = 0xe9e8e2;
  private static final int YELLOW = 0xe3b83a;
  private static final Map<String, Integer> LINES = Map.of("white", WHITE, "yellow", YELLOW);
  private static final Map<String, Integer> OTHER_PAINTS =
      Map.of("green", 0x4f8f5a, "red", 0xa5493f, "blue", 0x46709f);

  private final AssetFolder assets;

  private StreetTextures(AssetFolder assets) {
    this.assets = assets;
  }

  public static void make(AssetFolder assets) throws IOException {
    StreetTextures textures = new StreetTextures(assets);
    textures.roadway();
    textures.symbols();
    textures.sidewalks();
  }

  private void write(String name, int width, int height, int color, UnaryOperator<Canvas> paint)
      throws IOException {
    Canvas canvas = paint.apply(new Canvas(width, height, color, chance(name)));
    assets.image("Streets/" + name + ".jpg", canvas.image());
  }

  /** It has no large patches, so that any two such pictures can meet without a seam. */
  private void onAsphalt(String name, int width, int height, UnaryOperator<Canvas> paint)
      throws IOException {
    write(
        name, width, height, ASPHALT, it -> paint.apply(it).clouds(width / 16, 0.018).grain(0.07));
  }

  private void roadway() throws IOException {
    onAsphalt("Lanes/asphalt_14x14m", 512, 512, it -> it.clouds(7, 0.015));
    onAsphalt("Lanes/lanes_4_stripes_white_14x14m", 512, 512, it -> laneLines(it, 4, -1));
    for (Map.Entry<String, Integer> line : LINES.entrySet()) {
      String name = line.getKey();
      int paint = line.getValue();
      painted(name, paint);
      onAsphalt(
          "Lanes/lanes_8_centerline_" + name + "_14x28m",
          512,
          1024,
          it -> laneLines(it, 8, 4).box(0, 505, 512, 5, paint).box(0, 514, 512, 5, paint));
      onAsphalt(
          "Lanes/centerline_stripes_" + name + "_14m",
          512,
          16,
          it -> it.box(72, 0, 112, 16, paint).box(328, 0, 112, 16, paint));
      onAsphalt(
          "Lanes/crosswalk_continental_" + name, 128, 64, it -> it.box(0, 16, 128, 32, paint));
    }
    for (Map.Entry<String, Integer> paint : OTHER_PAINTS.entrySet()) {
      painted(paint.getKey(), paint.getValue());
    }
  }

  private void painted(String name, int color) throws IOException {
    write(
        "Lanes/asphalt_painted_" + name + "_7x7m",
        256,
        256,
        color,
        it -> it.clouds(16, 0.018).grain(0.05));
  }

  /** Two dashes on each border between lanes, but for one. */
  private static Canvas laneLines(Canvas road, int lanes, int bare) {
    for (int border = 0; border <= lanes; border++) {
      if (border != bare) {
        road.box(72, border * 128 - 2.5, 112, 5, WHITE).box(328, border * 128 - 2.5, 112, 5, WHITE);
      }
    }
    return road;
  }

  private void symbols() throws IOException {
    Shape shaft = path(0.2, 0, 3.4, 0);
    Shape head = path(3.2, -0.4, 4.8, 0, 3.2, 0.4);
    symbol("ahead", 0.18, List.of(shaft), List.of(head));
    for (int side : new int[] {-1, 1}) {
      String name = side < 0 ? "left" : "right";
      symbol(
          name,
          0.18,
          List.of(path(0.2, -0.3 * side, 2.8, -0.3 * side, 3.7, 0.3 * side)),
          List.of(turnHead(3.7, 0.25 * side)));
      symbol(
          "ahead_" + name,
          0.18,
          List.of(shaft, path(1.1, 0, 2, 0.55 * side)),
          List.of(head, turnHead(2, 0.5 * side)));
    }
    symbol(
        "stop",
        0.11,
        List.of(
            letter(
                0, 1, 0.85, 0.75, 1, 0.25, 1, 0, 0.85, 0, 0.65, 1, 0.35, 1, 0.15, 0.75, 0, 0.25, 0,
                0, 0.15),
            letter(1, 0, 1, 1, 1),
            letter(1, 0.5, 1, 0.5, 0),
            letter(
                2, 0.5, 0, 0.25, 0, 0, 0.15, 0, 0.85, 0.25, 1, 0.75, 1, 1, 0.85, 1, 0.15, 0.75, 0,
                0.5, 0),
            letter(3, 0, 0, 0, 1, 0.75, 1, 1, 0.85, 1, 0.6, 0.75, 0.45, 0, 0.45)),
        List.of());
  }

  private static Shape turnHead(double along, double aside) {
    return path(
        along - 0.8, aside, along + 0.1, aside + Math.signum(aside) * 0.5, along + 0.8, aside);
  }

  /** A stroke of a word's nth letter, as pairs of shares of its width and its height. */
  private static Shape letter(int nth, double... shares) {
    double[] metres = new double[shares.length];
    for (int index = 0; index < shares.length; index += 2) {
      metres[index] = 1.6 + 2.6 * shares[index + 1];
      metres[index + 1] = -0.98 + 0.54 * nth + 0.34 * shares[index];
    }
    return path(metres);
  }

  /** Through pairs of metres ahead and metres to the right of the lane's middle. */
  private static Shape path(double... points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points[0], points[1]);
    for (int index = 2; index < points.length; index += 2) {
      path.lineTo(points[index], points[index + 1]);
    }
    return path;
  }

  /** 5 m by 2.3 m. Strokes across the lane are thicker, since drivers see them foreshortened. */
  private void symbol(String name, double lineWidth, List<Shape> lines, List<Shape> areas)
      throws IOException {
    onAsphalt(
        "Symbols/" + name,
        320,
        160,
        canvas -> {
          Graphics2D pen = canvas.pen();
          pen.setColor(new Color(WHITE));
          pen.translate(0, 80);
          pen.scale(320 / 5.0, 160 / 2.3);
          areas.forEach(pen::fill);
          pen.scale(2.5, 1);
          pen.setStroke(
              new BasicStroke((float) lineWidth, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER));
          AffineTransform squeeze = AffineTransform.getScaleInstance(1 / 2.5, 1);
          lines.forEach(line -> pen.draw(squeeze.createTransformedShape(line)));
          return canvas;
        });
  }

  private void sidewalks() throws IOException {
    write(
        "Sidewalks/pavement_01_2x2m",
        256,
        256,
        0xa29e96,
        it -> it.bond(4, 4, 2, 0xc6c2b9, 0.035).clouds(8, 0.015).grain(0.035));
    write(
        "Sidewalks/setts_2x2m",
        256,
        256,
        0x716c66,
        it -> it.bond(10, 14, 3, 0xa39d95, 0.12).grain(0.06));
    write(
        "Sidewalks/curbs_2m",
        256,
        32,
        0xb0afac,
        it ->
            it.wash(128, 0, 128, 32, 0, 0.04)
                .box(0, 0, 2, 32, 0x777572)
                .box(128, 0, 2, 32, 0x777572)
                .grain(0.08));
    write(
        "Sidewalks/concrete_3x3m",
        256,
        256,
        0xa9a69f,
        it ->
            it.box(1, 1, 127, 127, 0xcdcac3)
                .box(129, 1, 127, 127, 0xc9c6bf)
                .box(1, 129, 127, 127, 0xcac7c1)
                .box(129, 129, 127, 127, 0xcecbc3)
                .clouds(9, 0.015)
                .grain(0.03));
    write("Sidewalks/granite_1x1m", 128, 128, 0xa9a8a6, it -> it.clouds(32, 0.04).grain(0.1));
    write("Sidewalks/gravel_1x1m", 128, 128, 0xb2a894, it -> it.clouds(43, 0.2).grain(0.12));
    write(
        "Sidewalks/soil_1x1m",
        128,
        128,
        0x5d4a39,
        it -> it.clouds(9, 0.1).clouds(43, 0.15).grain(0.12));
    write(
        "Sidewalks/Grass/lawn_4x4m",
        256,
        256,
        0x759552,
        it -> it.clouds(6, 0.03).clouds(40, 0.05).grain(0.11));
  }
}
