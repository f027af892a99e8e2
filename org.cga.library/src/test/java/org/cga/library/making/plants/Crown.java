package org.cga.library.making.plants;

import java.util.function.DoubleUnaryOperator;
import org.cga.library.making.Vec;

/**
 * A crown of leafy lobes between two heights.
 *
 * @param widest the share of its height at which it has its full radius
 * @param lobe the radius of one lobe
 */
record Crown(Tissue leaves, double bottom, double top, double radius, double widest, double lobe) {
  private static final int MOST_LOBES = 40;

  /** Grows it on a trunk with a limb to each lobe. */
  void onTrunk(Plant plant, Tissue bark, double trunkRadius) {
    double fork = bottom + (top - bottom) * 0.75;
    plant.trunk(bark, fork, trunkRadius, trunkRadius * 0.15);
    if (plant.isPlain()) {
      onGround(plant);
      return;
    }
    for (int i = 0; i < lobes(); i++) {
      Vec middle = lobe(plant, i);
      double out = Math.hypot(middle.x(), middle.z());
      double from = Math.min(fork, Math.max(bottom * 0.85, middle.y() - out * 0.9 - lobe * 0.3));
      plant.limb(bark, Vec.UP.times(from), middle, trunkRadius * (0.55 - 0.4 * from / fork));
    }
  }

  /** Grows the leaves alone. */
  void onGround(Plant plant) {
    if (plant.isPlain()) {
      plant.body(leaves, bottom, top, profile());
      return;
    }
    for (int i = 0; i < lobes(); i++) {
      lobe(plant, i);
    }
  }

  private int lobes() {
    return (int)
        Math.min(
            MOST_LOBES,
            radius * (top - bottom + radius) / (lobe * lobe) * (widest < 0.3 ? 2 : 1.1));
  }

  private DoubleUnaryOperator profile() {
    return share -> {
      double off = share < widest ? 1 - share / widest : (share - widest) / (1 - widest);
      // A crown that is widest low down ends in a point.
      return radius * Math.pow(1 - off * off, share > widest && widest < 0.3 ? 0.9 : 0.5);
    };
  }

  /** Adds the lobe of this number, counted upwards along a spiral, and gives its middle. */
  private Vec lobe(Plant plant, int number) {
    double share = (number + 0.5) / lobes();
    double size = lobe * plant.between(0.8, 1.15) * (widest < 0.3 ? 1.15 - 0.6 * share : 1);
    double out = Math.max(0, profile().applyAsDouble(share) - size * 0.8) * plant.between(0.7, 1.1);
    Vec middle =
        Vec.toward(number * Plant.GOLDEN_ANGLE, 0)
            .times(out)
            .plus(Vec.UP, bottom + lobe * 0.5 + (top - bottom - lobe * 1.2) * share);
    Vec heart = Vec.UP.times(bottom + (top - bottom) * widest * 0.7);
    boolean hangs = leaves == Tissue.STRANDS;
    for (int i = 0; i < 10; i++) {
      Vec way = Vec.any(plant.chance()).plus(middle.minus(heart).unit(), 0.45).unit();
      Vec facing = way.plus(Vec.any(plant.chance()), 0.45).plus(Vec.UP, hangs ? 0 : 0.3).unit();
      plant.card(
          leaves,
          middle.plus(new Vec(way.x(), way.y() * 0.75, way.z()), size * 0.55),
          facing,
          hangs ? Vec.UP : Vec.any(plant.chance()),
          size * (hangs ? 2 : 1.6),
          at -> at.minus(heart).unit().plus(at.minus(middle).unit(), 0.5).plus(Vec.UP, 0.5));
    }
    return middle;
  }
}
