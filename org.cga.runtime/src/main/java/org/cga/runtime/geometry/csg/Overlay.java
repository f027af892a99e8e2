package org.cga.runtime.geometry.csg;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.spatial.VertexPool;

/** Two meshes cut along each other at one tolerance, and the choice of their pieces. */
final class Overlay {
  private final VertexPool pool;
  private final Mesh pooled;
  private final Map<DirectedEdge, Tags> edgeTags = new HashMap<>();
  private final Operand first;
  private final Operand second;
  private final boolean isPlanar;

  /** A region that is kept, with the facet of the other operand that it also stands for. */
  record Piece(Region region, boolean isReversed, Optional<Facet> twin) {}

  /** Which regions are kept. */
  @FunctionalInterface
  interface Choice {
    boolean keeps(Containment location, boolean ofFirst);
  }

  /** A result, and whether it is closed as far as the operands were. */
  record Outcome(Mesh mesh, boolean isSound) {}

  /** Fails with a {@link GeometryException} if snapping tangles the lines on a face. */
  Overlay(Mesh firstMesh, Mesh secondMesh, double tolerance) {
    pool = new VertexPool(tolerance);
    pooled = VertexPool.welded(Mesh.concat(List.of(firstMesh, secondMesh)), tolerance);
    pooled.positions().forEach(pool::add);
    List<Facet> firstFacets = facets(0, firstMesh.faces().size());
    List<Facet> secondFacets = facets(firstMesh.faces().size(), pooled.faces().size());
    Imprinter.imprint(firstFacets, secondFacets, pool);
    EdgeSplitter splitter = new EdgeSplitter(pool);
    first = operandOf(firstFacets, splitter);
    second = operandOf(secondFacets, splitter);
    isPlanar =
        !firstFacets.isEmpty()
            && Stream.concat(firstFacets.stream(), secondFacets.stream())
                .allMatch(facet -> firstFacets.get(0).holdsInPlane(facet, tolerance));
  }

  private List<Facet> facets(int from, int to) {
    List<Facet> facets = new ArrayList<>();
    for (int face = from; face < to; face++) {
      facets.addAll(Facet.of(pooled, face, pool));
    }
    return facets;
  }

  private Operand operandOf(List<Facet> facets, EdgeSplitter splitter) {
    List<Region> regions = new ArrayList<>();
    Set<DirectedEdge> innerLines = new HashSet<>();
    for (Facet facet : facets) {
      regions.addAll(RegionTracer.regionsOf(facet, splitter, pool, innerLines));
      List<DirectedEdge> edges = facet.edges();
      List<Corner> corners = facet.face().corners();
      for (int index = 0; index < edges.size(); index++) {
        Tags tags = corners.get(index).edgeTags();
        if (!tags.isEmpty()) {
          splitter
              .split(edges.get(index))
              .forEach(piece -> edgeTags.merge(piece.undirected(), tags, Tags::plus));
        }
      }
    }
    return new Operand(regions, innerLines, pool);
  }

  /**
   * The chosen regions as a mesh.
   *
   * @param seamTags for the edges at which the operands meet
   * @param openHasInside whether anything counts as inside an open operand
   */
  Outcome choose(SetOperation operation, Tags seamTags, boolean openHasInside) {
    boolean solidFirst = openHasInside || first.isClosed();
    boolean solidSecond = openHasInside || second.isClosed();
    Choice choice = operation::keeps;
    if (solidFirst != solidSecond) {
      // The solid stays whole, so it stands for an open face that lies on it.
      choice = (location, ofFirst) -> location == Containment.OUTSIDE || ofFirst == solidFirst;
    }
    List<Piece> pieces = new ArrayList<>(piecesOf(first, solidSecond, choice, false));
    pieces.addAll(piecesOf(second, solidFirst, choice, operation == SetOperation.DIFFERENCE));
    List<DirectedEdge> edges = new ArrayList<>();
    for (Piece piece : pieces) {
      piece.region.edges().forEach(edge -> edges.add(piece.isReversed ? edge.reversed() : edge));
    }
    Function<DirectedEdge, Tags> tagsOf =
        edge ->
            edgeTags
                .getOrDefault(edge.undirected(), Tags.NONE)
                .plus(first.holdsLine(edge) && second.holdsLine(edge) ? seamTags : Tags.NONE);
    boolean isSound = !first.isClosed() || !second.isClosed() || DirectedEdge.cancelOut(edges);
    return new Outcome(new Assembler(pooled, pool, tagsOf).meshOf(pieces), isSound);
  }

  private List<Piece> piecesOf(
      Operand own, boolean otherHasInside, Choice choice, boolean reverse) {
    boolean ofFirst = own.equals(first);
    Operand other = ofFirst ? second : first;
    Map<Region, Piece> kept = new HashMap<>();
    for (List<Region> patch : own.patchesBetween(other)) {
      boolean isCutOff = otherHasInside && !other.isClosed() && other.cutsOff(patch);
      Set<Containment> locations = EnumSet.noneOf(Containment.class);
      for (Region region : patch) {
        Optional<Facet> twin = twinOf(region);
        boolean isInside =
            twin.isEmpty() && (other.isClosed() ? other.surrounds(region) : isCutOff);
        Containment location =
            twin.map(facet -> facing(region, facet))
                .orElse(isInside ? Containment.INSIDE : Containment.OUTSIDE);
        locations.add(location);
        if (choice.keeps(location, ofFirst)) {
          kept.put(
              region,
              new Piece(region, reverse, twin.filter(unused -> location == Containment.ALONG)));
        }
      }
      if (locations.size() > 1) {
        throw new GeometryException("a line along which the operands meet is missing");
      }
    }
    return own.regions().stream().map(kept::get).filter(Objects::nonNull).toList();
  }

  /** Two flat operands overlap as areas, whichever way they face. */
  private Containment facing(Region region, Facet twin) {
    boolean alike = isPlanar || twin.normal().dot(region.facet().normal()) > 0;
    return alike ? Containment.ALONG : Containment.AGAINST;
  }

  /** The facet of the other operand on which a region lies. */
  private static Optional<Facet> twinOf(Region region) {
    if (region.facet().coplanar().isEmpty()) {
      return Optional.empty();
    }
    Vec3 point = region.innerPoint();
    return region.facet().coplanar().stream().filter(other -> other.contains(point)).findFirst();
  }
}
