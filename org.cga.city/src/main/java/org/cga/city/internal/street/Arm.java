package org.cga.city.internal.street;

import org.cga.city.network.CrossSection;
import org.cga.runtime.geometry.Vec2;

/**
 * One end of a carriageway. Left and right are those of a driver who leaves it there.
 *
 * @param heading the direction in which that driver goes
 * @param isEnd whether this is the end of the street as it was drawn, and not its start
 */
record Arm(Vec2 centre, Vec2 heading, CrossSection profile, boolean isEnd) {
  static Arm atStartOf(Carriageway street) {
    Ribbon.Section cut = street.first();
    return new Arm(cut.centre(), cut.toLeft().turnedLeft(), street.profile(), false);
  }

  static Arm atEndOf(Carriageway street) {
    Ribbon.Section cut = street.last();
    return new Arm(cut.centre(), cut.toLeft().turnedLeft().times(-1), street.profile(), true);
  }

  Vec2 leftCorner() {
    return centre.plus(heading.turnedLeft().times(profile.halfWidth()));
  }

  Vec2 rightCorner() {
    return centre.minus(heading.turnedLeft().times(profile.halfWidth()));
  }
}
