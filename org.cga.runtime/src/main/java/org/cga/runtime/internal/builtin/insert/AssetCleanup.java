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
  /** In metres. CityEngine's vertex count for the Candler building needs at least 0.67 mm. */
  private static final double SHORT_EDGE = 8e-4;

  /** In a small asset, an edge is not short before it is below this share of the diagonal. */
  private static final double SHORT_SHARE = 1e-3;

  /** The share of the diagonal below which a length is rounding noise. */
  private static final double NOISE = 1e-7;

  private final Mesh mesh;
  private final double shortEdge;
  private final double noise;
  private final DisjointSets merged;

  private AssetCleanup(Mesh mesh, double shortEdge) {
    double diagonal = mesh.bounds().size().length();
    this.mesh = mesh;
    this.shortEdge = Math.min(shortEdge, SHORT_SHARE * diagonal);
    this.noise = NOISE * diagonal;
    this.merged = new DisjointSets(mesh.positions().size());
  }

  static Mesh cleaned(Mesh mesh) {
    return new AssetCleanup(mesh, SHORT_EDGE).run();
  }

  /** Removes only what has no size at all. */
  static Mesh withoutDegenerates(Mesh mesh) {
    return new AssetCleanup(mesh, 0).run();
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
      // Measuring between what is merged already keeps a fine mesh from collapsing edge by edge.
      int start = merged.find(ring.get(index).vertex());
      int end = merged.find(ring.get((index + 1) % ring.size()).vertex());
      if (mesh.positions().get(start).distanceTo(mesh.positions().get(end)) <= shortEdge) {
        merged.join(start, end);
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
    return ring.size() >= 3 && FaceRings.areaVector(ring, mesh::position).length() > noise * noise;
  }
}
