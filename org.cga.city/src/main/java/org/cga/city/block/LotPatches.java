package org.cga.city.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cga.city.network.CrossSection;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Patch;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.Value;
import org.locationtech.jts.geom.Polygon;

/** Makes shapes of a block's lots: with no needless points, and starting at the widest street. */
public final class LotPatches {
  private record Side(Edge edge, Optional<CrossSection> street) {
    double streetWidth() {
      return street.map(CrossSection::width).orElse(0.0);
    }
  }

  private final Block block;
  private final int blockNumber;
  private final Function<Vec2, CrossSection> streetAt;

  public LotPatches(Block block, int blockNumber, Function<Vec2, CrossSection> streetAt) {
    this.block = block;
    this.blockNumber = blockNumber;
    this.streetAt = streetAt;
  }

  public Patch of(Polygon lot) {
    List<List<Vec2>> rings = Shapes2d.ringsOf(lot);
    List<List<Vec2>> tidied = rings.stream().map(this::withoutNeedlessPoints).toList();
    List<List<Side>> sides = new ArrayList<>();
    for (List<Vec2> ring : Shapes2d.polygon(tidied).isValid() ? tidied : rings) {
      sides.add(new ArrayList<>(Edge.around(ring).stream().map(this::sideOf).toList()));
    }
    List<Side> outline = sides.get(0);
    Side front =
        Collections.max(
            outline,
            Comparator.comparingDouble(Side::streetWidth)
                .thenComparingDouble(side -> side.edge.length()));
    Collections.rotate(outline, -outline.indexOf(front));

    double[] widths = sides.stream().flatMap(List::stream).mapToDouble(Side::streetWidth).toArray();
    Map<String, Value> attributes = new LinkedHashMap<>();
    attributes.put("block", Value.of((double) blockNumber));
    attributes.put("streetWidth", FloatArray.of(widths));
    front
        .street
        .map(CrossSection::name)
        .filter(name -> !name.isEmpty())
        .ifPresent(name -> attributes.put("streetName", Value.of(name)));
    List<List<Vec2>> corners =
        sides.stream().map(ring -> ring.stream().map(side -> side.edge.start()).toList()).toList();
    boolean isOnStreet = Arrays.stream(widths).anyMatch(width -> width > 0);
    return new Patch(
        isOnStreet ? "Lot" : "LotInner",
        List.of(Patch.face(corners, place -> Uvs.NONE)),
        attributes);
  }

  private Side sideOf(Edge edge) {
    return new Side(
        edge,
        block.isOnStreet(edge) ? Optional.of(streetAt.apply(edge.middle())) : Optional.empty());
  }

  private List<Vec2> withoutNeedlessPoints(List<Vec2> ring) {
    List<Vec2> points = new ArrayList<>(ring);
    for (int index = points.size() - 1; index >= 0 && points.size() > 3; index--) {
      Edge before =
          new Edge(points.get(Math.floorMod(index - 1, points.size())), points.get(index));
      Edge after = new Edge(points.get(index), points.get((index + 1) % points.size()));
      boolean isInLine =
          new Edge(before.start(), after.end()).distanceTo(points.get(index)) < Shapes2d.TOLERANCE;
      boolean isRepeated = Math.min(before.length(), after.length()) < Shapes2d.TOLERANCE;
      if (isRepeated || (isInLine && block.isOnStreet(before) == block.isOnStreet(after))) {
        points.remove(index);
      }
    }
    return points;
  }
}
