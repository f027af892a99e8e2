package org.cga.scene.document;

import java.util.Optional;
import org.cga.runtime.NeighbourDistances;

/**
 * What holds for all layers.
 *
 * @param crs the system to build in; if empty, that of the first layer which has one
 * @param allowsDefaults whether a property that does not fit leaves its attribute the default, or
 *     fails the shape
 */
public record SceneOptions(
    Optional<String> crs, NeighbourDistances distances, boolean allowsDefaults) {
  public static final SceneOptions DEFAULT =
      new SceneOptions(Optional.empty(), NeighbourDistances.DEFAULT, false);
}
