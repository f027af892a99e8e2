package org.cga.runtime.geometry.extrusion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.LooseEdge;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.tags.MeshTags;
import org.cga.runtime.geometry.tags.TagPlace;
import org.cga.runtime.geometry.tags.TagQuery;
import org.cga.runtime.geometry.topology.AverageNormals;
import org.cga.runtime.geometry.topology.DisjointSets;
import org.cga.runtime.geometry.topology.FaceEdge;
import org.cga.runtime.geometry.topology.Topology;

/**
 * Turns faces into closed solids that face outwards, whichever way they are swept.
 *
 * <p>Each face gives its bottom, its top and then a wall for each edge, in that order. Bottom and
 * top keep the first edge, and a wall's first edge is its foot. Everything takes the surface and
 * texture coordinates of its face; a wall also takes the tags of its foot, and a rising edge those
 * of its vertex. The vertices of the bottoms come before those of the tops.
 */
public final class Extrusion {
  private static final Tags BOTTOM = Tags.of("extrude.bottom");
  private static final Tags TOP = Tags.of("extrude.top");
  private static final Tags OUTER_WALL = Tags.of("extrude.side.outer");
  private static final Tags INNER_WALL = Tags.of("extrude.side.inner");
  private static final TagQuery OWN_TAGS = TagQuery.parse("extrude");

  /** A vertex in the result and its swept copy. */
  private record Post(int foot, int head, Tags tags) {}

  private final Mesh mesh;
  private final VertexOffsets sweep;
  private final Topology topology;
  private final AverageNormals normals;
  private final MeshBuilder result = new MeshBuilder();

  /** For each face, whether it is swept towards its back. */
  private final boolean[] isBackwards;

  /** For each face edge, whether a neighbour takes the place of its wall. */
  private final boolean[] isInner;

  /** For each face edge, the post at its start. */
  private final Post[] posts;

  private Extrusion(Mesh mesh, VertexOffsets sweep) {
    this.mesh = mesh;
    this.sweep = sweep;
    topology = Topology.of(mesh);
    normals = new AverageNormals(topology);
    isBackwards = new boolean[mesh.faces().size()];
    isInner = new boolean[topology.faceEdges().size()];
    posts = new Post[isInner.length];
  }

  /** Loose edges become faces, and loose points edges. */
  public static Mesh of(Mesh mesh, VertexOffsets sweep) {
    Extrusion extrusion = new Extrusion(MeshTags.without(mesh, OWN_TAGS, TagPlace.ALL), sweep);
    extrusion.extrudeFaces();
    extrusion.extrudeLooseParts();
    return extrusion.result.build();
  }

  private void extrudeFaces() {
    for (int face = 0; face < isBackwards.length; face++) {
      isBackwards[face] = advance(face) < 0;
    }
    DisjointSets corners = joinedCorners();
    int[] feet = new int[posts.length];
    for (FaceEdge edge : topology.faceEdges()) {
      if (corners.find(edge.index()) == edge.index()) {
        feet[edge.index()] = addFoot(edge.start().vertex());
      }
    }
    for (FaceEdge edge : topology.faceEdges()) {
      int first = corners.find(edge.index());
      posts[edge.index()] =
          first == edge.index()
              ? addHead(feet[first], edge.start().vertex(), normals.ofFace(edge.face()))
              : posts[first];
    }
    for (int face = 0; face < isBackwards.length; face++) {
      addPrism(face);
    }
  }

  /** How far, in sum, the corners of a face move towards its front. */
  private double advance(int face) {
    Vec3 normal = normals.ofFace(face);
    double sum = 0;
    for (FaceEdge edge : topology.faceEdgesOf(face)) {
      sum += sweep.offset(edge.start().vertex(), normal).dot(normal);
    }
    return sum;
  }

  /**
   * Corners share a post only across inner edges, so that solids that merely touch in a vertex stay
   * apart, and each is closed.
   */
  private DisjointSets joinedCorners() {
    DisjointSets corners = new DisjointSets(posts.length);
    for (FaceEdge edge : topology.faceEdges()) {
      Optional<FaceEdge> opposite = topology.opposite(edge).filter(other -> moveAsOne(edge, other));
      if (opposite.isPresent()) {
        isInner[edge.index()] = true;
        corners.join(edge.index(), opposite.get().next());
      }
    }
    return corners;
  }

  private boolean moveAsOne(FaceEdge edge, FaceEdge other) {
    return edge.start().vertex() == other.end().vertex()
        && isBackwards[edge.face()] == isBackwards[other.face()]
        && sweep.keepsTogether(normals.ofFace(edge.face()), normals.ofFace(other.face()));
  }

