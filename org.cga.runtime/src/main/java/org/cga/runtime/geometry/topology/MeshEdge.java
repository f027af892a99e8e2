package org.cga.runtime.geometry.topology;

import java.util.List;
import org.cga.runtime.geometry.LooseEdge;
import org.cga.runtime.geometry.Tags;

/**
 * A pair of vertices that are joined, in the direction of the first face edge or loose edge that
 * joins them.
 */
public record MeshEdge(
    int index, int start, int end, List<FaceEdge> faceEdges, List<LooseEdge> looseEdges) {
  /** Whether at most one face has this edge. */
  public boolean isBorder() {
    return faceEdges.size() <= 1;
  }

  /** The tags that any of its uses gives it. */
  public Tags tags() {
    Tags tags = Tags.NONE;
    for (FaceEdge use : faceEdges) {
      tags = tags.plus(use.start().edgeTags());
    }
    for (LooseEdge use : looseEdges) {
      tags = tags.plus(use.start().edgeTags());
    }
    return tags;
  }
}
