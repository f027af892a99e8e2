package org.cga.formats.raster;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.Resource;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Reads an Esri ASCII grid: lines of a keyword and a number, and then the cells. */
final class AsciiGrid {
  /** Blanks, the byte-order mark, and the mark with which DOS ended a file. */
  private static final String SEPARATORS = " \t\f\u00A0\uFEFF\u001A";

  /** What Esri's format takes for a gap unless the header says otherwise. */
  private static final double USUAL_GAP = -9999;

  private final Resource file;
  private final RasterFacts given;
  private final Map<String, Double> header = new HashMap<>();

  /** Null until the header has ended. */
  private Cells cells;

  private float gap;
  private int count;
  private int line;

  private AsciiGrid(Resource file, RasterFacts given) {
    this.file = file;
    this.given = given;
  }

  /** The facts that are given win over its header. */
  static RasterFiles.Content read(Resource file, RasterFacts given) throws IOException {
    AsciiGrid grid = new AsciiGrid(file, given);
    Charset charset = DecodedText.charsetAtStart(file);
    try (BufferedReader text = new BufferedReader(new InputStreamReader(file.open(), charset))) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        grid.take(new StringTokenizer(line, SEPARATORS));
      }
    }
    if (grid.line == 0) {
      throw new FormatException(file, "it is empty");
    }
    if (grid.count == 0 || grid.count < grid.cells.size()) {
      throw new FormatException(file, grid.line, "the grid ends after " + grid.count + " cells");
    }
    RasterFacts own = RasterFacts.ofPlace(Optional.of(grid.cellsToMap()), Optional.empty());
    return new RasterFiles.Content(grid.cells, false, given.over(own));
  }

  private void take(StringTokenizer words) throws FormatException {
    line++;
    while (words.hasMoreTokens()) {
      String word = words.nextToken();
      if (count == 0 && word.matches("(?i)(?!nan|null|inf)[a-z_]+") && words.hasMoreTokens()) {
        header.put(word.toLowerCase(Locale.ROOT), number(words.nextToken()));
      } else {
        addCell(number(word));
      }
    }
  }

  private double number(String word) throws FormatException {
    return RasterFacts.number(word)
        .orElseThrow(() -> new FormatException(file, line, "'" + word + "' is no number"));
  }

  private void addCell(double value) throws FormatException {
    if (count == 0) {
      cells = new Cells(file, entry("ncols"), entry("nrows"));
      gap = given.noData().orElse(header.getOrDefault("nodata_value", USUAL_GAP)).floatValue();
    }
    if (count == cells.size()) {
      throw new FormatException(file, line, "there are more cells than ncols times nrows");
    }
    cells.set(count++, (float) value == gap ? Double.NaN : value);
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
