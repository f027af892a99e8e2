package org.cga.formats.raster;

import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.Resource;

/** The numbers of a grid, row by row: whole ones exactly, others to seven digits. A gap is nan. */
final class Cells {
  /** A raster of 8,192 by 8,192, which takes 256 MB. */
  private static final long MOST = 1 << 26;

  /** Programs mark gaps with the largest float, and do not always say so. */
  private static final double LARGEST = 1e30;

  private final int columns;
  private final float[] values;

  /** What a float misses of large whole numbers, such as those of parcels; empty until needed. */
  private float[] remainders = new float[0];

  Cells(Resource file, double columns, double rows) throws FormatException {
    if (!(columns >= 1 && rows >= 1)) {
      throw new FormatException(file, "it has no cells");
    }
    if (columns * rows > MOST) {
      throw new FormatException(
          file,
          "it has "
              + (long) columns
              + " by "
              + (long) rows
              + " cells, but the limit is "
              + MOST
              + "; cut out the part that you need, as with gdal_translate -projwin");
    }
    this.columns = (int) columns;
    values = new float[this.columns * (int) rows];
  }

  int columns() {
    return columns;
  }

  int size() {
    return values.length;
  }

  double get(int cell) {
    return remainders.length == 0 ? values[cell] : (double) values[cell] + remainders[cell];
  }

  void set(int cell, double value) {
    values[cell] = Math.abs(value) < LARGEST ? (float) value : Float.NaN;
    if (Math.abs(value - values[cell]) >= 1 && value == Math.rint(value)) {
      remainders = remainders.length == 0 ? new float[values.length] : remainders;
      remainders[cell] = (float) (value - values[cell]);
    }
  }

  /** Makes a gap of a cell that a mask or an alpha band hides. */
  void mask(int cell, double opacity) {
    values[cell] = opacity == 0 ? Float.NaN : values[cell];
  }
}
