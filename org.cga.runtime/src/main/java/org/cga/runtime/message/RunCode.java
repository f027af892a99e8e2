package org.cga.runtime.message;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The kinds of problem that deriving an initial shape can meet; docs/messages.md explains each.
 * Users filter by {@link #id()}, so a constant is never renamed.
 */
public enum RunCode {
  // The initial shape cannot be derived.
  BAD_FEATURE,
  DISTORTED,
  OUTSIDE_RASTER,
  HAS_HEIGHTS,
  BLOCK,
  LOT_LIMITS,
  BAD_GEOMETRY,
  UNKNOWN_STYLE,
  UNKNOWN_START_RULE,
  ATTRIBUTE_TYPE,

  // The rules fail.
  ATTRIBUTE_CYCLE,
  ARGUMENT_TYPE,
  UNKNOWN_SELECTOR,
  NOT_SETTABLE,
  SELECTOR_ONLY,
  UNKNOWN_AXES,
  BAD_PATTERN,
  GEOMETRY,
  UNSUPPORTED,
  UNMATCHED_POP,
  INTERNAL_ERROR,

  // A limit is passed.
  RULE_DEPTH_LIMIT,
  SHAPE_LIMIT,
  MESH_LIMIT,
  FACE_LIMIT,
  CALL_DEPTH_LIMIT,
  CALL_LIMIT,
  ARRAY_LIMIT,
  STRING_LIMIT,
  OUTPUT_LIMIT,
  OUT_OF_MEMORY,

  // The model is known to be wrong.
  ASSET_NOT_FOUND,
  ASSET_UNREADABLE,
  ASSET_INCOMPLETE,
  CUT_NUMBER,
  NO_COORDINATE_SYSTEM,

  // The rules go on.
  ASSET_SPELLING,
  ASSET_NOTE,
  NOT_FINITE,
  OUT_OF_RANGE,
  ARRAY_DIMENSIONS,
  BAD_COLOR,
  UNKNOWN_GRADIENT,
  BAD_MATERIAL,
  BAD_UV_SET,
  NO_UVS,
  NO_FACES,
  NO_AREA,
  NO_POINTS,
  THIN_VOLUME,
  TOO_FEW_SIDES,
  EMPTY_TAG,
  EMPTY_LABEL;

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** The kind that a diagnostic's code names; empty for a compiler's or an extension's own. */
  public static Optional<RunCode> of(String id) {
    return Stream.of(values()).filter(code -> code.id.equals(id)).findFirst();
  }

  /** The code as a diagnostic has it, such as {@code shape-limit}. */
  public String id() {
    return id;
  }
}
