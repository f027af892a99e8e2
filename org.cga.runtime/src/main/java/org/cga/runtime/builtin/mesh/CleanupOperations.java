package org.cga.runtime.builtin.mesh;

import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.selector;

import org.cga.runtime.builtin.massing.Massing;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.cleanup.CollinearVertices;
import org.cga.runtime.geometry.cleanup.CoplanarFaces;
import org.cga.runtime.geometry.cleanup.NeedlessFaces;
import org.cga.runtime.geometry.cleanup.VertexMerger;
import org.cga.runtime.geometry.reduction.EdgeCollapser;

/** {@code cleanupGeometry} and {@code reduceGeometry}. Both leave the scope as it is. */
final class CleanupOperations {
  /** The angle in degrees that a tolerance of one lets pass. */
  private static final double GREATEST_ANGLE = 10;

  private enum Components {
    VERTICES,
    EDGES,
    FACES,
    ALL;

    boolean include(Components kind) {
      return this == kind || this == ALL;
    }
  }

  private CleanupOperations() {}

  static void declare(Catalog.Builder catalog) {
    catalog
        .operation(
            "cleanupGeometry",
            "Merges close vertices, and removes vertices in line, edges between faces in one plane,"
                + " or doubled and small faces. The tolerance runs from 0 (exact) to 1 (1 m, 10"
                + " degrees, a square of 1 m). Tags and texture seams are kept.")
        .example("cleanupGeometry(all, 0.01)")
        .does(
            CleanupOperations::cleanUp,
            selector("components", Components.class),
            number("tolerance"));
    catalog
        .operation(
            "reduceGeometry",
            "Removes a share of the vertices, from 0 to 1, where the form changes least. Tags are lost.")
        .example("primitiveSphere(24, 12) reduceGeometry(0.6)")
        .does(CleanupOperations::reduce, number("tolerance"));
  }

  private static void cleanUp(Call call) {
    Components components = call.selector(0, Components.class);
    double tolerance = MeshBuiltins.within(call, 1, 0, 1);
    double angle = Math.max(Tolerances.LEAST_DEGREES, GREATEST_ANGLE * tolerance);
    Mesh mesh =
        VertexMerger.merge(call.shape().localMesh(), Math.max(Tolerances.SAME_POINT, tolerance));
    if (components.include(Components.FACES)) {
      mesh = NeedlessFaces.removeDuplicates(mesh);
    }
    if (components.include(Components.EDGES)) {
      mesh = CoplanarFaces.join(mesh, angle);
    }
    if (components.include(Components.VERTICES)) {
      mesh = CollinearVertices.remove(mesh, angle);
    }
    if (components.include(Components.FACES)) {
      mesh = NeedlessFaces.removeSmall(mesh, Math.max(Tolerances.NO_AREA, tolerance * tolerance));
    }
    call.setShape(call.shape().withLocalMesh(mesh));
  }

  private static void reduce(Call call) {
    double share = MeshBuiltins.within(call, 0, 0, 1);
    if (Massing.hasFaces(call)) {
      call.setShape(
          call.shape().withLocalMesh(EdgeCollapser.reduce(call.shape().localMesh(), share)));
    }
  }
}
