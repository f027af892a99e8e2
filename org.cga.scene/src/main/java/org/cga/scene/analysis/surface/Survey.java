package org.cga.scene.analysis.surface;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;
import org.cga.scene.live.SceneMonitor;

/** Cuts the surfaces of a {@link Setting} into cells, and has each measured, on all processors. */
public final class Survey {
  /** The colour of what is not measured, as {@code 0xRRGGBB}. */
  public static final int UNMEASURED = 0xc8c8c8;

  private static final int PLANT = 0x93a094;
  private static final int MOST_CELLS = 5_000_000;
  private static final int CELLS_PER_BATCH = 2000;
  private static final double[] ROUND_SIZES = {0.25, 0.5, 1, 1.5, 2, 3, 4, 5, 7.5};

  /** What one gauge has measured, with the colours that it gave. */
  public record Batch<G>(G gauge, Tiles tiles) {}

  private final Setting setting;
  private final Surfaces surfaces;
  private final BitSet measured = new BitSet();
  private final double cellSize;

  /** For each batch its first face, and then their count. */
  private final List<Integer> starts = new ArrayList<>(List.of(0));

  /**
   * Without a size of cells in metres, it takes a round one that gives no more than so many.
   *
   * @throws IllegalArgumentException with a message for the user, if they would be too many
   */
  public Survey(Setting setting, OptionalDouble size, int usualCount) {
    this.setting = setting;
    surfaces = setting.surfaces();
    double[] areas = IntStream.range(0, surfaces.faceCount()).mapToDouble(this::areaOf).toArray();
    double area = DoubleStream.of(areas).sum();
    cellSize = size.orElseGet(() -> roundedUp(Math.sqrt(area / usualCount)));
    if (area / cellSize / cellSize > MOST_CELLS) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "that would be more than %,d cells; take cells of %s m or more, or a smaller area",
              MOST_CELLS,
              roundedUp(Math.sqrt(area / MOST_CELLS))));
    }
    double cells = 0;
    for (int face = 0; face < areas.length; face++) {
      cells += 1 + areas[face] / cellSize / cellSize;
      if (cells >= CELLS_PER_BATCH || face == areas.length - 1) {
        starts.add(face + 1);
        cells = 0;
      }
    }
  }

  /** 0 for a face that is not measured. The leaves of plants would take most of the time. */
  private double areaOf(int face) {
    if (surfaces.isPlant(face)) {
      return 0;
    }
    List<List<Vec3>> triangles = surfaces.trianglesOf(face);
    Optional<Bounds> box = triangles.stream().map(Bounds::of).reduce(Bounds::union);
    measured.set(face, setting.measures(surfaces.ownerOf(face), box.orElseThrow()));
    return measured.get(face)
        ? triangles.stream().mapToDouble(it -> CellCutter.areaVector(it).length()).sum()
        : 0;
  }

  private static double roundedUp(double size) {
    return DoubleStream.of(ROUND_SIZES)
        .filter(round -> round >= size)
        .findFirst()
        .orElse(10 * Math.ceil(size / 10));
  }

  public double cellSize() {
    return cellSize;
  }

  /**
   * The batches are the same, and in the same order, on any number of processors.
   *
   * @param gauges makes one for each batch; it gives each cell its colour
   * @param monitor is called from several threads
   */
  public <G extends ToIntFunction<Cell>> List<Batch<G>> measure(
      Supplier<G> gauges, SceneMonitor monitor) {
    AtomicInteger done = new AtomicInteger();
    int count = starts.size() - 1;
    return IntStream.range(0, count)
        .parallel()
        .mapToObj(
            index -> {
              Batch<G> batch = measure(starts.get(index), starts.get(index + 1), gauges.get());
              monitor.progress(done.incrementAndGet(), count);
              return batch;
            })
        .toList();
  }

  private <G extends ToIntFunction<Cell>> Batch<G> measure(int from, int to, G gauge) {
    Tiles.Builder tiles = new Tiles.Builder();
    for (int face = from; face < to; face++) {
      if (!measured.get(face)) {
        tiles.add(surfaces.trianglesOf(face), surfaces.isPlant(face) ? PLANT : UNMEASURED);
        continue;
      }
      setting.checkIn();
      for (Cell cell : CellCutter.cut(surfaces, face, cellSize)) {
        setting.checkIn();
        tiles.add(cell.pieces(), gauge.applyAsInt(cell));
      }
    }
    return new Batch<>(gauge, tiles.build(surfaces.origin()));
  }
}
