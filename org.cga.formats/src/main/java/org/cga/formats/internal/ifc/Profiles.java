package org.cga.formats.internal.ifc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Vec3;

/** The outlines that are extruded: an outer ring and any holes, in the plane z = 0. */
record Profiles(StepFile file, Placements placements) {
  private static final int CIRCLE_SIDES = 24;

  List<List<Vec3>> ringsOf(Step link) {
    Step.Group profile = file.get(link);
    return switch (profile.type()) {
      case "IFCARBITRARYCLOSEDPROFILEDEF" -> List.of(curve(profile.at(2)));
      case "IFCARBITRARYPROFILEDEFWITHVOIDS" ->
          Stream.concat(Stream.of(profile.at(2)), profile.at(3).list().stream())
              .map(this::curve)
              .toList();
      case "IFCRECTANGLEPROFILEDEF" -> {
        double x = profile.at(3).number() / 2;
        double y = profile.at(4).number() / 2;
        yield placed(
            profile,
            Stream.of(
                new Vec3(-x, -y, 0), new Vec3(x, -y, 0), new Vec3(x, y, 0), new Vec3(-x, y, 0)));
      }
      case "IFCCIRCLEPROFILEDEF" ->
          placed(
              profile,
              IntStream.range(0, CIRCLE_SIDES)
                  .mapToObj(
                      side -> onCircle(360.0 * side / CIRCLE_SIDES).times(profile.at(3).number())));
      default -> throw new Bodies.Unread(profile.type());
    };
  }

  private List<List<Vec3>> placed(Step.Group profile, Stream<Vec3> ring) {
    return List.of(ring.map(placements.axes(profile.at(2))::applyToPoint).toList());
  }

  private static Vec3 onCircle(double degrees) {
    return new Vec3(Angles.cosine(degrees), Angles.sine(degrees), 0);
  }

  private List<Vec3> curve(Step link) {
    Step.Group curve = file.get(link);
    List<Vec3> ring = new ArrayList<>();
    switch (curve.type()) {
      case "IFCPOLYLINE" -> curve.at(0).list().forEach(it -> ring.add(placements.point(it)));
      case "IFCINDEXEDPOLYCURVE" -> {
        List<Vec3> points = file.get(curve.at(0)).at(0).list().stream().map(Step::vector).toList();
        for (Step segment : curve.has(1) ? curve.at(1).list() : List.<Step>of()) {
          if (!(segment instanceof Step.Group line && line.type().equals("IFCLINEINDEX"))) {
            throw new Bodies.Unread("IFCARCINDEX");
          }
          ring.addAll(Bodies.picked(points, line.at(0)));
        }
        ring.addAll(ring.isEmpty() ? points : List.of());
      }
      default -> throw new Bodies.Unread(curve.type());
    }
    return IntStream.range(0, ring.size())
        .filter(index -> !ring.get(index).equals(ring.get((index + 1) % ring.size())))
        .mapToObj(ring::get)
        .toList();
  }
}
