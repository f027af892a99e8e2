package org.cga.library.making.streets;

import static org.cga.library.making.streets.PlainModel.Finish.AMBER;
import static org.cga.library.making.streets.PlainModel.Finish.BLACK;
import static org.cga.library.making.streets.PlainModel.Finish.CONCRETE;
import static org.cga.library.making.streets.PlainModel.Finish.GLASS;
import static org.cga.library.making.streets.PlainModel.Finish.GREEN;
import static org.cga.library.making.streets.PlainModel.Finish.IRON;
import static org.cga.library.making.streets.PlainModel.Finish.LENS;
import static org.cga.library.making.streets.PlainModel.Finish.RED;
import static org.cga.library.making.streets.PlainModel.Finish.SIGN;
import static org.cga.library.making.streets.PlainModel.Finish.STEEL;
import static org.cga.library.making.streets.PlainModel.Finish.WOOD;

import java.io.IOException;
import java.util.List;
import org.cga.library.making.AssetFolder;
import org.cga.library.making.Vec;

/** Lamps, benches, signals and the like. Each is built on the origin, in metres, facing z. */
public final class StreetFurniture {
  private static final Vec FRONT = new Vec(0, 0, 1);

  private StreetFurniture() {}

  public static void make(AssetFolder assets) throws IOException {
    String own = "Streets/Furniture/";
    simpleLamp().write(assets, own + "Lamp_Simple", FRONT);
    lantern().write(assets, own + "Lantern", FRONT);
    overhangingLamp().write(assets, own + "Lamp_Overhanging", FRONT);
    post(BLACK, 0, 0.07, 0.75, 0.06, 0.8, 0.04, 0.87, 0.07, 0.93, 0.05, 0.96, 0)
        .write(assets, own + "Bollard_Black", FRONT);
    post(STEEL, 0, 0.06, 0.88, 0.06, 0.89, 0.055, 0.9, 0)
        .write(assets, own + "Bollard_Steel", FRONT);
    post(CONCRETE, 0, 0.2, 0.5, 0.17, 0.58, 0.11, 0.6, 0)
        .write(assets, own + "Bollard_Concrete", FRONT);
    post(IRON, 0, 0.2, 0.8, 0.24, 0.9, 0.18, 0.95, 0).write(assets, own + "Litter_Bin", FRONT);
    seat(new PlainModel(), 0).write(assets, own + "Simple_Bench", FRONT);
    bikeRack().write(assets, own + "Bike_Rack", FRONT);

    // These face the way in which the rule files that name them expect.
    String scene = "Webstyles/StreetScene/";
    parkBench().write(assets, scene + "Park_Bench_2", FRONT);
    busStop().write(assets, scene + "Bus_Stop_2", FRONT);
    overhangingLamp().write(assets, scene + "Overhanging_Street_-_Light_off", at(0, 0, -1));
    smallSignal().write(assets, "Webstyles/SignsAndSignals/Traffic_Light_1", at(-1, 0, 0));
    largeSignal().write(assets, "Webstyles/SignsAndSignals/Traffic_Light_2", at(-1, 0, 0));
  }

  private static Vec at(double x, double y, double z) {
    return new Vec(x, y, z);
  }

  private static PlainModel post(PlainModel.Finish finish, double... profile) {
    return new PlainModel().turned(finish, Vec.ZERO, Vec.UP, profile);
  }

  private static PlainModel simpleLamp() {
    return post(IRON, 0, 0.07, 5, 0.045)
        .box(IRON, at(0, 5, 0.35), 0.24, 0.08, 0.9)
        .box(LENS, at(0, 4.97, 0.5), 0.18, 0.03, 0.5);
  }

  private static PlainModel lantern() {
    return post(BLACK, 0, 0.11, 0.8, 0.09, 0.95, 0.05, 3.5, 0.04, 3.6, 0.12)
        .turned(LENS, Vec.ZERO, Vec.UP, 3.6, 0.12, 4.05, 0.22)
        .turned(BLACK, Vec.ZERO, Vec.UP, 4.04, 0, 4.05, 0.28, 4.22, 0.06, 4.35, 0);
  }

  private static PlainModel overhangingLamp() {
    return post(IRON, 0, 0.11, 1, 0.1, 1.1, 0.075, 6.5, 0.05)
        .pipe(
            IRON,
            0.048,
            at(0, 6.45, 0),
            at(0, 7.05, 0.1),
            at(0, 7.5, 0.55),
            at(0, 7.7, 1.3),
            at(0, 7.74, 1.9))
        .box(IRON, at(0, 7.68, 2.25), 0.3, 0.12, 0.8)
        .box(LENS, at(0, 7.64, 2.3), 0.22, 0.04, 0.55);
  }

