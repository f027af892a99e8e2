package org.cga.city.internal.citygen;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.resource.SourceSpan;

/** An operation of a construction file. Each has the name of its element. */
public sealed interface Instruction {
  SourceSpan span();

  /** A texture, and how often it repeats: per unit of length where relative, else per face. */
  record Tiling(
      String url,
      double scaleX,
      double scaleY,
      boolean relativeToWidth,
      boolean relativeToHeight,
      SourceSpan span) {}

  /** How a drawing looks. Of the three ways to name a texture, at most one is used. */
  record Look(
      boolean lastTexture, Optional<String> group, List<Weighted<Tiling>> own, boolean colored) {}

  /** A level rectangle. */
  record DrawFloor(SourceSpan span, Look look, boolean pointingDown) implements Instruction {}

  /** Which ends of a box are closed. */
  record Lids(boolean top, boolean bottom) {}

  /** Four walls, after which drawing goes on from their top. */
  record DrawBox(SourceSpan span, Look look, Interval height, Lids lids) implements Instruction {}

  /** Four slopes, after which drawing goes on from their tip. */
  record DrawPyramid(SourceSpan span, Look look, Interval height) implements Instruction {}

  /** Changes the height. */
  record GoUp(SourceSpan span, Interval height) implements Instruction {}

  /** See {@link Plot#turned}. */
  record Rotate(SourceSpan span, Interval theta, Interval distance) implements Instruction {}

  /** The point that stays is given in shares of the plot; sizes are percentages unless exact. */
  record ScaleTo(SourceSpan span, Vec2 fixedPoint, Interval x, Interval y, boolean exact)
      implements Instruction {}

  /** Runs a procedure some number of times. */
  record Call(SourceSpan span, String name, Interval repeat) implements Instruction {}

  /** Runs one of its sequences. {@code Maybe} is a choice between its content and nothing. */
  record Choose(SourceSpan span, List<Weighted<List<Instruction>>> options)
      implements Instruction {}

  /** Saves the plot, the height and the random state. */
  record Push(SourceSpan span, int count) implements Instruction {}

  /** Restores some of what was saved last. */
  record Pop(SourceSpan span, boolean plot, boolean height, boolean seed) implements Instruction {}
}
