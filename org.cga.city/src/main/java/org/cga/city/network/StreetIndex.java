package org.cga.city.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cga.city.plane.BoxIndex;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.geom.Geometry;

/** Finds the streets near a place. */
public final class StreetIndex {
  /** A straight piece of a street's centre line. */
  public record Stretch(Edge edge, CrossSection profile) {
    public double distanceFromKerb(Vec2 place) {
      return edge.distanceTo(place) - profile.halfWidth();
    }
  }

  private final BoxIndex<Stretch> stretches;
  private final double widest;

  public StreetIndex(List<CentreLine> streets) {
    List<Stretch> all = new ArrayList<>();
    for (CentreLine street : streets) {
      street.edges().stream()
          .filter(edge -> edge.length() > 0)
          .forEach(edge -> all.add(new Stretch(edge, street.profile())));
    }
    stretches = new BoxIndex<>(all, it -> it.edge.line());
    widest = all.stream().mapToDouble(it -> it.profile.width()).max().orElse(0);
  }

  /** At least those whose kerb comes within a distance of a geometry. */
  public List<Stretch> near(Geometry place, double distance) {
    return stretches.near(place, distance + widest / 2);
  }

  /** The street with the nearest kerb. There must be one. */
  public CrossSection nearest(Vec2 place) {
    for (double reach = widest; ; reach *= 2) {
      Optional<Stretch> nearest =
          near(Shapes2d.point(place), reach).stream()
              .min(Comparator.comparingDouble(it -> it.distanceFromKerb(place)));
      if (nearest.isPresent() && nearest.get().distanceFromKerb(place) <= reach) {
        return nearest.get().profile;
      }
    }
  }
}