  /** Adds four slats on two supports. */
  private static PlainModel seat(PlainModel model, double z) {
    for (int slat = 0; slat < 4; slat++) {
      model.box(WOOD, at(0, 0.42, z - 0.18 + 0.12 * slat), 1.8, 0.04, 0.1);
    }
    for (double x : new double[] {-0.75, 0.75}) {
      model.box(IRON, at(x, 0.38, z), 0.05, 0.04, 0.46);
      model
          .box(IRON, at(x, 0, z - 0.2), 0.05, 0.38, 0.05)
          .box(IRON, at(x, 0, z + 0.2), 0.05, 0.38, 0.05);
    }
    return model;
  }

  private static PlainModel parkBench() {
    PlainModel bench = seat(new PlainModel(), 0);
    for (int slat = 0; slat < 3; slat++) {
      bench.box(WOOD, at(0, 0.53 + 0.12 * slat, -0.24 - 0.025 * slat), 1.8, 0.1, 0.03);
    }
    for (double x : new double[] {-0.75, 0.75}) {
      bench.pipe(IRON, 0.02, at(x, 0.38, -0.24), at(x, 0.86, -0.33));
      bench.pipe(
          IRON, 0.02, at(x, 0.42, 0.22), at(x, 0.62, 0.22), at(x, 0.66, 0.16), at(x, 0.66, -0.28));
    }
    return bench;
  }

  private static PlainModel bikeRack() {
    PlainModel rack = new PlainModel();
    for (double x : new double[] {-0.8, 0, 0.8}) {
      rack.pipe(
          STEEL,
          0.025,
          at(x, 0, -0.35),
          at(x, 0.7, -0.35),
          at(x, 0.8, -0.25),
          at(x, 0.8, 0.25),
          at(x, 0.7, 0.35),
          at(x, 0, 0.35));
    }
    return rack;
  }

  private static PlainModel busStop() {
    PlainModel stop =
        seat(new PlainModel(), -0.35)
            .box(IRON, at(0, 2.4, 0), 4.2, 0.09, 1.6)
            .box(GLASS, at(0, 0.2, -0.68), 3.9, 2.1, 0.02)
            .box(IRON, at(0, 0, -0.68), 0.06, 2.4, 0.06)
            .box(SIGN, at(-1.95, 2.49, 0.4), 0.04, 0.45, 0.6);
    for (double x : new double[] {-1.95, 1.95}) {
      stop.box(GLASS, at(x, 0.2, -0.14), 0.02, 2.1, 1.05);
      stop.box(IRON, at(x, 0, -0.68), 0.08, 2.4, 0.08).box(IRON, at(x, 0, 0.4), 0.08, 2.4, 0.08);
    }
    return stop;
  }

  private static PlainModel smallSignal() {
    return head(post(IRON, 0, 0.07, 3.4, 0.055, 3.42, 0), at(0, 2.3, 0.18));
  }

  /** Its arm reaches over the lanes, to the left of a driver who faces it. */
  private static PlainModel largeSignal() {
    PlainModel signal =
        post(IRON, 0, 0.13, 6, 0.09, 6.03, 0)
            .pipe(IRON, 0.06, at(0, 5.3, 0), at(-1.5, 5.7, 0), at(-5.6, 5.8, 0));
    List.of(at(0, 2.3, 0.24), at(-2.6, 5.2, 0.18), at(-5.5, 5.2, 0.18))
        .forEach(foot -> head(signal, foot));
    return signal;
  }

  /** Adds a housing with three lights, of which the red one is on. */
  private static PlainModel head(PlainModel model, Vec foot) {
    model.box(BLACK, foot, 0.34, 1, 0.24);
    List<PlainModel.Finish> lights = List.of(GREEN, AMBER, RED);
    for (int light = 0; light < lights.size(); light++) {
      Vec middle = foot.plus(at(0, 0.19 + 0.31 * light, 0.12));
      model.turned(lights.get(light), middle, FRONT, 0, 0.11, 0.03, 0);
      model.box(BLACK, middle.plus(at(0, 0.12, 0.07)), 0.26, 0.015, 0.14);
    }
    return model;
  }
}
