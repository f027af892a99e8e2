package org.cga.city.internal.street;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Patch;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.skeleton.Skeleton;
import org.cga.runtime.geometry.skeleton.SpeedStage;
import org.cga.runtime.geometry.skeleton.StraightSkeleton;
import org.cga.runtime.value.Value;
import org.locationtech.jts.geom.Polygon;

/**
 * The sidewalks along the kerbs of a piece of land, and the blocks behind them. A sidewalk is what
 * its kerb sweeps in the straight skeleton, so sidewalks and blocks cover the land exactly.
 */
public record Sidewalks(List<Patch> patches, List<Polygon> blocks) {
  /** The edges of a curve at a corner are shorter than this many sidewalk widths. */
  private static final double CURVE_EDGE = 0.5;

  /**
   * Those of land that streets enclose. Land too narrow for a block, such as a median, is paved.
   */
  public static Sidewalks within(
      Polygon island, double width, double narrowestBlock, Kerbside kerbside) {
    return width == 0
        ? new Sidewalks(List.of(), List.of(island))
        : along(island, 0, width, narrowestBlock, kerbside);
  }

  /** Those around the holes of the land outside a network. A bay that they close is a block too. */
  public static Sidewalks around(
      Polygon surroundings, double width, double narrowestBlock, Kerbside kerbside) {
    return width == 0
        ? new Sidewalks(List.of(), List.of())
        : along(surroundings, 1, width, narrowestBlock, kerbside);
  }

  /** The rings before the first kerb are none, and land behind them is no block. */
  private static Sidewalks along(
      Polygon land, int firstRing, double width, double narrowestBlock, Kerbside kerbside) {
    Paver paver = new Paver(land, width, kerbside);
    List<Polygon> blocks = new ArrayList<>();
    for (Skeleton.Region region : paver.skeleton.front()) {
      int kerb = region.rings().get(0).get(0).edge();
      if (kerb < paver.firstKerbOf(firstRing)) {
        continue;
      }
      List<List<Vec2>> rings =
          region.rings().stream()
              .map(ring -> ring.stream().map(side -> side.start().position()).toList())
              .toList();
      for (Polygon block : Shapes2d.mended(rings)) {
        if (block.buffer(-narrowestBlock / 2).isEmpty()) {
          paver.pave(region, block);
        } else {
          blocks.add(block);
        }
      }
    }
    return new Sidewalks(paver.patches(firstRing), blocks);
  }

  /** A face of a sidewalk, which counts as lying {@code shift} metres farther from its kerb. */
  private record Slab(List<List<Vec2>> rings, double shift) {}

  private static final class Paver {
    private final double width;
    private final List<List<Vec2>> rings;
    private final List<Edge> kerbs;
    private final Skeleton skeleton;
    private final Kerbside kerbside;

    /** By the number of a kerb, the faces behind it. */
    private final Map<Integer, List<Slab>> faces = new HashMap<>();

    Paver(Polygon land, double width, Kerbside kerbside) {
      this.kerbside = kerbside;
      this.width = width;
      rings = Shapes2d.ringsOf(land).stream().map(Outlines::fromTheWest).toList();
      kerbs = Edge.ofRings(rings);
      skeleton = StraightSkeleton.inward(rings, List.of(SpeedStage.uniform(width)));
      for (Skeleton.Face face : skeleton.faces()) {
        List<List<Vec2>> swept =
            face.rings().stream()
                .map(ring -> ring.stream().map(Skeleton.Node::position).toList())
                .toList();
        for (List<List<Vec2>> part : shortOfLandings(swept, kerbs.get(face.edge()))) {
          if (Shapes2d.polygon(part).getArea() > Shapes2d.TOLERANCE) {
            add(face.edge(), new Slab(part, 0));
          }
        }
      }
    }

