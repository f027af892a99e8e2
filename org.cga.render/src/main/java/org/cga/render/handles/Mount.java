package org.cga.render.handles;

import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Vec3;

/**
 * A handle's place on one shape.
 *
 * @param shift from the anchor to where the handle is drawn, in the world
 * @param covered the share of the shift that lies within the model's silhouette
 */
record Mount(Box box, Anchor anchor, Vec3 shift, double covered) {
  Vec3 from() {
    return box.at(anchor.from()).plus(shift);
  }

  Vec3 to() {
    return box.at(anchor.to()).plus(shift);
  }

  double length() {
    return from().distanceTo(to());
  }

  /** The same on another shape, if that stands in a row with this one along the handle. */
  Optional<Mount> continuedOn(Box other) {
    Mount next = new Mount(other, anchor, shift, covered);
    double slack = 1e-3 + 0.01 * box.size().length();
    return Optional.of(next)
        .filter(
            it ->
                Stream.of(it.from(), it.to())
                    .allMatch(
                        end ->
                            end.minus(from()).perpendicularPart(anchor.along()).length() < slack))
        .filter(it -> it.to().minus(it.from()).dot(anchor.along()) >= 0);
  }
}
