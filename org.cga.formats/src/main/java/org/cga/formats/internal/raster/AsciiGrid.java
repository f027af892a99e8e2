package org.cga.formats.internal.raster;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;
import org.cga.formats.internal.gis.crs.CoordinateSystem;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.internal.resource.DecodedText;
import org.cga.runtime.internal.text.NumberText;
import org.cga.runtime.resource.Resource;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Reads an Esri ASCII grid: lines of a keyword and a number, and then the cells. */
final class AsciiGrid {
  /** Blanks, and the byte-order mark. */
  private static final String SEPARATORS = " \t\f\uFEFF";

  private final Resource file;
  private final Map<String, Double> header = new HashMap<>();
  private float[] cells = new float[0];
  private int count;
  private int line;

  private AsciiGrid(Resource file) {
    this.file = file;
  }

  static Raster read(Resource file, Optional<CoordinateSystem> system) throws IOException {
    AsciiGrid grid = new AsciiGrid(file);
    Charset charset = DecodedText.charsetAtStart(file);
    try (BufferedReader text = new BufferedReader(new InputStreamReader(file.open(), charset))) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        grid.take(new StringTokenizer(line, SEPARATORS));
      }
    }
    if (grid.count == 0 || grid.count < grid.cells.length) {
      throw new FormatException(file, grid.line, "the grid ends after " + grid.count + " cells");
    }
    return new Raster(
        (int) grid.entry("ncols"),
        grid.cells,
        false,
        Optional.of(new Raster.Location(grid.cellsToMap(), system)));
  }

  private void take(StringTokenizer words) throws FormatException {
    line++;
    while (words.hasMoreTokens()) {
      String word = words.nextToken();
      if (count == 0 && word.matches("(?i)(?!nan)[a-z_]+") && words.hasMoreTokens()) {
        header.put(word.toLowerCase(Locale.ROOT), number(words.nextToken()));
      } else {
        addCell(number(word));
      }
    }
  }

  private double number(String word) throws FormatException {
    return word.equalsIgnoreCase("nan")
        ? Double.NaN
        : NumberText.parse(word)
            .orElseThrow(() -> new FormatException(file, line, "'" + word + "' is no number"));
  }

  private void addCell(double value) throws FormatException {
    if (count == 0) {
      double columns = Math.floor(entry("ncols"));
      double rows = Math.floor(entry("nrows"));
      if (!(columns >= 1 && rows >= 1 && columns * rows <= Raster.MOST_CELLS)) {
        throw new FormatException(
            file, "ncols and nrows must make from 1 to " + Raster.MOST_CELLS + " cells");
      }
      cells = new float[(int) (columns * rows)];
    }
    if (count == cells.length) {
      throw new FormatException(file, line, "there are more cells than ncols times nrows");
    }
    cells[count++] =
        value == header.getOrDefault("nodata_value", Double.NaN) ? Float.NaN : (float) value;
  }

  private double entry(String key) throws FormatException {
    if (!header.containsKey(key)) {
      throw new FormatException(file, "this is no ASCII grid: its header lacks '" + key + "'");
    }
    return header.get(key);
  }

  private AffineTransformation cellsToMap() throws FormatException {
    double width = entry(header.containsKey("dx") ? "dx" : "cellsize");
    double height = entry(header.containsKey("dy") ? "dy" : "cellsize");
    double west =
        header.containsKey("xllcenter") ? entry("xllcenter") - width / 2 : entry("xllcorner");
    double south =
        header.containsKey("yllcenter") ? entry("yllcenter") - height / 2 : entry("yllcorner");
    return new AffineTransformation(width, 0, west, 0, -height, south + entry("nrows") * height);
  }
}
