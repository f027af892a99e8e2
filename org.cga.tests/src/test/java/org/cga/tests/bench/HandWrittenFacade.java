package org.cga.tests.bench;

import java.util.ArrayList;
import java.util.List;

/**
 * What {@link Workloads#FACADE} builds, without interpreter or meshes: one small object per shape.
 * It stands for the limit of one core.
 */
final class HandWrittenFacade {
  private HandWrittenFacade() {}

  /** A wall rectangle: its lower left corner, its horizontal direction and its size. */
  private record Panel(
      String symbol,
      Panel parent,
      double x,
      double y,
      double z,
      double dx,
      double dz,
      double width,
      double height) {
    Panel column(String name, double from, double size) {
      return new Panel(name, this, x + dx * from, y, z + dz * from, dx, dz, size, height);
    }

    Panel row(String name, double from, double size) {
      return new Panel(name, this, x, y + from, z, dx, dz, width, size);
    }
  }

  /** Builds the town in a process of its own, as {@code cga generate} does. */
  public static void main(String[] arguments) {
    System.out.println(townArea());
  }

  /** The area of the leaves on all lots. */
  static double townArea() {
    double area = 0;
    for (int lot = 0; lot < Workloads.FACADE_LOTS; lot++) {
      for (Panel leaf : building(lot * 40.0)) {
        area += leaf.width() * leaf.height();
      }
    }
    return area;
  }

  private static List<Panel> building(double x) {
    List<Panel> leaves = new ArrayList<>();
    facade(new Panel("Facade", null, x, 0, 0, 1, 0, 30, 30), leaves);
    facade(new Panel("Facade", null, x + 30, 0, 0, 0, -1, 20, 30), leaves);
    facade(new Panel("Facade", null, x + 30, 0, -20, -1, 0, 30, 30), leaves);
    facade(new Panel("Facade", null, x, 0, -20, 0, 1, 20, 30), leaves);
    leaves.add(new Panel("Roof", null, x, 30, 0, 1, 0, 30, 20));
    return leaves;
  }

  private static void facade(Panel wall, List<Panel> leaves) {
    long storeys = Math.round(wall.height / 3);
    long bays = Math.round(wall.width / 2.5);
    for (int level = 0; level < storeys; level++) {
      Panel storey = wall.row("Storey", level * wall.height / storeys, wall.height / storeys);
      for (int index = 0; index < bays; index++) {
        Panel bay = storey.column("Bay", index * wall.width / bays, wall.width / bays);
        Panel strip = bay.column("Strip", 0.5, bay.width - 1);
        leaves.add(bay.column("Pier", 0, 0.5));
        leaves.add(strip.row("Pier", 0, 0.9));
        leaves.add(strip.row("Pane", 0.9, strip.height - 1.5));
        leaves.add(strip.row("Pier", strip.height - 0.6, 0.6));
        leaves.add(bay.column("Pier", bay.width - 0.5, 0.5));
      }
    }
  }
}
