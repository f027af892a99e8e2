package org.cga.runtime.shape;

import java.util.Arrays;
import java.util.Optional;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/** The texture projections that have been set up, by UV set. */
public final class Projections {
  public static final Projections NONE = new Projections(new Projection[Uvs.SET_COUNT]);

  /** Null where none is set up. */
  private final Projection[] bySet;

  /** An affine map from points to texture coordinates. */
  public record Projection(Vec3 uGradient, Vec3 vGradient, Vec2 atOrigin) {
    public Vec2 apply(Vec3 point) {
      return new Vec2(atOrigin.x() + uGradient.dot(point), atOrigin.y() + vGradient.dot(point));
    }

    /** The same map for points given in a frame that is placed in this map's system. */
    public Projection seenFrom(Frame inner) {
      Rotation turn = inner.rotation();
      return new Projection(
          turn.applyInverse(uGradient), turn.applyInverse(vGradient), apply(inner.origin()));
    }
  }

  private Projections(Projection[] bySet) {
    this.bySet = bySet;
  }

  /** The projection of a set, for points in object coordinates. */
  public Optional<Projection> get(int set) {
    return Optional.ofNullable(bySet[set]);
  }

  public Projections with(int set, Projection projection) {
    Projection[] changed = bySet.clone();
    changed[set] = projection;
    return new Projections(changed);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Projections projections && Arrays.equals(bySet, projections.bySet);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bySet);
  }
}
