package org.cga.formats.internal.raster;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cga.formats.internal.gis.crs.CoordinateSystem;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A grid of numbers, with rows from the north. A cell without data is nan. */
public final class Raster {
  /** A raster of 8,192 by 8,192, which takes 256 MB. */
  static final long MOST_CELLS = 1 << 26;

  /**
   * Where a raster lies.
   *
   * @param cellsToMap from columns and rows, counted from the upper left corner, to coordinates
   * @param system that of the coordinates; if empty, the one that the shapes are built in
   */
  public record Location(AffineTransformation cellsToMap, Optional<CoordinateSystem> system) {}

  private final int columns;
  private final int rows;
  private final float[] cells;
  private final boolean isPicture;
  private final Optional<Location> location;

  /** The cells of a picture are its brightness, from 0 to 1. */
  Raster(int columns, float[] cells, boolean isPicture, Optional<Location> location) {
    this.columns = columns;
    this.rows = cells.length / columns;
    this.cells = cells;
    this.isPicture = isPicture;
    this.location = location;
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return rows;
  }

  public Optional<Location> location() {
    return location;
  }

  /** Beyond the border, the border goes on. */
  public double at(int column, int row) {
    return cells[
        Math.max(0, Math.min(rows - 1, row)) * columns
            + Math.max(0, Math.min(columns - 1, column))];
  }

  /** The value between the four nearest centres, of those that have data. */
  public double interpolatedAt(Vec2 cell) {
    int left = (int) Math.floor(cell.x() - 0.5);
    int top = (int) Math.floor(cell.y() - 0.5);
    double sum = 0;
    double weights = 0;
    for (int row = top; row <= top + 1; row++) {
      for (int column = left; column <= left + 1; column++) {
        double weight =
            (1 - Math.abs(cell.x() - 0.5 - column)) * (1 - Math.abs(cell.y() - 0.5 - row));
        if (!Double.isNaN(at(column, row))) {
          sum += weight * at(column, row);
          weights += weight;
        }
      }
    }
    return sum / weights;
  }

  public DoubleSummaryStatistics statistics() {
    return IntStream.range(0, cells.length)
        .mapToDouble(cell -> cells[cell])
        .filter(value -> !Double.isNaN(value))
        .summaryStatistics();
  }

  /** Black and white, or else the least and the greatest value, as these two. */
  public Raster stretched(double low, double high) {
    DoubleSummaryStatistics values = statistics();
    double least = isPicture ? 0 : values.getMin();
    double range = isPicture ? 1 : values.getMax() - least;
    float[] stretched = new float[cells.length];
    for (int cell = 0; cell < cells.length; cell++) {
      stretched[cell] =
          (float) (low + (high - low) * (cells[cell] - least) / (range > 0 ? range : 1));
    }
    return new Raster(columns, stretched, false, location);
  }
}
