package org.cga.runtime.builtin.measure;

import java.util.List;
import org.cga.runtime.builtin.component.ComponentSplit;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.closure.Candidate;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.roof.Attics;
import org.cga.runtime.geometry.topology.MeshEdge;
import org.cga.runtime.geometry.topology.Topology;
import org.cga.runtime.shape.Roundoff;

/** Area, volume, heights and the length of the boundary. */
final class Sizes {
  private enum Whole {
    ALL,
    SURFACE
  }

  private Sizes() {}

  static void declare(Catalog.Builder catalog) {
    Selectors faces = Selectors.of(Whole.class).plus(Orientations.SELECTORS);
    catalog
        .function("geometry.area", "The area of all faces, or of those that look in one direction.")
        .example("geometry.area(top)")
        .givesNumber(Sizes::area, Parameter.selector("faceOrientation", faces).orElse(Whole.ALL));
    catalog
        .function(
            "geometry.volume",
            "The volume that the faces enclose. Of a roof with an overhang, that is the attic.")
        .givesNumber(Sizes::volume);
    catalog
        .function(
            "geometry.height", "How far the highest vertex lies above the lowest, in the world.")
        .givesNumber(Sizes::height);
    catalog
        .function(
            "geometry.lowerheight",
            "How far the lowest vertex of the upward faces lies above the lowest of all: where a sloping extrusion can be cut level.")
        .givesNumber(Sizes::lowerHeight);
    catalog
        .function(
            "geometry.boundaryLength", "The length of the edges that belong to at most one face.")
        .givesNumber(Sizes::boundaryLength);
  }

  private static double area(Call call) {
    Mesh mesh = call.shape().localMesh();
    Enum<?> selector = call.selector(0, Enum.class);
    if (selector instanceof Whole || mesh.faces().isEmpty()) {
      return Roundoff.removed(mesh.area());
    }
    double sum = 0;
    for (Candidate face : ComponentSplit.mainComponents(call)) {
      sum += face.is(selector) ? mesh.area(mesh.faces().get(face.index())) : 0;
    }
    return Roundoff.removed(sum);
  }

  private static double volume(Call call) {
    Mesh mesh = call.shape().localMesh();
    return Roundoff.removed(
        Math.abs(Attics.of(mesh).map(Attics::signedVolume).orElseGet(mesh::signedVolume)));
  }

  private static double height(Call call) {
    Vec3 up = call.shape().localUp();
    List<Vec3> positions = call.shape().localMesh().positions();
    return Roundoff.removed(-lowest(positions, up.negated()) - lowest(positions, up));
  }

  private static double lowerHeight(Call call) {
    Vec3 up = call.shape().localUp();
    Mesh mesh = call.shape().localMesh();
    List<Vec3> onTop =
        mesh.faces().stream()
            .filter(face -> mesh.normal(face).dot(up) > Tolerances.SLIGHT_TILT)
            .flatMap(face -> mesh.positionsOf(face.outline()).stream())
            .toList();
    return onTop.isEmpty()
        ? height(call)
        : Roundoff.removed(lowest(onTop, up) - lowest(mesh.positions(), up));
  }

  private static double lowest(List<Vec3> points, Vec3 up) {
    return points.stream().mapToDouble(up::dot).min().orElse(0);
  }

  private static double boundaryLength(Call call) {
    Mesh mesh = call.shape().localMesh();
    double sum = 0;
    for (MeshEdge edge : Topology.of(mesh).edges()) {
      sum +=
          edge.isBorder()
              ? mesh.positions().get(edge.start()).distanceTo(mesh.positions().get(edge.end()))
              : 0;
    }
    return Roundoff.removed(sum);
  }
}