    /** Where a street goes on, no sidewalk crosses it, and those beside it end square. */
    private List<List<List<Vec2>>> shortOfLandings(List<List<Vec2>> swept, Edge kerb) {
      if (kerbside.isAtLanding(kerb.middle())) {
        return List.of();
      }
      List<List<List<Vec2>>> parts = List.of(swept);
      for (Edge way : List.of(kerb, kerb.reversed())) {
        if (kerbside.isAtLanding(way.end())) {
          parts =
              parts.stream()
                  .flatMap(part -> Shapes2d.mended(part).stream())
                  .flatMap(
                      part ->
                          Shapes2d.cut(part, way.end(), way.direction().turnedLeft())
                              .get(0)
                              .stream())
                  .map(Shapes2d::ringsOf)
                  .toList();
        }
      }
      return parts;
    }

    int firstKerbOf(int ring) {
      return rings.stream().limit(ring).mapToInt(List::size).sum();
    }

    /** Adds land behind the sidewalks to that of its longest kerb. */
    void pave(Skeleton.Region region, Polygon ground) {
      int kerb =
          region.rings().get(0).stream()
              .map(Skeleton.Side::edge)
              .max(Comparator.comparingDouble(edge -> kerbs.get(edge).length()))
              .orElseThrow();
      // Where the land bends round, it must still count as lying behind the sidewalk.
      double nearest =
          Shapes2d.pointsOf(ground).stream()
              .mapToDouble(point -> kerbs.get(kerb).measure(point).y())
              .min()
              .orElseThrow();
      add(kerb, new Slab(Shapes2d.ringsOf(ground), width - nearest));
    }

    private void add(int kerb, Slab slab) {
      faces.computeIfAbsent(kerb, number -> new ArrayList<>()).add(slab);
    }

    /** A shape for each side of a street and for each corner. */
    List<Patch> patches(int firstRing) {
      List<Patch> patches = new ArrayList<>();
      int first = firstKerbOf(firstRing);
      for (List<Vec2> ring : rings.subList(firstRing, rings.size())) {
        for (List<Integer> run : runsOf(first, ring.size())) {
          Optional.of(patchOf(run))
              .filter(patch -> !patch.faces().isEmpty())
              .ifPresent(patches::add);
        }
        first += ring.size();
      }
      return patches;
    }

    private List<List<Integer>> runsOf(int first, int count) {
      List<List<Integer>> runs = new ArrayList<>();
      for (int kerb = first; kerb < first + count; kerb++) {
        if (kerb == first || !continues(kerb - 1, kerb)) {
          runs.add(new ArrayList<>());
        }
        runs.get(runs.size() - 1).add(kerb);
      }
      if (runs.size() > 1 && continues(first + count - 1, first)) {
        runs.get(0).addAll(0, runs.remove(runs.size() - 1));
      }
      return runs;
    }

    private boolean continues(int before, int after) {
      double turn = Shapes2d.turn(kerbs.get(before).direction(), kerbs.get(after).direction());
      return Math.abs(turn) < Kerbs.LEAST_CORNER && isOfCurve(before) == isOfCurve(after);
    }

    private boolean isOfCurve(int kerb) {
      return kerbs.get(kerb).length() < CURVE_EDGE * width;
    }

    private Patch patchOf(List<Integer> run) {
      double length = run.stream().mapToDouble(kerb -> kerbs.get(kerb).length()).sum();
      List<List<List<Patch.Point>>> textured = new ArrayList<>();
      double station = 0;
      for (int kerb : run) {
        Edge edge = kerbs.get(kerb);

        for (Slab slab : faces.getOrDefault(kerb, List.of())) {
          Vec2 offset = new Vec2(station, slab.shift);
          textured.add(
              Patch.face(slab.rings, place -> uvsOf(edge.measure(place).plus(offset), length)));
        }
        station += edge.length();
      }
      Map<String, Value> attributes = new LinkedHashMap<>();
      attributes.put("sidewalkWidth", Value.of(width));
      attributes.putAll(kerbside.attributesAlong(run.stream().map(kerbs::get).toList()));
      return new Patch("Sidewalk", textured, attributes);
    }

    private Uvs uvsOf(Vec2 fromKerb, double length) {
      // Rounding must not put a point of the kerb before it, where a split would start.
      double behind = fromKerb.y() < Shapes2d.TOLERANCE ? 0 : fromKerb.y();
      return Uvs.of(new Vec2(fromKerb.x() / length, behind / width));
    }
  }
}
