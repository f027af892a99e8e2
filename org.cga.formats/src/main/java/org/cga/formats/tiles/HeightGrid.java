package org.cga.formats.tiles;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;

/** The highest surface over each cell of a building's plan, from which its blocks are made. */
final class HeightGrid {
  /** In metres, as is the next. */
  private static final double LEAST_CELL = 2.5;

  /** Cells whose heights differ by less, or by less than a fifth, may be one block. */
  private static final double STEP = 1;

  private static final int MOST_CELLS_PER_SIDE = 16;

  private final Bounds box;
  private final int columns;
  private final int rows;
  private final Vec3 cell;
  private final double[] heights;

  /** Null where nothing is left to make a block of. */
  private final Vec3[] colors;

  /** Of the body that each cell's top belongs to. */
  private final Walls[] walls;

  private final Walls firstWalls = new Walls();

  /** The mean colour of the steep faces of one body. */
  private static final class Walls {
    private Vec3 sum = Vec3.ZERO;
    private double area;

    Vec3 colorOr(Vec3 otherwise) {
      return area > 0 ? sum.times(1 / area) : otherwise;
    }
  }

  HeightGrid(Bounds box) {
    this.box = box;
    columns = cellsAlong(box.size().x());
    rows = cellsAlong(box.size().z());
    cell = box.size().times(new Vec3(1.0 / columns, 1, 1.0 / rows));
    heights = new double[columns * rows];
    colors = new Vec3[columns * rows];
    walls = new Walls[columns * rows];
  }

  private static int cellsAlong(double length) {
    return (int) Math.max(1, Math.min(MOST_CELLS_PER_SIDE, length / LEAST_CELL));
  }

  /** Adds a body, such as a house or a tree. */
  void add(List<Batch> body, Transform transform) {
    Walls own = firstWalls.area > 0 ? new Walls() : firstWalls;
    body.forEach(batch -> add(batch, transform, own));
  }

  private void add(Batch batch, Transform transform, Walls own) {
    Transform intoBox = transform.moved(box.min().negated());
    Vec3[] points = new Vec3[batch.vertexCount()];
    Arrays.setAll(points, vertex -> intoBox.applyToPoint(batch.position(vertex)));
    for (int corner = 0; corner < batch.cornerCount(); corner += 3) {
      Vec3 first = points[batch.vertexAt(corner)];
      Vec3 second = points[batch.vertexAt(corner + 1)];
      Vec3 third = points[batch.vertexAt(corner + 2)];
      Vec3 normal = second.minus(first).cross(third.minus(first));
      Vec3 color = batch.shownColor(batch.vertexAt(corner));
      double area = normal.length();
      if (Math.abs(normal.y()) <= area / 10) {
        own.sum = own.sum.plus(color.times(area));
        own.area += area;
      } else {
        cover(first, second, third, color, own);
      }
    }
  }

  private void cover(Vec3 first, Vec3 second, Vec3 third, Vec3 color, Walls own) {
    Bounds reach = Bounds.of(List.of(first, second, third));
    double whole = planArea(first, second, third);
    int lastRow = Math.min(rows - 1, (int) Math.floor(reach.max().z() / cell.z() - 0.5));
    int lastColumn = Math.min(columns - 1, (int) Math.floor(reach.max().x() / cell.x() - 0.5));
    for (int row = (int) (reach.min().z() / cell.z()); row <= lastRow; row++) {
      for (int column = (int) (reach.min().x() / cell.x()); column <= lastColumn; column++) {
        Vec3 middle = cell.times(new Vec3(column + 0.5, 0, row + 0.5));
        double ofFirst = planArea(middle, second, third) / whole;
        double ofSecond = planArea(first, middle, third) / whole;
        double ofThird = 1 - ofFirst - ofSecond;
        double height = ofFirst * first.y() + ofSecond * second.y() + ofThird * third.y();
        int index = row * columns + column;
        if (Math.min(ofFirst, Math.min(ofSecond, ofThird)) >= -1e-9
            && (colors[index] == null || height > heights[index])) {
          heights[index] = height;
          colors[index] = color;
          walls[index] = own;
        }
      }
    }
  }

  private static double planArea(Vec3 first, Vec3 second, Vec3 third) {
    return second.minus(first).cross(third.minus(first)).y();
  }

  /** Uses up the grid. What covers no cell, such as a fence, becomes its box. */
  Batch toBlocks() {
    Batch blocks = new Batch(Paint.PLAIN);
    for (int index = 0; index < colors.length; index++) {
      if (colors[index] != null) {
        takeBlock(index % columns, index / columns, blocks);
      }
    }
    if (blocks.vertexCount() == 0) {
      addBlock(box, firstWalls.colorOr(Vec3.ONE), firstWalls, blocks);
    }
    return blocks;
  }

  /** Takes the widest and then the deepest rectangle of like cells that starts at one. */
  private void takeBlock(int column, int row, Batch blocks) {
    double height = heights[row * columns + column];
    int width = 1;
    while (column + width < columns && areLike(height, column + width, 1, row)) {
      width++;
    }
    int depth = 1;
    while (row + depth < rows && areLike(height, column, width, row + depth)) {
      depth++;
    }
    int count = width * depth;
    double top = 0;
    Vec3 color = Vec3.ZERO;
    for (int taken = 0; taken < count; taken++) {
      int index = (row + taken / width) * columns + column + taken % width;
      top += heights[index] / count;
      color = color.plus(colors[index].times(1.0 / count));
      colors[index] = null;
    }
    Vec3 low = box.min().plus(cell.times(new Vec3(column, 0, row)));
    addBlock(
        new Bounds(low, low.plus(new Vec3(width * cell.x(), top, depth * cell.z()))),
        color,
        walls[row * columns + column],
        blocks);
  }

  private boolean areLike(double height, int column, int width, int row) {
    return IntStream.range(row * columns + column, row * columns + column + width)
        .allMatch(
            it ->
                colors[it] != null && Math.abs(heights[it] - height) <= Math.max(STEP, height / 5));
  }

  private void addBlock(Bounds block, Vec3 roofColor, Walls sides, Batch blocks) {
    addSide(block, Vec3.UNIT_Y, Vec3.UNIT_Z, roofColor, blocks);
    if (block.size().y() > STEP) {
      for (Vec3 normal :
          List.of(Vec3.UNIT_X, Vec3.UNIT_X.negated(), Vec3.UNIT_Z, Vec3.UNIT_Z.negated())) {
        addSide(block, normal, Vec3.UNIT_Y, sides.colorOr(roofColor), blocks);
      }
    }
  }

  private static void addSide(Bounds block, Vec3 normal, Vec3 along, Vec3 color, Batch blocks) {
    Vec3 across = normal.cross(along);
    int first = blocks.vertexCount();
    for (Vec3 way :
        List.of(
            along.plus(across),
            across.minus(along),
            along.plus(across).negated(),
            along.minus(across))) {
      blocks.addVertex(
          block.center().plus(normal.plus(way).times(block.size()).times(0.5)), normal, color);
    }
    IntStream.of(0, 1, 2, 0, 2, 3).forEach(corner -> blocks.addCorner(first + corner));
  }
}
