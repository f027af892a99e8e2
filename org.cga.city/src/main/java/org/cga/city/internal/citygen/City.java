package org.cga.city.internal.citygen;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.resource.SourceSpan;

/** The content of a construction file. */
public record City(
    SourceSpan span,
    Grid grid,
    int seed,
    Map<CellKind, List<Weighted<Template>>> templates,
    Map<String, Procedure> procedures,
    Map<String, List<Weighted<Instruction.Tiling>>> textureGroups,
    List<Instruction.Tiling> textures) {
  /** What a cell holds. */
  public enum CellKind {
    BUILDING,
    STREET_ALONG_X,
    STREET_ALONG_Y,
    CROSSING
  }

  /** A named sequence of operations. */
  public record Procedure(String name, SourceSpan span, List<Instruction> body) {}

  /** A building or a street. In the tag, {@code %x} and {@code %y} stand for the cell's place. */
  public record Template(Procedure procedure, String tag, boolean isStreet) {}

  /**
   * The cells. Along each axis, so many cells of buildings are followed by one of street; zero
   * means never.
   */
  public record Grid(int cellsX, int cellsY, int streetEveryX, int streetEveryY, Vec2 cellSize) {
    CellKind kindAt(int x, int y) {
      boolean inStreetRow = isStreet(y, streetEveryY);
      if (isStreet(x, streetEveryX)) {
        return inStreetRow ? CellKind.CROSSING : CellKind.STREET_ALONG_Y;
      }
      return inStreetRow ? CellKind.STREET_ALONG_X : CellKind.BUILDING;
    }

    /** The kinds of cell that occur. */
    Set<CellKind> kinds() {
      Set<CellKind> kinds = new TreeSet<>();
      for (int x : List.of(0, streetEveryX)) {
        for (int y : List.of(0, streetEveryY)) {
          if (x < cellsX && y < cellsY) {
            kinds.add(kindAt(x, y));
          }
        }
      }
      return kinds;
    }

    private static boolean isStreet(int index, int every) {
      return every > 0 && index % (every + 1) == every;
    }
  }
}