  private Post addPost(int vertex, Vec3 normal) {
    return addHead(addFoot(vertex), vertex, normal);
  }

  private int addFoot(int vertex) {
    int foot = result.addVertex(mesh.positions().get(vertex));
    result.tagVertex(foot, mesh.vertexTags(vertex));
    return foot;
  }

  private Post addHead(int foot, int vertex, Vec3 normal) {
    int head = result.addVertex(result.position(foot).plus(sweep.offset(vertex, normal)));
    return new Post(foot, head, mesh.vertexTags(vertex));
  }

  private void addPrism(int face) {
    Surface surface = mesh.faces().get(face).surface();
    List<List<Corner>> bottom = new ArrayList<>();
    List<List<Corner>> top = new ArrayList<>();
    for (FaceEdge edge : topology.faceEdgesOf(face)) {
      while (edge.ring() >= bottom.size()) {
        bottom.add(new ArrayList<>());
        top.add(new ArrayList<>());
      }
      Post post = posts[edge.index()];
      bottom.get(edge.ring()).add(corner(post.foot, edge.start(), topology.edgeOf(edge).tags()));
      top.get(edge.ring()).add(corner(post.head, edge.start(), Tags.NONE));
    }
    boolean backwards = isBackwards[face];
    add(Face.ofRings(bottom, tagged(surface, BOTTOM)), !backwards);
    add(Face.ofRings(top, tagged(surface, TOP)), backwards);
    Surface outerWall = tagged(surface, OUTER_WALL);
    for (FaceEdge edge : topology.faceEdgesOf(face)) {
      if (!isInner[edge.index()]) {
        Corner start = edge.start().withEdgeTags(topology.edgeOf(edge).tags());
        Surface wall = edge.ring() == 0 ? outerWall : tagged(surface, INNER_WALL);
        add(wall(start, edge.end(), posts[edge.index()], posts[edge.next()], wall), backwards);
      }
    }
  }

  private static Face wall(Corner start, Corner end, Post atStart, Post atEnd, Surface surface) {
    List<Corner> outline =
        List.of(
            corner(atStart.foot, start, start.edgeTags()),
            corner(atEnd.foot, end, atEnd.tags),
            corner(atEnd.head, end, Tags.NONE),
            corner(atStart.head, start, atStart.tags));
    return new Face(outline, List.of(), tagged(surface, start.edgeTags()));
  }

  private void extrudeLooseParts() {
    Map<Integer, List<NormalPost>> postsAt = new HashMap<>();
    for (LooseEdge edge : mesh.looseEdges()) {
      Vec3 normal = normalOf(edge.start());
      Post atStart = loosePost(postsAt, edge.start().vertex(), normal);
      Post atEnd = loosePost(postsAt, edge.end().vertex(), normal);
      result.addFace(
          wall(edge.start(), edge.end(), atStart, atEnd, Surface.PLAIN.withTags(OUTER_WALL)));
    }
    for (Corner point : mesh.loosePoints()) {
      Post post = addPost(point.vertex(), normalOf(point));
      result.addLooseEdge(
          new LooseEdge(corner(post.foot, point, post.tags), corner(post.head, point, Tags.NONE)));
    }
  }

  /** A post with the normal of the loose edge that it was made for. */
  private record NormalPost(Vec3 normal, Post post) {}

  private Post loosePost(Map<Integer, List<NormalPost>> postsAt, int vertex, Vec3 normal) {
    List<NormalPost> known = postsAt.computeIfAbsent(vertex, unused -> new ArrayList<>());
    for (NormalPost candidate : known) {
      if (sweep.keepsTogether(candidate.normal, normal)) {
        return candidate.post;
      }
    }
    Post post = addPost(vertex, normal);
    known.add(new NormalPost(normal, post));
    return post;
  }

  private static Vec3 normalOf(Corner loose) {
    return loose.hasNormal() ? loose.normal() : Vec3.UNIT_Y;
  }

  private void add(Face face, boolean reversed) {
    result.addFace(reversed ? face.reversed() : face);
  }

  private static Corner corner(int vertex, Corner source, Tags edgeTags) {
    return new Corner(vertex, source.uvs(), Vec3.ZERO, edgeTags);
  }

  private static Surface tagged(Surface surface, Tags tags) {
    return tags.isEmpty() ? surface : surface.withTags(surface.tags().plus(tags));
  }
}
