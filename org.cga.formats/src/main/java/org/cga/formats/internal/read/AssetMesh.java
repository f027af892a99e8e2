package org.cga.formats.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cga.runtime.encode.UniqueNames;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.RepeatedCorners;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.resource.Resource;

/**
 * Collects the faces of an asset and makes them consistent, as CGA asks. A group has vertices of
 * its own. Its faces of one material keep normals or a UV set only if all their corners have them.
 */
public final class AssetMesh {
  /** Instances and shared buffers let a small file stand for any amount of geometry. */
  public static final int MOST_CORNERS = 10_000_000;

  private final Resource file;
  private final MeshBuilder vertices = new MeshBuilder();
  private final Map<String, List<Face>> groups = new LinkedHashMap<>();
  private final UniqueNames groupNames = new UniqueNames(UnaryOperator.identity());
  private int vertexCount;
  private long cornerCount;
  private long expectedVertices;
  private long expectedCorners;

  public AssetMesh(Resource file) {
    this.file = file;
  }

  /** Adds a vertex and returns its index. */
  public int addVertex(Vec3 position) throws FormatException {
    checkVertex(position);
    return vertices.addVertex(position);
  }

  /** The vertex at a position, for formats that repeat it for each face or normal. */
  public int sharedVertex(Vec3 position) throws FormatException {
    checkVertex(position);
    return vertices.sharedVertex(position);
  }

  private void checkVertex(Vec3 position) throws FormatException {
    if (!position.isFinite()) {
      throw new FormatException(file, "a vertex has a coordinate that is no finite number");
    }
    checkSize(++vertexCount);
  }

  /** Adds to what the file will give, and refuses it before any room is made for too much. */
  public void expect(long moreVertices, long moreCorners) throws FormatException {
    expectedVertices += moreVertices;
    expectedCorners += moreCorners;
    checkSize(Math.max(expectedVertices, expectedCorners));
  }

  /** Refuses a number of vertices or corners, before room is made for them. */
  public void checkSize(long count) throws FormatException {
    if (count > MOST_CORNERS) {
      throw new FormatException(
          file, "the model has more than " + MOST_CORNERS + " vertices or corners of faces");
    }
  }

  /** A name, as near to the wanted one as can be, that this method has not given before. */
  public String newGroup(String wanted) {
    return groupNames.claim(wanted);
  }

  /** Adds a face given by its outline and its holes, which may run either way. */
  public void addFace(List<List<Corner>> rings, String group, Material material)
      throws FormatException {
    cornerCount += rings.stream().mapToLong(List::size).sum();
    checkSize(cornerCount);
    List<Face> faces = groups.computeIfAbsent(group, unused -> new ArrayList<>());
    Surface last = faces.isEmpty() ? Surface.PLAIN : faces.get(faces.size() - 1).surface();
    boolean sameAsLast = last.group().equals(group) && last.material().equals(material);
    Surface surface = sameAsLast ? last : new Surface(material, group, Tags.NONE);
    RepeatedCorners.removedFrom(rings, surface).map(this::withHolesClockwise).ifPresent(faces::add);
  }

  /** Adds a face whose vertices a transform has placed; if that mirrors, it is turned back. */
  public void addFace(List<List<Corner>> rings, String group, Material material, Transform placed)
      throws FormatException {
    boolean mirrored = placed.determinant() < 0;
    List<List<Corner>> turned = new ArrayList<>();
    for (List<Corner> ring : rings) {
      List<Corner> corners = new ArrayList<>(ring.size());
      for (Corner corner : ring) {
        Vec3 normal = corner.hasNormal() ? placed.applyToNormal(corner.normal()) : Vec3.ZERO;
        corners.add(corner.withNormal(mirrored ? normal.negated() : normal));
      }
      if (mirrored) {
        Collections.reverse(corners);
      }
      turned.add(corners);
    }
    addFace(turned, group, material);
  }

  private Face withHolesClockwise(Face face) {
    if (face.holes().isEmpty()) {
      return face;
    }
    Vec3 front = normalOf(face.outline());
    List<List<Corner>> holes = new ArrayList<>();
    for (List<Corner> hole : face.holes()) {
      List<Corner> ring = new ArrayList<>(hole);
      if (normalOf(hole).dot(front) > 0) {
        Collections.reverse(ring);
      }
      holes.add(ring);
    }
    return new Face(face.outline(), holes, face.surface());
  }

  private Vec3 normalOf(List<Corner> ring) {
    Mesh polygon = Mesh.polygon(ring.stream().map(it -> vertices.position(it.vertex())).toList());
    return polygon.normal(polygon.faces().get(0));
  }

  public Mesh build() {
    MeshBuilder mesh = new MeshBuilder();
    groups.values().forEach(faces -> addGroup(mesh, faces));
    return mesh.build();
  }

  private void addGroup(MeshBuilder mesh, List<Face> faces) {
    List<Corner> corners = faces.stream().flatMap(face -> face.corners().stream()).toList();
    int[] used = corners.stream().mapToInt(Corner::vertex).sorted().distinct().toArray();
    int[] copies = new int[used.length];
    Arrays.setAll(copies, index -> mesh.addVertex(vertices.position(used[index])));
    Map<Material, Completeness> byMaterial = new HashMap<>();
    for (Face face : faces) {
      Completeness shared =
          byMaterial.computeIfAbsent(face.surface().material(), unused -> new Completeness());
      face.corners().forEach(shared::include);
    }
    for (Face face : faces) {
      Completeness shared = byMaterial.get(face.surface().material());
      mesh.addFace(
          face.mapCorners(
              corner ->
                  shared
                      .trim(corner)
                      .withVertex(copies[Arrays.binarySearch(used, corner.vertex())])));
    }
  }

  /** What all of some corners have. */
  private static final class Completeness {
    private final boolean[] lacksUvSet = new boolean[Uvs.SET_COUNT];
    private boolean lacksNormal;

    void include(Corner corner) {
      lacksNormal |= !corner.hasNormal();
      for (int set = 0; set < Uvs.SET_COUNT; set++) {
        lacksUvSet[set] |= !corner.uvs().has(set);
      }
    }

    Corner trim(Corner corner) {
      Uvs uvs = corner.uvs();
      for (int set = 0; set < Uvs.SET_COUNT; set++) {
        uvs = lacksUvSet[set] ? uvs.without(set) : uvs;
      }
      return new Corner(corner.vertex(), uvs, lacksNormal ? Vec3.ZERO : corner.normal(), Tags.NONE);
    }
  }

  /** A corner from what a file gives. A normal that has no direction counts as none. */
  public static Corner corner(int vertex, Uvs uvs, Vec3 normal) {
    return new Corner(vertex, uvs, normal.isFinite() ? normal.normalized() : Vec3.ZERO, Tags.NONE);
  }

  /** Texture coordinates from what a file gives; any that are no numbers count as zero. */
  public static Vec2 uv(double u, double v) {
    return new Vec2(Double.isFinite(u) ? u : 0, Double.isFinite(v) ? v : 0);
  }
}
