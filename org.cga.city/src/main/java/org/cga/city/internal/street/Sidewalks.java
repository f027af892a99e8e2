package org.cga.city.internal.street;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Memo;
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
  /**
   * Those of land that streets enclose. Land too narrow for a block, such as a median, is paved.
   */
  public static Sidewalks within(
      Polygon island, double narrowestBlock, Kerbside kerbside, Memo memo) {
    KerbRuns kerbs = new KerbRuns(island, 0, kerbside.widths());
    return hasNone(kerbs)
        ? new Sidewalks(List.of(), List.of(island))
        : along(kerbs, narrowestBlock, kerbside, memo);
  }

  /** Those around the holes of the land outside a network. A bay that they close is a block too. */
  public static Sidewalks around(
      Polygon surroundings, double narrowestBlock, Kerbside kerbside, Memo memo) {
    KerbRuns kerbs = new KerbRuns(surroundings, 1, kerbside.widths());
    return hasNone(kerbs)
        ? new Sidewalks(List.of(), List.of())
        : along(kerbs, narrowestBlock, kerbside, memo);
  }

  /** What lies beside a sidewalk can change while its form stays, so only the form is kept. */
  private static Sidewalks along(
      KerbRuns kerbs, double narrowestBlock, Kerbside kerbside, Memo memo) {
    Sidewalks bare =
        memo.resultOf(
            Sidewalks.class,
            List.of(
                kerbs.rings(), kerbs.runs(), kerbs.widths(), narrowestBlock, kerbside.landings()),
            () -> new Paver(kerbs, kerbside).pave(narrowestBlock));
    List<Patch> patches = new ArrayList<>();
    for (int index = 0; index < kerbs.runs().size(); index++) {
      KerbRuns.Run run = kerbs.runs().get(index);
      Patch form = bare.patches.get(index);
      if (!form.faces().isEmpty()) {
        Map<String, Value> attributes = new LinkedHashMap<>(form.attributes());
        attributes.putAll(
            kerbside.attributesAlong(run.kerbs().stream().map(kerbs::kerb).toList(), run.width()));
        patches.add(new Patch(form.startRule(), form.faces(), attributes));
      }
    }
    return new Sidewalks(patches, bare.blocks);
  }

  private static boolean hasNone(KerbRuns kerbs) {
    return kerbs.runs().stream().allMatch(run -> run.width() == 0);
  }

  /** A face of a sidewalk, which counts as lying {@code shift} metres farther from its kerb. */
  private record Slab(List<List<Vec2>> rings, double shift) {}

  private static final class Paver {
    private final KerbRuns kerbs;
    private final List<Double> widths;
    private final Skeleton skeleton;
    private final Kerbside kerbside;

    /** By the number of a kerb, the faces behind it. */
    private final Map<Integer, List<Slab>> faces = new HashMap<>();

    Paver(KerbRuns kerbs, Kerbside kerbside) {
      this.kerbs = kerbs;
      this.kerbside = kerbside;
      widths = kerbs.widths();
      double widest = Collections.max(widths);
      skeleton =
          StraightSkeleton.inward(
              kerbs.rings(), List.of(new SpeedStage(widest, edge -> widths.get(edge) / widest)));
      for (Skeleton.Face face : skeleton.faces()) {
        List<List<Vec2>> swept =
            face.rings().stream()
                .map(ring -> ring.stream().map(Skeleton.Node::position).toList())
                .toList();
        if (widths.get(face.edge()) > 0) {
          for (List<List<Vec2>> part : shortOfLandings(swept, kerbs.kerb(face.edge()))) {
            if (Shapes2d.polygon(part).getArea() > Shapes2d.TOLERANCE) {
              add(face.edge(), new Slab(part, 0));
            }
          }
        }
      }
    }

    /**
     * With a patch for each run, even if empty. Land behind an edge that is no kerb is no block.
     */
    Sidewalks pave(double narrowestBlock) {
      List<Polygon> blocks = new ArrayList<>();
      for (Skeleton.Region region : skeleton.front()) {
        if (!kerbs.isKerb(region.rings().get(0).get(0).edge())) {
          continue;
        }
        List<List<Vec2>> rings =
            region.rings().stream()
                .map(ring -> ring.stream().map(side -> side.start().position()).toList())
                .toList();
        for (Polygon block : Shapes2d.mended(rings)) {
          if (!block.buffer(-narrowestBlock / 2).isEmpty() || !paves(region, block)) {
            blocks.add(block);
          }
        }
      }
      return new Sidewalks(kerbs.runs().stream().map(this::patchOf).toList(), blocks);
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

    /** Adds land behind the sidewalks to that of its longest kerb, if any has one. */
    private boolean paves(Skeleton.Region region, Polygon ground) {
      Optional<Integer> longest =
          region.rings().get(0).stream()
              .map(Skeleton.Side::edge)
              .filter(edge -> widths.get(edge) > 0)
              .max(Comparator.comparingDouble(edge -> kerbs.kerb(edge).length()));
      longest.ifPresent(
          kerb -> {
            // Where the land bends round, it must still count as lying behind the sidewalk.
            double nearest =
                Shapes2d.pointsOf(ground).stream()
                    .mapToDouble(point -> kerbs.kerb(kerb).measure(point).y())
                    .min()
                    .orElseThrow();
            add(kerb, new Slab(Shapes2d.ringsOf(ground), widths.get(kerb) - nearest));
          });
      return longest.isPresent();
    }

    private void add(int kerb, Slab slab) {
      faces.computeIfAbsent(kerb, number -> new ArrayList<>()).add(slab);
    }

    private Patch patchOf(KerbRuns.Run run) {
      List<Edge> edges = run.kerbs().stream().map(kerbs::kerb).toList();
      Vec2 size = new Vec2(edges.stream().mapToDouble(Edge::length).sum(), run.width());
      List<List<List<Patch.Point>>> textured = new ArrayList<>();
      double station = 0;
      for (int kerb : run.kerbs()) {
        Edge edge = kerbs.kerb(kerb);
        for (Slab slab : faces.getOrDefault(kerb, List.of())) {
          Vec2 offset = new Vec2(station, slab.shift);
          textured.add(
              Patch.face(slab.rings, place -> uvsOf(edge.measure(place).plus(offset), size)));
        }
        station += edge.length();
      }
      return new Patch("Sidewalk", textured, Map.of("sidewalkWidth", Value.of(run.width())));
    }

    private static Uvs uvsOf(Vec2 fromKerb, Vec2 size) {
      // Rounding must not put a point of the kerb before it, where a split would start.
      double behind = fromKerb.y() < Shapes2d.TOLERANCE ? 0 : fromKerb.y();
      return Uvs.of(new Vec2(fromKerb.x() / size.x(), behind / size.y()));
    }
  }
}
