package org.cga.runtime.geometry;

/**
 * What geometry takes for equal, or for nothing. Each kind runs from coarse to fine.
 *
 * <p>Three sources of error set the sizes. People and maps give coordinates to about a millimetre.
 * Many files hold floats, which are good to 1e-7 of their value. Doubles are good to 1e-16, which a
 * chain of operations wears down to about 1e-12. Coordinates are relative to the initial shape, so
 * they seldom pass a kilometre.
 *
 * <p>A number that steers one algorithm, such as the distances that it retries with, is named in
 * that algorithm. Changing any of them changes models.
 */
public final class Tolerances {
  // Lengths, in metres.

  /**
   * Things this near touch: a shape and its neighbour, a wall and the edge of its lot, an edge and
   * a trim plane. Rule authors place things to the millimetre, and a gap below it is not meant.
   */
  public static final double CONTACT = 1e-3;

  /**
   * Initial shapes and assets lose shorter edges. CityEngine's vertex count for the Candler
   * building needs at least 0.67 mm, and an edge of 1 mm may be meant.
   */
  public static final double SHORT_EDGE = 8e-4;

  /**
   * A shorter side gives neither a facade its direction nor an instance its scale, since an error
   * of {@link #SNAP} is a tenth of it.
   */
  public static final double SHORTEST_SIDE = 1e-4;

  /**
   * A smaller extent is the unevenness of a face that is meant to be plane, such as a roof on
   * rounded coordinates: a few times the error of a float at 100 m. It is kept, so that the face
   * meets its neighbours exactly, but never magnified.
   */
  public static final double UNEVENNESS = 5e-5;

  /**
   * A corner this near to a cut, a trim plane or another solid lies on it, so no sliver is cut off.
   * It is the error of a float at 100 m.
   */
  public static final double SNAP = 1e-5;

  /**
   * Computed points or heights this near are one, and are joined again. It is a tenth of {@link
   * #SNAP}, so that what a cut has left apart stays so, and far above rounding.
   */
  public static final double SAME_POINT = 1e-6;

  /**
   * A shorter extent, edge or move is none: the scope is flat, the offset does nothing. It is the
   * error of a float in a model of one metre.
   */
  public static final double NO_LENGTH = 1e-7;

  /** Lengths this near differ by rounding alone: {@link #ROUNDING_SHARE} of a kilometre. */
  public static final double LENGTH_ROUNDING = 1e-9;

  // Angles, in radians. At these sizes that is also their sine, and the distance of unit vectors.

  /**
   * A face or an edge that tilts by less is level or upright, and faces that differ by less lie in
   * one plane. It is a millimetre on a metre, or 0.06 degrees, which nobody models.
   */
  public static final double SLIGHT_TILT = 1e-3;

  /**
   * At a sharper corner an outline runs back on itself, and the tip is removed. After ten metres
   * the two sides are still within {@link #CONTACT}.
   */
  public static final double SPIKE = 1e-4;

  /**
   * A corner of a given outline that turns by less is straight, and does not make it concave. An
   * error of {@link #SNAP} turns an edge of one metre as much.
   */
  public static final double STRAIGHT = 1e-5;

  /**
   * Computed normals and edges this near point the same way, and normals whose mean is shorter
   * cancel out. It is ten times the error of a normal that was stored in floats.
   */
  public static final double SAME_DIRECTION = 1e-6;

  /**
   * What is left of unit vectors by a sum or a projection gives no direction if it is shorter, and
   * a normal this near to the line between two selectors always falls to the same side. It is the
   * error of a float.
   */
  public static final double PARALLEL = 1e-7;

  /** Directions this near differ by rounding alone, even if they come from edges of 1 mm. */
  public static final double ANGLE_ROUNDING = 1e-9;

  // Angles that rules give, in degrees.

  /** A smaller slope or bend is none. It is about {@link #STRAIGHT}. */
  public static final double LEAST_DEGREES = 1e-3;

  /**
   * An edge this near to the limit for soft normals has reached it, so that all edges of a regular
   * prism whose angle is just the limit come out alike.
   */
  public static final double HARD_EDGE_DEGREES = 1e-6;

  /** Added to a rule's own tolerance, so that zero allows for about {@link #ANGLE_ROUNDING}. */
  public static final double DEGREES_ROUNDING = 1e-7;

  // Areas, in square metres.

  /** A smaller face has no area for queries and clean-ups: the square of {@link #SAME_POINT}. */
  public static final double NO_AREA = 1e-12;

  /** A smaller face has no normal, and is not exported: the square of {@link #NO_LENGTH}. */
  public static final double AREA_ROUNDING = 1e-14;

  // Shares of the size of what is worked on, for algorithms that act alike at every scale.

  /** A smaller detail is a sliver, too thin to be meant: {@link #CONTACT} on a metre. */
  public static final double SLIVER_SHARE = 1e-3;

  /** Sizes and places this near were meant to be the same: {@link #CONTACT} on a wall of 10 m. */
  public static final double SIMILAR_SHARE = 1e-4;

  /**
   * Points this near are one when faces are overlaid or divided, and narrower gaps are closed. It
   * is ten times the error of a float, as which footprints often come.
   */
  public static final double SNAP_SHARE = 1e-6;

  /**
   * A smaller depth, gain or miss is none: parts that miss the end of a split by it reach the end.
   * It is the error of a float.
   */
  public static final double NEGLIGIBLE_SHARE = 1e-7;

  /**
   * A narrower part or face is empty, and nothing is made of it. It is finer than {@link
   * #NEGLIGIBLE_SHARE}, since dropping something is worse than moving it.
   */
  public static final double EMPTY_SHARE = 1e-8;

  /**
   * Measures this near are equal, so that order and not rounding chooses between the sides of a
   * symmetric shape. It leaves room for a thousand times {@link #ROUNDING_SHARE}.
   */
  public static final double TIE_SHARE = 1e-9;

  /** As {@link #TIE_SHARE}, for values that have been through only a few operations. */
  public static final double CLOSE_TIE_SHARE = 1e-10;

  /**
   * What rounding adds to a double in a chain of operations, some thousand units of its last place.
   * A value this near to zero, one or a short decimal is taken for it.
   */
  public static final double ROUNDING_SHARE = 1e-12;

  // Texture coordinates, in tiles.

  /** Coordinates this near are equal, and make no seam: the error of a float at 100 tiles. */
  public static final double SAME_UV = 1e-5;

  /** An edge this near to the least or greatest coordinate of its face runs along that border. */
  public static final double UV_BORDER = 1e-6;

  private Tolerances() {}
}
