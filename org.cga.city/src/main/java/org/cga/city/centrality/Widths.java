package org.cga.city.centrality;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cga.city.drawing.Drawing;
import org.cga.city.drawing.StreetEdits;
import org.cga.city.network.CentreLine;
import org.cga.city.network.CrossSection;
import org.cga.city.plane.Edge;
import org.cga.runtime.geometry.Vec2;

/**
 * Makes streets the wider, the more central they are: from the least width at a score of 0, in
 * steps of about a lane, to the greatest at 1. Widths are metres from kerb to kerb. Roundabouts
 * stay.
 */
public record Widths(Measure measure, double least, double greatest) {
  /** Throws an {@link IllegalArgumentException} with a message for the user. */
  public Widths {
    if (!(least >= 2 && least <= greatest && greatest <= 100)) {
      throw new IllegalArgumentException(
          "widths run from a least of 2 m or more up to a greatest of 100 m or less");
    }
  }

  private double widthOf(Centrality street) {
    double steps = Math.max(1, Math.rint((greatest - least) / CrossSection.LANE_WIDTH));
    double share = Math.round(street.score(measure) * steps) / steps;
    return Math.rint(100 * (least + share * (greatest - least))) / 100;
  }

  /** The lines of a network, parted at its junctions. */
  public List<CentreLine> linesOf(Centralities network) {
    List<CentreLine> lines = new ArrayList<>();
    for (Centrality street : network.streets()) {
      for (CentreLine part : street.street().parts()) {
        CrossSection old = part.profile();
        CrossSection profile =
            CrossSection.ofWidth(widthOf(street), old.name()).withSidewalk(old.sidewalk());
        lines.add(old.isRoundabout() ? part : new CentreLine(part.points(), profile, part.level()));
      }
    }
    return lines;
  }

  /** The drawing's streets must be among those of the network. */
  public Drawing applyTo(Drawing drawing, Centralities network) {
    Map<Double, List<String>> byWidth = new TreeMap<>();
    for (String id : drawing.streets().keySet()) {
      List<Vec2> places =
          drawing.centreLineOf(id).edges().stream().flatMap(Widths::inside).toList();
      double width = widthOf(network.nearestTo(places));
      byWidth.computeIfAbsent(width, any -> new ArrayList<>()).add(id);
    }
    Drawing widened = drawing;
    for (Map.Entry<Double, List<String>> group : byWidth.entrySet()) {
      widened =
          StreetEdits.restyle(
              widened,
              group.getValue(),
              style -> style.isRoundabout() ? style : style.withWidth(group.getKey()));
    }
    return widened;
  }

  /** Its ends may lie on other streets too, and one point between them on a bridge. */
  private static Stream<Vec2> inside(Edge edge) {
    return Stream.of(edge.start().towards(edge.end(), 0.3), edge.start().towards(edge.end(), 0.7));
  }
}
