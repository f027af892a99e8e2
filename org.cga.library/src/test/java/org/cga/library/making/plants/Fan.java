package org.cga.library.making.plants;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cga.library.making.Canvas;
import org.cga.library.making.Model;
import org.cga.library.making.Model.Corner;
import org.cga.library.making.Vec;

/** A plant as crossed planes that bear its picture: from the side above, from the top below. */
final class Fan {
  private static final int WIDTH = 192;
  private static final int SIDE_HEIGHT = 256;
  private static final int HEIGHT = 384;
  private static final double SIDE_FOOT = 1 - (SIDE_HEIGHT - 4.0) / HEIGHT;
  private static final double TOP_END = 1 - (SIDE_HEIGHT + 4.0) / HEIGHT;

  private final Map<String, BufferedImage> textures;
  private final double height;
  private final double radius;
  private final BufferedImage picture =
      new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_ARGB);
  private final double[] nearest = new double[WIDTH * HEIGHT];

  /** Takes the texture of each material, and the size of the plant. */
  Fan(Map<String, BufferedImage> textures, double height, double radius) {
    this.textures = textures;
    this.height = height;
    this.radius = radius;
    Arrays.fill(nearest, Double.NEGATIVE_INFINITY);
  }

  /** Three upright planes, and a level one at {@code crownHeight} unless that is 0. */
  Model planes(String material, double crownHeight) {
    Model model = new Model();
    for (int azimuth = 0; azimuth < 360; azimuth += 60) {
      Vec right = Vec.toward(azimuth, 0).times(radius);
      Vec facing = right.cross(Vec.UP).unit();
      // Each side has a face of its own, so that both are lit from above.
      Vec foot = facing.times(radius * 0.004);
      Vec top = foot.plus(Vec.UP, height);
      Vec normal = facing.plus(Vec.UP, 2).unit();
      double u = azimuth < 180 ? 1 : 0;
      model.face(
          material,
          new Corner(foot.minus(right), normal, 1 - u, SIDE_FOOT),
          new Corner(foot.plus(right), normal, u, SIDE_FOOT),
          new Corner(top.plus(right), normal, u, 1),
          new Corner(top.minus(right), normal, 1 - u, 1));
    }
    if (crownHeight > 0) {
      model.face(
          material,
          new Corner(new Vec(-radius, crownHeight, radius), Vec.UP, 0, 0),
          new Corner(new Vec(radius, crownHeight, radius), Vec.UP, 1, 0),
          new Corner(new Vec(radius, crownHeight, -radius), Vec.UP, 1, TOP_END),
          new Corner(new Vec(-radius, crownHeight, -radius), Vec.UP, 0, TOP_END));
    }
    return model;
  }

  BufferedImage picture(Model plant) {
    draw(plant, p -> pixel(p.x(), SIDE_FOOT + (1 - SIDE_FOOT) * p.y() / height, p.z() / radius));
    draw(plant, p -> pixel(p.x(), TOP_END * (0.5 - p.z() / radius / 2), 2 * p.y() / height - 1));
    return picture;
  }

  private Vec pixel(double x, double v, double nearness) {
    return new Vec((0.5 + x / radius / 2) * WIDTH, (1 - v) * HEIGHT, nearness);
  }

  private void draw(Model plant, UnaryOperator<Vec> view) {
    for (Model.Face face : plant.faces()) {
      List<Corner> corners =
          face.corners().stream()
              .map(c -> new Corner(view.apply(c.at()), c.normal(), c.u(), c.v()))
              .toList();
      for (int i = 2; i < corners.size(); i++) {
        triangle(textures.get(face.material()), corners.get(0), corners.get(i - 1), corners.get(i));
      }
    }
  }

  private void triangle(BufferedImage texture, Corner a, Corner b, Corner c) {
    Vec xs = new Vec(a.at().x(), b.at().x(), c.at().x());
    Vec ys = new Vec(a.at().y(), b.at().y(), c.at().y());
    Vec ones = new Vec(1, 1, 1);
    for (int y = Math.max(0, (int) least(ys)); y < Math.min(HEIGHT, most(ys)); y++) {
      for (int x = Math.max(0, (int) least(xs)); x < Math.min(WIDTH, most(xs)); x++) {
        Vec areas = xs.plus(ones, -x - 0.5).cross(ys.plus(ones, -y - 0.5));
        Vec weights = areas.times(1 / areas.dot(ones));
        double nearness = weights.dot(new Vec(a.at().z(), b.at().z(), c.at().z()));
        if (least(weights) >= 0 && nearness > nearest[y * WIDTH + x]) {
          double u = weights.dot(new Vec(a.u(), b.u(), c.u()));
          double v = weights.dot(new Vec(a.v(), b.v(), c.v()));
          double up = weights.dot(new Vec(a.normal().y(), b.normal().y(), c.normal().y()));
          int color =
              texture.getRGB(
                  Math.floorMod((int) (u * texture.getWidth()), texture.getWidth()),
                  Math.floorMod((int) ((1 - v) * texture.getHeight()), texture.getHeight()));
          if (color >>> 24 >= 128) {
            // What lies deep in the crown or looks down is in shade.
            picture.setRGB(x, y, Canvas.shade(color, 0.8 + 0.22 * nearness + 0.2 * up));
            nearest[y * WIDTH + x] = nearness;
          }
        }
      }
    }
  }

  private static double least(Vec values) {
    return Math.min(values.x(), Math.min(values.y(), values.z()));
  }

  private static double most(Vec values) {
    return -least(values.times(-1));
  }
}
