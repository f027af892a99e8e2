package org.cga.runtime.internal.builtin.insert;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.internal.geometry.cut.FaceRings;
import org.cga.runtime.internal.geometry.topology.DisjointSets;

/** Removes from an asset what is too small to compute with: edges, spikes and faces. */
final class AssetCleanup {
  /** The share of the asset's diagonal below which a length is none. */
  private static final double TINY = 1e-6;

  private final Mesh mesh;
  private final double tiny;
  private final DisjointSets merged;

  private AssetCleanup(Mesh mesh) {
    this.mesh = mesh;
    this.tiny = TINY * mesh.bounds().size().length();
    this.merged = new DisjointSets(mesh.positions().size());
  }

  static Mesh cleaned(Mesh mesh) {
    return new AssetCleanup(mesh).run();
  }

  private Mesh run() {
    mesh.faces().forEach(face -> face.rings().forEach(this::mergeShortEdges));
    MeshBuilder builder = new MeshBuilder();
    List<Face> faces = new ArrayList<>();
    BitSet used = new BitSet();
    for (Face face : mesh.faces()) {
      Face clean = face.mapRings(this::cleanRing);
      if (hasArea(clean.outline())) {
        faces.add(
            new Face(
                clean.outline(),
                clean.holes().stream().filter(this::hasArea).toList(),
                face.surface()));
        faces.get(faces.size() - 1).corners().forEach(corner -> used.set(corner.vertex()));
      }
    }
    MeshBuilder.Copier copier = builder.copierFrom(mesh);
    // Vertices keep their order, which a component split shows.
    used.stream().forEach(copier::vertex);
    faces.forEach(copier::addFace);
    mesh.looseEdges().forEach(edge -> builder.addLooseEdge(edge.mapCorners(copier::corner)));
    mesh.loosePoints().forEach(point -> builder.addLoosePoint(copier.corner(point)));
    return builder.build();
  }

  private void mergeShortEdges(List<Corner> ring) {
    for (int index = 0; index < ring.size(); index++) {
      Corner start = ring.get(index);
      Corner end = ring.get((index + 1) % ring.size());
      if (mesh.position(start).distanceTo(mesh.position(end)) <= tiny) {
        merged.join(start.vertex(), end.vertex());
      }
    }
  }

  private List<Corner> cleanRing(List<Corner> ring) {
    List<Corner> clean = new ArrayList<>(ring.size());
    ring.forEach(corner -> clean.add(corner.withVertex(merged.find(corner.vertex()))));
    int unchanged = 0;
    for (int index = 0; clean.size() >= 3 && unchanged < clean.size(); index++) {
      index %= clean.size();
      int before = clean.get((index + clean.size() - 1) % clean.size()).vertex();
      int after = clean.get((index + 1) % clean.size()).vertex();
      if (clean.get(index).vertex() == after || before == after) {
        clean.remove(index);
        unchanged = 0;
      } else {
        unchanged++;
      }
    }
    return clean;
  }

  private boolean hasArea(List<Corner> ring) {
    return ring.size() >= 3 && FaceRings.areaVector(ring, mesh::position).length() > tiny * tiny;
  }
}
