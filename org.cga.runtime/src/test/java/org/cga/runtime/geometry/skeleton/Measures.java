package org.cga.runtime.geometry.skeleton;

import java.util.List;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.skeleton.Skeleton.Face;
import org.cga.runtime.geometry.skeleton.Skeleton.Node;
import org.cga.runtime.geometry.skeleton.Skeleton.Region;

/** Areas of a skeleton's parts, measured by JTS and so never negative. */
final class Measures {
  private Measures() {}

  static double planArea(Face face) {
    List<List<Vec2>> rings =
        face.rings().stream().map(ring -> ring.stream().map(Node::position).toList()).toList();
    return Footprints.toJts(rings).getArea();
  }

  static double frontArea(Skeleton skeleton) {
    double area = 0;
    for (Region region : skeleton.front()) {
      List<List<Vec2>> rings =
          region.rings().stream()
              .map(ring -> ring.stream().map(side -> side.start().position()).toList())
              .toList();
      area += Footprints.toJts(rings).getArea();
    }
    return area;
  }
}
