package org.cga.runtime.info;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/**
 * What a {@code @Handle} asks for, with the defaults filled in.
 *
 * @param isReversed whether the axis is written with a minus
 * @param translate moves the reference, in shares of the scope's size
 * @param chains whether shapes in a row with the chosen one get the handle too
 * @param isOccluded whether it is left out where other geometry hides its shape
 * @param minDisplaySize the pixels that its shape must measure
 * @param color as {@code 0xRRGGBB}
 */
public record HandleInfo(
    Target target,
    Type type,
    Axis axis,
    boolean isReversed,
    Reference reference,
    Vec3 translate,
    Slip slip,
    Optional<Align> align,
    Skin skin,
    ExtensionLines extensionLines,
    boolean chains,
    boolean isOccluded,
    double minDisplaySize,
    int color,
    boolean hasLabel) {

  /**
   * The shapes that a handle is attached to.
   *
   * @param symbol with its import prefixes
   * @param arguments how many the rule takes, if that is written
   * @param isLeaf whether it means a terminal, or the anonymous leaves that the rule leaves
   */
  public record Target(String symbol, OptionalInt arguments, boolean isLeaf) {}

  /** What dragging or clicking does. */
  public enum Type {
    LINEAR,
    MOVE,
    ANGULAR,
    TOGGLE,
    SELECTOR,
    COLOR
  }

  /** Where on the scope it is attached. */
  public enum Reference {
    EDGES,
    CENTER,
    ORIGIN,
    RADIAL
  }

  /** The directions in which it may move out of the model's silhouette. */
  public enum Slip {
    SCOPE,
    SCREEN,
    INSIDE
  }

  /** The side of the picture that it prefers. */
  public enum Align {
    RIGHT(1, 0),
    TOP_RIGHT(1, -1),
    TOP(0, -1),
    TOP_LEFT(-1, -1),
    LEFT(-1, 0),
    BOTTOM_LEFT(-1, 1),
    BOTTOM(0, 1),
    BOTTOM_RIGHT(1, 1);

    private final int right;
    private final int down;

    Align(int right, int down) {
      this.right = right;
      this.down = down;
    }

    /** A unit vector, with y down. */
    public Vec2 direction() {
      return new Vec2(right, down).normalized();
    }
  }

  /** The look of its ends. */
  public enum Skin {
    DOUBLE_ARROW,
    DIAMETER_ARROW,
    SPHERE,
    HEMISPHERE,
    RING
  }

  /** How far the thin lines reach from it towards its shape. */
  public enum ExtensionLines {
    SCOPE,
    SILHOUETTE,
    FADE,
    OFF
  }

  /** An attribute's handles. An option that cannot be read has its default. */
  public static List<HandleInfo> of(AttributeInfo attribute) {
    String prefix = attribute.name().substring(0, attribute.name().lastIndexOf('.') + 1);
    return attribute.annotations().stream()
        .filter(annotation -> annotation.name().equals("Handle"))
        .flatMap(annotation -> new HandleReader(annotation, prefix).read().stream())
        .toList();
  }

  /**
   * A {@code @Handle} as it was read.
   *
   * @param handle empty if it names no shape
   * @param problems a sentence for each option that is wrong, by its key
   */
  public record Reading(Optional<HandleInfo> handle, Map<String, String> problems) {}

  public static Reading read(Annotation annotation) {
    HandleReader reader = new HandleReader(annotation, "");
    return new Reading(reader.read(), reader.problems());
  }
}
