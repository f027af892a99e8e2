package org.cga.city.growth;

import java.util.List;
import org.cga.city.plane.Edge;
import org.cga.runtime.geometry.Vec2;

/** The global goal of a growing network: where streets would go if nothing were in their way. */
interface Goal {
  /** A straight street that is asked for, from a junction that exists. */
  record StreetProposal(Edge way, boolean isMajor) {}

  /** Places to start from, the best first. Later ones serve land that obstacles cut off. */
  List<Vec2> starts();

  /** The streets that leave a start. */
  List<StreetProposal> from(Vec2 start);

  /** The streets that go on from the new junction at the end of one. */
  List<StreetProposal> after(StreetProposal built);

  /** What to try, in order, in place of a street that meets an obstacle. */
  default List<StreetProposal> detours(StreetProposal blocked) {
    return List.of();
  }

  /** Whether a place belongs to the district. */
  boolean covers(Vec2 place);

  /** The course that a straight street of the plan takes on the ground, with both ends. */
  List<Vec2> courseOf(Edge way);
}
