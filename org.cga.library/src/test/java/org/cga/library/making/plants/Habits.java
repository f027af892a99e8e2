package org.cga.library.making.plants;

import static org.cga.library.making.plants.Plant.GOLDEN_ANGLE;

import java.util.List;
import org.cga.library.making.Vec;

/** How the plants grow that have no {@link Crown} of lobes. Sizes are in metres. */
final class Habits {
  private Habits() {}

  /** A cone of drooping boughs, 20 m high, which begins at {@code bottom}. */
  static void conifer(Plant plant, Tissue boughs, Tissue bark, double bottom, double radius) {
    plant.trunk(bark, 19.5, 0.2 + bottom * 0.04, 0.02);
    if (plant.isPlain()) {
      for (int tier = 0; tier < 3; tier++) {
        double low = bottom + (20 - bottom) * tier * 0.27;
        double high = bottom + (20 - bottom) * (0.55 + tier * 0.225);
        List<Vec> path = List.of(Vec.UP.times(low), Vec.UP.times(low + 0.3), Vec.UP.times(high));
        plant.tube(boughs, 12, path, 0, radius * (1 - tier * 0.25), 0);
      }
      return;
    }
    for (int i = 0; i < 200; i++) {
      double share = i / 200.0;
      double length = (radius * (1 - share) + 0.55) * plant.between(0.8, 1.15);
      Vec foot = Vec.UP.times(bottom + 1 + (18.4 - bottom) * share);
      double elevation = -18 + 30 * share + 55 * Math.pow(share, 12) + plant.between(-12, 12);
      plant.blade(boughs, foot, i * GOLDEN_ANGLE, elevation, 25, length, length * 0.75);
    }
  }

  /** Leaves that spring from one point: the youngest upright, the oldest at {@code lowest}. */
  record Rosette(
      Tissue leaves, int count, double length, double width, double lowest, double droop) {
    void at(Plant plant, Vec heart) {
      int drawn = plant.isPlain() ? Math.min(count, 18) : count;
      for (int i = 0; i < drawn; i++) {
        double age = (i + 0.5) / drawn;
        double elevation = 85 + (lowest - 85) * age + plant.between(-6, 6);
        double size = plant.between(0.85, 1.05);
        plant.blade(leaves, heart, i * GOLDEN_ANGLE, elevation, droop, length * size, width * size);
      }
    }

    void onTrunk(Plant plant, Tissue bark, double height, double radius) {
      Vec top = Vec.UP.times(height);
      Vec bow = new Vec(height * 0.02, height * 0.5, 0);
      plant.tube(
          bark,
          8,
          List.of(Vec.ZERO, top.times(0.08), bow, top.times(0.9), top.times(0.96), top.times(1.02)),
          radius * 1.5,
          radius * 1.1,
          radius * 0.9,
          radius * 0.85,
          radius * 1.3,
          0);
      at(plant, top);
    }
  }

  /** A forked stem with a tuft of swords at each end. */
  static void yucca(Plant plant) {
    plant.trunk(Tissue.PALM_BARK, 2, 0.13, 0.1);
    for (int i = 0; i < 3; i++) {
      Vec head = Vec.toward(i * 120, 0).times(0.7).plus(Vec.UP, 2.9 + 0.5 * i);
      Vec fork = Vec.UP.times(1.85);
      Vec knee = fork.plus(head.minus(fork), 0.5).plus(Vec.toward(i * 120, -30), 0.15);
      plant.tube(Tissue.PALM_BARK, 6, List.of(fork, knee, head), 0.09, 0.07, 0.07);
      new Rosette(Tissue.SWORD, 70, 0.9, plant.isPlain() ? 0.2 : 0.1, -50, 20).at(plant, head);
    }
  }

  static void saguaro(Plant plant) {
    column(plant, 0.36, Vec.ZERO, Vec.UP.times(2), Vec.UP.times(5), 8);
    for (int arm = 0; arm < 4; arm++) {
      Vec out = Vec.toward(arm * 90 + 10, 0);
      Vec shoulder = Vec.UP.times(plant.between(2.4, 4.2));
      Vec elbow = shoulder.plus(out, 0.85).plus(Vec.UP, 0.12);
      Vec wrist = shoulder.plus(out, 1.2).plus(Vec.UP, 0.7);
      column(plant, 0.24, shoulder, elbow, wrist, wrist.y() + plant.between(0.9, 2.4));
    }
  }

