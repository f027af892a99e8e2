package org.cga.runtime.geometry.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.panel.PanelMesher.Datum;
import org.cga.runtime.geometry.topology.NonManifoldEdges;
import org.cga.runtime.geometry.topology.Topology;

/** Collects bodies into a mesh: for each its bottom, then its panels, all looking outwards. */
public final class BodyBuilder {
  private final MeshBuilder out = new MeshBuilder();
  private final Function<FaceRole, Tags> tagsOfPart;

  public BodyBuilder(Function<FaceRole, Tags> tagsOfPart) {
    this.tagsOfPart = tagsOfPart;
  }

  /** Adds a body whose heights are measured from the lowest corner of the base face. */
  public void addLevel(BaseFace baseFace, List<Panel> panels) {
    add(new PanelMesher(baseFace, out, Datum.LOWEST_CORNER), panels, false);
  }

  /**
   * Adds a body that follows the ground, with all its heights times {@code stretch}. If that is
   * negative, the body hangs below its base face; if it is zero, there are no walls.
   */
  public void addStretched(BaseFace baseFace, List<Panel> panels, double stretch) {
    List<Panel> stretched = new ArrayList<>(panels.size());
    for (Panel panel : panels) {
      if (stretch != 0 || (panel.part() != FaceRole.WALL && panel.part() != FaceRole.HOLE_WALL)) {
        stretched.add(panel.stretched(stretch));
      }
    }
    add(new PanelMesher(baseFace, out, Datum.GROUND), stretched, stretch < 0);
  }

  /** Adds only the bottom, for a base face that has no area to build on. */
  public void addBare(BaseFace baseFace) {
    addLevel(baseFace, List.of());
  }

  /** Yards that meet in a corner each get their own edge there, as they do in an extrusion. */
  public Mesh build() {
    Mesh mesh = out.build();
    Topology topology = Topology.of(mesh);
    return topology.isClosed() || !topology.isWatertight()
        ? mesh
        : NonManifoldEdges.parted(mesh.mapFaces(Face::reversed)).mapFaces(Face::reversed);
  }

  private void add(PanelMesher mesher, List<Panel> panels, boolean hanging) {
    Face bottom = mesher.ground(panels, tagsOfPart.apply(FaceRole.BOTTOM));
    out.addFace(hanging ? bottom : bottom.reversed());
    for (Panel panel : panels) {
      mesher
          .face(panel, tagsOfPart.apply(panel.part()))
          .map(BodyBuilder::withoutNormals)
          .ifPresent(face -> out.addFace(hanging ? face.reversed() : face));
    }
  }

  private static Face withoutNormals(Face face) {
    return face.mapCorners(corner -> corner.hasNormal() ? corner.withNormal(Vec3.ZERO) : corner);
  }
}
