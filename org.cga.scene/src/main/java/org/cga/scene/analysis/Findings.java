package org.cga.scene.analysis;

import java.util.List;
import java.util.function.ObjIntConsumer;
import org.cga.runtime.geometry.Vec3;
import org.cga.scene.analysis.surface.Tiles;
import org.cga.scene.report.PlainTable;

/**
 * What an analysis has found. Colours are {@code 0xRRGGBB}.
 *
 * @param caption a title and a line of details
 * @param tiles if there are any, they are drawn in place of the models' faces
 * @param lines are drawn over the models
 * @param table where it has a column "Shape", that holds ids, and the one before it their layers
 * @param summaryRows how many of its first rows tell the most
 * @param notes sentences on why the findings may not be what they seem
 */
public record Findings(
    List<String> caption,
    Scale scale,
    List<Tiles> tiles,
    List<Line> lines,
    PlainTable table,
    int summaryRows,
    List<String> notes) {
  /** In world coordinates; its width is in pixels. One without length is a dot. */
  public record Line(Vec3 from, Vec3 to, int colour, double width) {}

  /** Takes the parts of a {@link Line}. */
  @FunctionalInterface
  public interface Pen {
    void draw(Vec3 from, Vec3 to, int colour, double width);
  }

  /** Hands on each tile, as a convex polygon with its colour, and each line. */
  public void draw(ObjIntConsumer<List<Vec3>> brush, Pen pen) {
    tiles.forEach(batch -> batch.forEach(brush));
    lines.forEach(line -> pen.draw(line.from, line.to, line.colour, line.width));
  }

  public PlainTable summary() {
    return table.withRows(table.rows().subList(0, summaryRows));
  }
}
