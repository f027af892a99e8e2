package org.cga.runtime.geometry.panel;

/** What a face is to the body that it belongs to. */
public enum FaceRole {
  /** The face that the body stands on. */
  BOTTOM,
  /** An upright face on the outline. */
  WALL,
  /** An upright face on the edge of a hole. */
  HOLE_WALL,
  /** A face that leans, or a strip between an edge and its offset. */
  SLOPE,
  /** A level face that is left where the slopes end. */
  TOP
}
