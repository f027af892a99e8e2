package org.cga.runtime.geometry.csg;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.csg.Overlay.Piece;
import org.cga.runtime.geometry.planar.FaceField;
import org.cga.runtime.geometry.planar.FacePlane;
import org.cga.runtime.geometry.spatial.VertexPool;

/** Makes a mesh of the kept regions, with what their faces carried and no needless vertices. */
final class Assembler {
  private final Mesh pooled;
  private final VertexPool pool;
  private final Function<DirectedEdge, Tags> tagsOf;

  /** A face of the result, and the pieces that it is made of. */
  private record Draft(List<List<Integer>> rings, List<Piece> pieces) {
    int sourceIndex() {
      return pieces.get(0).region().facet().sourceIndex();
    }
  }

  /** Pieces of the triangles of one warped face are joined again if they agree in this. */
  private record Origin(int face, Optional<Integer> twinFace, int wholePiece) {}

  Assembler(Mesh pooled, VertexPool pool, Function<DirectedEdge, Tags> tagsOf) {
    this.pooled = pooled;
    this.pool = pool;
    this.tagsOf = tagsOf;
  }

  Mesh meshOf(List<Piece> pieces) {
    List<Draft> drafts = draftsOf(pieces);
    BitSet needed = neededVertices(drafts);
    MeshBuilder builder = new MeshBuilder();
    int[] newIndex = new int[pool.size()];
    for (int vertex : needed.stream().toArray()) {
      newIndex[vertex] = builder.addVertex(pool.position(vertex));
      builder.tagVertex(newIndex[vertex], pooled.vertexTags(vertex));
    }
    for (Draft draft : drafts) {
      Face face = faceOf(draft, needed).mapCorners(it -> it.withVertex(newIndex[it.vertex()]));
      builder.addFace(draft.pieces.get(0).isReversed() ? face.reversed() : face);
    }
    return builder.build();
  }

  private List<Draft> draftsOf(List<Piece> pieces) {
    Map<Origin, List<Piece>> groups = new LinkedHashMap<>();
    for (Piece piece : pieces) {
      Facet facet = piece.region().facet();
      Optional<Integer> twinFace = piece.twin().map(Facet::sourceIndex);
      Origin origin =
          new Origin(facet.sourceIndex(), twinFace, facet.isWhole() ? groups.size() : -1);
      groups.computeIfAbsent(origin, unused -> new ArrayList<>(1)).add(piece);
    }
    List<Draft> drafts = new ArrayList<>();
    for (List<Piece> group : groups.values()) {
      if (group.size() == 1) {
        drafts.add(new Draft(group.get(0).region().rings(), group));
      } else {
        List<DirectedEdge> edges =
            group.stream().flatMap(piece -> piece.region().edges().stream()).toList();
        RegionTracer.polygonsWithin(edges, pool)
            .forEach(rings -> drafts.add(new Draft(rings, group)));
      }
    }
    return drafts;
  }

  /** All that are used, but for new ones that merely divide a straight edge. */
  private BitSet neededVertices(List<Draft> drafts) {
    BitSet needed = new BitSet();
    Map<Integer, DirectedEdge> neighbours = new HashMap<>();
    for (Draft draft : drafts) {
      Set<Integer> own = ownCorners(draft).keySet();
      for (List<Integer> ring : draft.rings) {
        for (int index = 0; index < ring.size(); index++) {
          int vertex = ring.get(index);
          int before = ring.get((index + ring.size() - 1) % ring.size());
          int after = ring.get((index + 1) % ring.size());
          DirectedEdge across = new DirectedEdge(before, after).undirected();
          if (own.contains(vertex)
              || !neighbours.computeIfAbsent(vertex, unused -> across).equals(across)
              || !EdgeSplitter.passes(across, pool.position(vertex), pool)
              || !tagsOf
                  .apply(new DirectedEdge(before, vertex))
                  .equals(tagsOf.apply(new DirectedEdge(vertex, after)))) {
            needed.set(vertex);
          }
        }
      }
    }
    for (Draft draft : drafts) {
      for (List<Integer> ring : draft.rings) {
        if (ring.stream().filter(needed::get).count() < 3) {
          ring.forEach(needed::set);
        }
      }
    }
    return needed;
  }

  private Map<Integer, Corner> ownCorners(Draft draft) {
    Map<Integer, Corner> corners = new HashMap<>();
    pooled.faces().get(draft.sourceIndex()).corners().forEach(it -> corners.put(it.vertex(), it));
    return corners;
  }

  private Face faceOf(Draft draft, BitSet needed) {
    Face source = pooled.faces().get(draft.sourceIndex());
    Map<Integer, Corner> own = ownCorners(draft);
    FacePlane plane = FacePlane.of(pooled, source);
    FaceField field = new FaceField(source, plane.project(pooled, source));
    List<List<Corner>> rings = new ArrayList<>();
    for (List<Integer> ring : draft.rings) {
      List<Corner> corners = new ArrayList<>();
      for (DirectedEdge edge : DirectedEdge.around(ring)) {
        int vertex = edge.start();
        if (needed.get(vertex)) {
          Corner corner =
              own.containsKey(vertex)
                  ? own.get(vertex)
                  : field.cornerAt(plane.project(pool.position(vertex)), vertex);
          corners.add(corner.withEdgeTags(tagsOf.apply(edge)));
        }
      }
      rings.add(corners);
    }
    startAtFirstVertex(rings.get(0), source);
    Tags twinTags =
        draft.pieces.get(0).twin().map(twin -> twin.face().surface().tags()).orElse(Tags.NONE);
    return Face.ofRings(rings, source.surface().withTags(source.surface().tags().plus(twinTags)));
  }

  private static void startAtFirstVertex(List<Corner> outline, Face source) {
    int first =
        outline.stream().map(Corner::vertex).toList().indexOf(source.outline().get(0).vertex());
    Collections.rotate(outline, -Math.max(0, first));
  }
}
