package org.cga.runtime.builtin.component;

import java.util.List;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.closure.Candidate;
import org.cga.runtime.derive.Call;

/** The face edges of the current shape, for the operations that select among them. */
public final class FaceEdges {
  /** What {@link Candidate#is} answers for a face edge. */
  public static final Selectors SELECTORS =
      Selectors.of(Facing.class)
          .plus(StreetSide.SELECTORS)
          .plus(Selectors.of(UvSide.class))
          .plus(Selectors.of(TopologySelector.class));

  private FaceEdges() {}

  /** Face by face, the outline before the holes. The {@code uv} selectors read the given set. */
  public static List<Candidate> of(Call call, int uvSet) {
    ComponentSplit componentSplit = new ComponentSplit(call, true);
    int count = componentSplit.topology().faceEdges().size();
    return List.copyOf(EdgeComponent.faceEdgesOf(componentSplit, uvSet).subList(0, count));
  }
}