  private static void column(Plant plant, double radius, Vec foot, Vec bend, Vec rise, double top) {
    Vec tip = new Vec(rise.x(), top, rise.z());
    List<Vec> path =
        List.of(foot, bend, rise, tip.plus(Vec.UP, -radius), tip.plus(Vec.UP, -radius * 0.3), tip);
    plant.tube(Tissue.CACTUS, 10, path, radius * 0.85, radius, radius, radius, radius * 0.7, 0);
  }

  static void pricklyPear(Plant plant) {
    for (int i = 0; i < 5; i++) {
      pad(plant, Vec.toward(i * 72, 0).times(0.12), Vec.toward(i * 72, 58), 2);
    }
  }

  private static void pad(Plant plant, Vec foot, Vec way, int further) {
    Vec across = way.cross(Vec.any(plant.chance())).unit();
    plant.pad(Tissue.PAD, foot, way.times(0.42), across.times(0.15));
    for (int side = -1; further > 0 && side <= 1; side += 2) {
      Vec next = way.plus(across, side * 0.7).plus(Vec.UP, 0.35).unit();
      pad(plant, foot.plus(way, 0.35).plus(across, side * 0.07), next, further - 1);
    }
  }

  static void bamboo(Plant plant) {
    for (int i = 0; i < 14; i++) {
      Vec out = Vec.toward(i * GOLDEN_ANGLE, 0).times(Math.sqrt(i + 1.0) * 0.13);
      double height = plant.between(5, 7);
      Vec middle = out.times(1.4).plus(Vec.UP, height / 2);
      Vec tip = out.times(3).plus(Vec.UP, height);
      plant.tube(Tissue.STEM, 4, List.of(out, middle, tip), 0.04, 0.035, 0.01);
    }
    new Crown(Tissue.LIGHT_LEAVES, 2.2, 7.6, 1.8, 0.65, 0.65).onGround(plant);
  }

  static void sunflower(Plant plant) {
    plant.trunk(Tissue.STEM, 1.85, 0.02, 0.012);
    for (int i = 0; i < 12; i++) {
      plant.blade(Tissue.BLADE, Vec.UP.times(0.4 + 0.11 * i), i * GOLDEN_ANGLE, 30, 70, 0.4, 0.24);
    }
    Vec facing = Vec.toward(90, 25);
    Vec head = Vec.UP.times(1.85).plus(facing, 0.03);
    if (plant.isPlain()) {
      List<Vec> path = List.of(head.plus(facing, -0.04), head, head.plus(facing, 0.02));
      plant.tube(Tissue.SUNFLOWER, 12, path, 0, 0.17, 0);
    } else {
      plant.card(Tissue.SUNFLOWER, head, facing, Vec.UP, 0.38, at -> facing);
    }
  }

  static void deadTree(Plant plant) {
    plant.trunk(Tissue.DEAD_WOOD, 4, 0.28, 0.2);
    for (int i = 0; i < 5; i++) {
      Vec way = Vec.toward(i * GOLDEN_ANGLE, i == 0 ? 85 : 45);
      branch(plant, Vec.UP.times(3.9 - 0.35 * i), way.times(2.8), 0.18 - 0.015 * i);
    }
  }

  private static void branch(Plant plant, Vec from, Vec way, double radius) {
    Vec to = from.plus(way);
    Vec knee = from.plus(way, 0.5).plus(Vec.any(plant.chance()), way.length() * 0.08);
    plant.tube(Tissue.DEAD_WOOD, 4, List.of(from, knee, to), radius, radius * 0.75, radius * 0.5);
    for (int i = 0; radius > (plant.isPlain() ? 0.1 : 0.035) && i < 3; i++) {
      Vec next = way.unit().plus(Vec.any(plant.chance()), 0.8).plus(Vec.UP, 0.2).unit();
      branch(plant, i == 0 ? knee : to, next.times(way.length() * 0.65), radius * 0.48);
    }
  }

  static void stump(Plant plant) {
    Vec cut = Vec.UP.times(0.6);
    plant.tube(Tissue.BARK, 12, List.of(Vec.ZERO, cut.times(0.3), cut), 0.5, 0.37, 0.33);
    plant.tube(Tissue.CUT_WOOD, 12, List.of(cut, cut.times(1.02)), 0.33, 0);
  }
}
