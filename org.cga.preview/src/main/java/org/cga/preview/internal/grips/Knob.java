package org.cga.preview.internal.grips;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cga.lang.ide.grips.Grip;
import org.cga.lang.ide.grips.Track;
import org.cga.render.handles.GripFigure;
import org.cga.render.view.View;
import org.cga.runtime.geometry.Vec2;

/** A grip with its place in one picture. The slot tells how far it has stepped aside for others. */
public record Knob(Grip grip, int slot, GripFigure figure) {
  private static final int SLOTS = 3;

  /**
   * In pixels: what a knob needs round its middle, and how far one on an arm or a circle stands
   * off.
   */
  private static final double ROOM = 20;

  private static final double REACH = 44;

  /** Earlier grips get their places first. One that finds no room is left out. */
  static List<Knob> layOut(List<Grip> grips, View view) {
    List<Knob> knobs = new ArrayList<>();
    for (Grip grip : grips) {
      IntStream.range(0, SLOTS)
          .boxed()
          .flatMap(
              slot ->
                  figureOf(grip.track(), slot, view).map(it -> new Knob(grip, slot, it)).stream())
          .filter(knob -> knob.figure.isIn(view))
          .filter(
              knob -> knobs.stream().allMatch(it -> it.distanceTo(knob.figure.at()) >= ROOM - 1))
          .findFirst()
          .ifPresent(knobs::add);
    }
    return knobs;
  }

  static Optional<GripFigure> figureOf(Track track, int slot, View view) {
    double reach = REACH + slot * ROOM;
    if (track instanceof Track.Arc arc) {
      return GripFigure.turning(
          view, arc.centre(), arc.zero(), arc.quarter(), arc.degrees(), reach);
    }
    Track.Line line = (Track.Line) track;
    double aside = slot == 2 ? -ROOM : slot * ROOM;
    return GripFigure.sliding(
        view,
        line.point(),
        line.direction(),
        line.outline(),
        line.isOnArm() ? reach : 0,
        line.isOnArm() ? 0 : aside);
  }

  double distanceTo(Vec2 pixel) {
    return figure.at().distanceTo(pixel);
  }
}
