package org.cga.runtime.builtin.component;

import java.util.List;
import java.util.stream.Stream;
import org.cga.runtime.catalog.Keyword;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.topology.FaceEdge;
import org.cga.runtime.geometry.uv.UvAxis;
import org.cga.runtime.geometry.uv.UvRange;

/** The selectors that go by the texture coordinates of a face edge. */
enum UvSide implements Keyword {
  LEFT("uv.left"),
  RIGHT("uv.right"),
  BOTTOM("uv.bottom"),
  TOP("uv.top"),
  U_MIN("uv.uMin"),
  U_MAX("uv.uMax"),
  V_MIN("uv.vMin"),
  V_MAX("uv.vMax");

  private final String keyword;

  UvSide(String keyword) {
    this.keyword = keyword;
  }

  @Override
  public String keyword() {
    return keyword;
  }

  boolean accepts(Mesh mesh, FaceEdge edge, int set) {
    if (!edge.start().uvs().has(set)) {
      return false;
    }
    if (this == LEFT || this == RIGHT || this == BOTTOM || this == TOP) {
      return this == sideOf(mesh.faces().get(edge.face()), edge, set);
    }
    UvAxis axis = this == U_MIN || this == U_MAX ? UvAxis.U : UvAxis.V;
    UvRange range = UvRange.of(mesh.faces(), set, axis);
    double extreme = this == U_MIN || this == V_MIN ? range.min() : range.max();
    return Stream.of(edge.start(), edge.end())
        .allMatch(
            corner -> Math.abs(axis.of(corner.uvs().get(set)) - extreme) < Tolerances.UV_BORDER);
  }

  private static UvSide sideOf(Face face, FaceEdge edge, int set) {
    List<Vec2> outline = face.outline().stream().map(corner -> corner.uvs().get(set)).toList();
    Vec2 direction = edge.end().uvs().get(set).minus(edge.start().uvs().get(set));
    Vec2 outwards = direction.turnedLeft().times(Polygon.signedArea(outline) < 0 ? 1 : -1);
    if (Math.abs(outwards.x()) > Math.abs(outwards.y())) {
      return outwards.x() < 0 ? LEFT : RIGHT;
    }
    return outwards.y() < 0 ? BOTTOM : TOP;
  }
}
