package org.cga.runtime.geometry.skeleton;

import java.util.List;
import org.cga.runtime.geometry.Vec2;

/**
 * What the moving edges of an outline swept, and what was left when they stopped. With time as
 * height, the outline, the faces and the front close a solid: neighbours share their nodes.
 *
 * @param nodes all nodes, by their number
 * @param corners the node of each point of the outline, by the number of the edge that starts
 *     there; points that lie too close to tell apart share a node
 * @param faces ordered by edge, then by time
 * @param front the regions that the edges enclose at the end, ordered by their first edge
 */
public record Skeleton(List<Node> nodes, List<Node> corners, List<Face> faces, List<Region> front) {
  /** A place that the outline reached at {@code time}. */
  public record Node(int number, Vec2 position, double time) {}

  /**
   * A planar piece swept by one edge. An edge leaves one face, or several if its speed changes or
   * it is cut apart.
   *
   * @param edge the number of the edge
   * @param speed its speed here; zero for a wall, which has no area in plan
   * @param filler whether this is no face of {@code edge} itself, but a step or a cap at its end
   * @param rings the boundary, then any holes. The boundary starts with its earliest side, in the
   *     direction of the edge: it runs counter-clockwise in an inward skeleton, else clockwise.
   */
  public record Face(int edge, double speed, boolean filler, List<List<Node>> rings) {
    public List<Node> boundary() {
      return rings.get(0);
    }

    public boolean isWall() {
      return speed == 0;
    }
  }

  /**
   * A polygon of the front.
   *
   * @param rings the counter-clockwise boundary, then any clockwise holes; each starts with the
   *     side that has the lowest edge number
   */
  public record Region(List<List<Side>> rings) {}

  /** A side of a region: the moved {@code edge}, from {@code start} to the next side's start. */
  public record Side(Node start, int edge) {}

  /** When the last node was reached: the height of a roof with slope one. */
  public double duration() {
    double latest = 0;
    for (Node node : nodes) {
      latest = Math.max(latest, node.time());
    }
    return latest;
  }
}
