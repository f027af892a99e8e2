package org.cga.library.making.plants;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cga.library.making.Model;
import org.cga.library.making.Model.Corner;
import org.cga.library.making.Vec;

/** A plant being grown from the origin: in full, or plain, as simple shapes without textures. */
record Plant(Model model, Random chance, boolean isPlain) {
  /** The angle between successive leaves on a stem, in degrees. */
  static final double GOLDEN_ANGLE = 137.5;

  double between(double least, double most) {
    return chance.nextDouble(least, most);
  }

  void tube(Tissue tissue, int sides, List<Vec> path, double... radii) {
    model.tube(material(tissue), sides, path, radii);
  }

  /** An upright stem that is wider at its foot. */
  void trunk(Tissue tissue, double height, double radius, double topRadius) {
    tube(
        tissue,
        8,
        List.of(Vec.ZERO, Vec.UP.times(height * 0.05), Vec.UP.times(height)),
        radius * 1.4,
        radius,
        topRadius);
  }

  /** A branch that leaves its trunk outwards and bends up to its tip. */
  void limb(Tissue tissue, Vec from, Vec to, double radius) {
    Vec way = to.minus(from);
    Vec knee = from.plus(way, 0.5).plus(Vec.any(chance).minus(Vec.UP), way.length() * 0.07);
    tube(tissue, 4, List.of(from, knee, to), radius, radius * 0.6, radius * 0.15);
  }

  /** A closed body around the y axis. Its profile gives the radius at shares of its height. */
  void body(Tissue tissue, double bottom, double top, DoubleUnaryOperator profile) {
    double[] shares =
        IntStream.rangeClosed(0, 8).mapToDouble(i -> 0.5 - Math.cos(Math.PI * i / 8) / 2).toArray();
    List<Vec> path = new ArrayList<>();
    double[] radii = new double[shares.length];
    for (int i = 0; i < shares.length; i++) {
      path.add(Vec.UP.times(bottom + (top - bottom) * shares[i]));
      radii[i] = i % 8 == 0 ? 0 : profile.applyAsDouble(shares[i]);
    }
    tube(tissue, 12, path, radii);
  }

  /** A thick oval from its foot to its tip, which lies {@code along} from there. */
  void pad(Tissue tissue, Vec foot, Vec along, Vec across) {
    Vec middle = foot.plus(along, 0.5);
    for (int side = -1; side <= 1; side += 2) {
      Vec facing = along.cross(across).unit().times(side);
      Corner hub = new Corner(middle.plus(facing, across.length() * 0.2), facing, 0.5, 0.5);
      Corner[] rim = new Corner[11];
      for (int i = 0; i < rim.length; i++) {
        double u = Math.cos(Math.PI * i / 5);
        double v = Math.sin(Math.PI * i / 5) * side;
        Vec out = along.times(u / 2).plus(across, v);
        rim[i] =
            new Corner(middle.plus(out), out.unit().plus(facing).unit(), u / 2 + 0.5, v / 2 + 0.5);
        if (i > 0) {
          model.face(material(tissue), hub, rim[i - 1], rim[i]);
        }
      }
    }
  }

  /** A square of foliage, which is lit as the surface that has the given normals would be. */
  void card(Tissue tissue, Vec middle, Vec facing, Vec up, double size, UnaryOperator<Vec> normal) {
    Vec right = up.cross(facing).unit();
    Vec top = facing.cross(right).unit();
    Corner[] corners = new Corner[4];
    for (int i = 0; i < 4; i++) {
      double u = i == 1 || i == 2 ? 1 : 0;
      double v = i < 2 ? 0 : 1;
      Vec at = middle.plus(right, (u - 0.5) * size).plus(top, (v - 0.5) * size);
      corners[i] = new Corner(at, normal.apply(at).unit(), u, v);
    }
    model.face(material(tissue), corners);
  }

  /**
   * A long leaf or bough, folded along its rib. It starts at an elevation and sinks by {@code
   * droop} degrees. Without a cut-out to shape it, it narrows to both ends.
   */
  void blade(
      Tissue tissue,
      Vec foot,
      double azimuth,
      double elevation,
      double droop,
      double length,
      double width) {
    int steps = droop > 40 ? 4 : 2;
    boolean isShaped = isPlain || !tissue.isCutOut();
    Vec side = Vec.toward(azimuth + 90, 0);
    Vec at = foot;
    Corner[] last = {};
    for (int i = 0; i <= steps; i++) {
      double v = i / (double) steps;
      Vec along = Vec.toward(azimuth, elevation - droop * v);
      Vec above = side.cross(along);
      double half = width / 2 * (isShaped ? 0.8 * Math.sin(0.4 + 2.7 * v) : 1);
      Corner[] row = new Corner[3];
      for (int k = -1; k <= 1; k++) {
        Vec edge = at.plus(side, k * half).plus(above, -0.4 * Math.abs(k) * half);
        Vec normal = above.plus(side, 0.3 * k).plus(Vec.UP, 0.5).unit();
        row[k + 1] = new Corner(edge, normal, (k + 1) / 2.0, v);
      }
      for (int k = 0; i > 0 && k < 2; k++) {
        model.face(material(tissue), last[k], last[k + 1], row[k + 1], row[k]);
      }
      last = row;
      at = at.plus(along, length / steps);
    }
  }

  /**
   * The model, stretched on each side of its stem to reach {@code radius}, and upwards to {@code
   * height}. So the stem is at the middle of any scope that the model fills.
   */
  Model fitted(double height, double radius) {
    double east = reach(Vec::x);
    double west = reach(at -> -at.x());
    double south = reach(Vec::z);
    double north = reach(at -> -at.z());
    double top = reach(Vec::y);
    UnaryOperator<Vec> fit =
        at ->
            new Vec(
                at.x() * radius / (at.x() > 0 ? east : west),
                Math.max(0, at.y()) * height / top,
                at.z() * radius / (at.z() > 0 ? south : north));
    Model fitted = new Model();
    for (Model.Face face : model.faces()) {
      fitted.face(
          face.material(),
          face.corners().stream()
              .map(c -> new Corner(fit.apply(c.at()), c.normal(), c.u(), c.v()))
              .toArray(Corner[]::new));
    }
    return fitted;
  }

  double reach(ToDoubleFunction<Vec> measure) {
    return model.faces().stream()
        .flatMap(face -> face.corners().stream())
        .mapToDouble(corner -> measure.applyAsDouble(corner.at()))
        .max()
        .orElseThrow();
  }

  private String material(Tissue tissue) {
    return (isPlain ? "plain_" : "") + tissue.material();
  }
}
