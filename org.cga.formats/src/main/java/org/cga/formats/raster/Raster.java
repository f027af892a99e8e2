package org.cga.formats.raster;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A grid of numbers, with rows from the north. A cell without data is nan. */
public final class Raster {
  /**
   * Where a raster lies.
   *
   * @param cellsToMap from columns and rows, counted from the upper left corner, to coordinates
   * @param system that of the coordinates; if empty, the one that the shapes are built in
   */
  public record Location(AffineTransformation cellsToMap, Optional<CoordinateSystem> system) {}

  /** From a stored number to a value: the scale and offset, and then the unit, if one is known. */
  private record Scaling(double gain, double bias, OptionalDouble unit) {}

  private final String name;
  private final Cells cells;
  private final boolean isPicture;
  private final Optional<Location> location;
  private final Scaling scaling;
  private final int columns;
  private final int rows;

  /** The cells of a picture are its brightness, from 0 to 1. */
  Raster(String name, Cells cells, boolean isPicture, Optional<Location> location) {
    this(name, cells, isPicture, location, new Scaling(1, 0, OptionalDouble.empty()));
  }

  private Raster(
      String name, Cells cells, boolean isPicture, Optional<Location> location, Scaling scaling) {
    this.name = name;
    this.cells = cells;
    this.isPicture = isPicture;
    this.location = location;
    this.scaling = scaling;
    columns = cells.columns();
    rows = cells.size() / columns;
  }

  /** Its file, for messages. */
  String name() {
    return name;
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

  /** Whether its values are known to be metres, or are no measurements. */
  boolean hasKnownUnit() {
    return isPicture || scaling.unit.isPresent();
  }

  boolean hasData() {
    return IntStream.range(0, cells.size()).anyMatch(cell -> !Double.isNaN(cells.get(cell)));
  }

  /** Beyond the border, the border goes on. */
  public double at(int column, int row) {
    int cell =
        Math.max(0, Math.min(rows - 1, row)) * columns + Math.max(0, Math.min(columns - 1, column));
    return (cells.get(cell) * scaling.gain + scaling.bias) * scaling.unit.orElse(1);
  }

  /** The value between the four nearest centres, of those that have data. */
  double interpolatedAt(Vec2 cell) {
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

  /**
   * A value for a gap, from the first cells with data in eight directions, each weighted by its
   * nearness. That is exact within a plane. It is nan if there are none.
   */
  double bridgedAt(Vec2 cell) {
    int column = (int) Math.max(0, Math.min(columns - 1, cell.x()));
    int row = (int) Math.max(0, Math.min(rows - 1, cell.y()));
    double sum = 0;
    double weights = 0;
    for (int direction = 0; direction < 9; direction++) {
      int east = direction % 3 - 1;
      int south = direction / 3 - 1;
      int x = column + east;
      int y = row + south;
      for (;
          (east != 0 || south != 0) && x >= 0 && x < columns && y >= 0 && y < rows;
          x += east, y += south) {
        if (!Double.isNaN(at(x, y))) {
          double weight = 1 / Math.hypot(x - column, y - row);
          sum += weight * at(x, y);
          weights += weight;
          break;
        }
      }
    }
    return sum / weights;
  }

  /** Makes gaps, for good, of the cells that both hold and mean this number or less. */
  void dropMarks(double greatest) {
    for (int cell = 0; cell < cells.size(); cell++) {
      double stored = cells.get(cell);
      boolean isMark = stored <= greatest && stored * scaling.gain + scaling.bias <= greatest;
      cells.mask(cell, isMark ? 0 : 1);
    }
  }

  Raster scaled(double gain, double bias) {
    return new Raster(name, cells, isPicture, location, new Scaling(gain, bias, scaling.unit));
  }

  /** With its values taken as lengths in a unit of so many metres, and given in metres. */
  public Raster inUnit(double metres) {
    Scaling converting = new Scaling(scaling.gain, scaling.bias, OptionalDouble.of(metres));
    return new Raster(name, cells, isPicture, location, converting);
  }

  /** Black and white, or else the least and the greatest value, as these two. */
  public Raster stretched(double low, double high) {
    DoubleSummaryStatistics stored =
        IntStream.range(0, cells.size())
            .mapToDouble(cells::get)
            .filter(value -> !Double.isNaN(value))
            .summaryStatistics();
    double least = isPicture ? 0 : (scaling.gain < 0 ? stored.getMax() : stored.getMin());
    double range = isPicture ? 1 : Math.copySign(stored.getMax() - stored.getMin(), scaling.gain);
    double gain = (high - low) / (range == 0 ? 1 : range);
    return scaled(gain, low - least * gain).inUnit(1);
  }
}
