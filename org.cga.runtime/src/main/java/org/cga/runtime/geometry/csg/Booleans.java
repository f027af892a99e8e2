package org.cga.runtime.geometry.csg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.csg.Overlay.Outcome;
import org.cga.runtime.geometry.spatial.BoxTree;
import org.cga.runtime.geometry.spatial.VertexPool;
import org.cga.runtime.geometry.topology.NonManifoldEdges;

/**
 * Combines meshes as sets of points. Operands may be solids, open surfaces or flat, and may touch
 * or coincide in any way. Faces stay whole polygons with their materials, UVs, normals and tags,
 * and no edge between two of them is removed. Where faces overlap, the first operand's is kept and
 * gets the tags of both.
 *
 * <p>What lies within a tolerance is snapped together, so rounding leaves no slivers. That can go
 * wrong where distances are just about the tolerance, which shows as a result that is not closed
 * although the operands were. Then other tolerances are tried.
 */
public final class Booleans {
  /**
   * The snap distances in the order in which they are tried: in metres for operands of at least
   * that size, and else as shares of their size. An attempt fails where a gap is about as wide as
   * its distance, so the next must either swallow that gap or keep it clearly open.
   *
   * <ol>
   *   <li>{@link Tolerances#SNAP} closes what floats and cuts leave open. It nearly always serves.
   *   <li>1e-4 swallows the gap. That is preferred, since it leaves no sliver and moves nothing
   *       that could be seen.
   *   <li>1e-7 and 1e-9 keep it open, at the price of slivers. Faces at a slight angle have gaps of
   *       every width up to some greatest one, so the steps are long.
   *   <li>1e-3 waits for those, since it moves points as far as an author may have meant.
   *   <li>The rest are for operands with a gap at each size so far. They lie between those sizes
   *       and below them, down to the rounding of doubles.
   * </ol>
   *
   * <p>The first closed result is taken, so another order would give other models.
   */
  private static final List<Double> SNAP_DISTANCES =
      List.of(Tolerances.SNAP, 1e-4, 1e-7, 1e-9, 1e-3, 1e-6, 1e-11, 3e-4, 1e-8, 3e-13);

  private Booleans() {}

  /**
   * Combines the faces of two operands, whose own bodies must not overlap; see {@link #unify}. An
   * open operand has as its inside what lies behind it, as far as it cuts that off completely. Only
   * a union keeps loose edges and points.
   *
   * @param seamTags for the edges at which the operands meet
   * @throws GeometryException if the operands are too tangled for a closed result
   */
  public static Mesh combine(SetOperation operation, Mesh first, Mesh second, Tags seamTags) {
    Mesh faces =
        NonManifoldEdges.parted(
            combineFaces(operation, outwards(first), outwards(second), seamTags, true));
    return operation == SetOperation.UNION
        ? withLooseElements(faces, List.of(first, second))
        : faces;
  }

  /**
   * The union of all bodies in any number of meshes, in which only closed ones have an inside. A
   * mesh that is the only body is returned as it is.
   *
   * @throws GeometryException if they are too tangled for a closed result
   */
  public static Mesh unify(List<Mesh> meshes) {
    List<Mesh> bodies = new ArrayList<>();
    meshes.forEach(mesh -> bodies.addAll(Bodies.of(outwards(mesh), Booleans::isClosed)));
    if (bodies.size() < 2) {
      return meshes.isEmpty() ? Mesh.EMPTY : meshes.get(0);
    }
    Map<Boolean, List<Mesh>> byClosedness =
        bodies.stream()
            .map(Booleans::outwards)
            .collect(Collectors.partitioningBy(Booleans::isClosed));
    Mesh faces =
        unifyFaces(
            List.of(unifyFaces(byClosedness.get(true)), unifyFaces(byClosedness.get(false))));
    return withLooseElements(NonManifoldEdges.parted(faces), meshes);
  }

  private static Mesh unifyFaces(List<Mesh> meshes) {
    if (meshes.size() < 2) {
      return meshes.isEmpty() ? Mesh.EMPTY : meshes.get(0).withOnly(meshes.get(0).faces());
    }
    int half = meshes.size() / 2;
    Mesh first = unifyFaces(meshes.subList(0, half));
    Mesh second = unifyFaces(meshes.subList(half, meshes.size()));
    if (first.isEmpty()
        || second.isEmpty()
        || !BoxTree.meet(first.bounds(), second.bounds(), Tolerances.SNAP)) {
      return Mesh.concat(List.of(first, second));
    }
    return combineFaces(SetOperation.UNION, first, second, Tags.NONE, false);
  }

  private static Mesh combineFaces(
      SetOperation operation, Mesh first, Mesh second, Tags seamTags, boolean openHasInside) {
    Function<Overlay, Outcome> choice =
        overlay -> overlay.choose(operation, seamTags, openHasInside);
    return firstSound(first, second, choice)
        .orElseThrow(
            () ->
                new GeometryException(
                    "no closed result was found; an operand may pass through itself"));
  }

  private static Optional<Mesh> firstSound(
      Mesh first, Mesh second, Function<Overlay, Outcome> choice) {
    double scale = scaleOf(first.bounds().union(second.bounds()));
    for (double tolerance : SNAP_DISTANCES) {
      Optional<Mesh> result = attempt(first, second, tolerance * scale, choice);
      if (result.isPresent()) {
        return result;
      }
    }
    return Optional.empty();
  }

  private static Optional<Mesh> attempt(
      Mesh first, Mesh second, double tolerance, Function<Overlay, Outcome> choice) {
    try {
      Outcome outcome = choice.apply(new Overlay(first, second, tolerance));
      return outcome.isSound() ? Optional.of(outcome.mesh()) : Optional.empty();
    } catch (GeometryException tangled) {
      return Optional.empty();
    }
  }

  private static double scaleOf(Bounds bounds) {
    double size = bounds.size().length();
    return size > 0 ? Math.min(1, size) : 1;
  }

  /** A solid that is inside out, as in a mirrored scope, is meant as the solid. */
  private static Mesh outwards(Mesh mesh) {
    return mesh.signedVolume() < 0 && isClosed(mesh) ? mesh.mapFaces(Face::reversed) : mesh;
  }

  private static boolean isClosed(Mesh mesh) {
    List<DirectedEdge> edges = new ArrayList<>();
    for (Face face : VertexPool.welded(mesh, Tolerances.SNAP * scaleOf(mesh.bounds())).faces()) {
      face.rings()
          .forEach(
              ring ->
                  edges.addAll(DirectedEdge.around(ring.stream().map(Corner::vertex).toList())));
    }
    edges.removeIf(edge -> edge.start() == edge.end());
    return DirectedEdge.cancelOut(edges);
  }

  private static Mesh withLooseElements(Mesh faces, List<Mesh> sources) {
    return Mesh.concat(
        Stream.concat(Stream.of(faces), sources.stream().map(Mesh::looseElements)).toList());
  }
}
