package org.cga.preview.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.scene.settings.TestLot;

/** Whether the live model shows the chosen shapes once, or a grid of alternatives to compare. */
public enum Variants {
  ONE("One Model"),
  SEEDS("Six Seeds Side by Side"),
  LOTS("All Test Lots Side by Side");

  private static final int SEED_COUNT = 6;
  private static final int COLUMNS = 3;

  /** The space between two cells, as a share of a cell. */
  private static final double GAP = 0.6;

  private final String title;

  Variants(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** The shapes to derive in place of the chosen ones. */
  List<InitialShape> of(List<InitialShape> chosen, int seed) {
    return switch (this) {
      case ONE -> chosen;
      case SEEDS ->
          onGrid(
              IntStream.range(0, SEED_COUNT)
                  .mapToObj(step -> reseeded(chosen, seed, step))
                  .toList());
      case LOTS -> onGrid(TestLot.LOTS.stream().map(lot -> List.of(lot.shape())).toList());
    };
  }

  private static List<InitialShape> reseeded(List<InitialShape> shapes, int seed, int step) {
    return shapes.stream()
        .map(
            shape ->
                shape.toBuilder()
                    .id(shape.id().orElseThrow() + ", variant " + (step + 1))
                    .name("seed " + (seed + step))
                    .seed(shape.seed() + step)
                    .build())
        .toList();
  }

  private static List<InitialShape> onGrid(List<List<InitialShape>> cells) {
    double pitch = (1 + GAP) * cells.stream().mapToDouble(Variants::extent).max().orElse(0);
    List<InitialShape> placed = new ArrayList<>();
    for (int cell = 0; cell < cells.size(); cell++) {
      int row = cell / COLUMNS;
      Transform move = Transform.translation(new Vec3(cell % COLUMNS, 0, -row).times(pitch));
      for (InitialShape shape : cells.get(cell)) {
        placed.add(shape.toBuilder().geometry(shape.geometry().transformed(move)).build());
      }
    }
    return placed;
  }

  private static double extent(List<InitialShape> shapes) {
    return shapes.stream()
        .map(shape -> shape.geometry().bounds())
        .reduce(Bounds::union)
        .map(bounds -> Math.max(bounds.size().x(), bounds.size().z()))
        .orElse(0.0);
  }
}
