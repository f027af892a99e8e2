package org.cga.runtime.derive;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.Limits;
import org.cga.runtime.NeighbourDistances;
import org.cga.runtime.Occluder;

/** What a generator was configured with, as far as one derivation needs it. */
public record DerivationSettings(
    Limits limits,
    boolean keepTree,
    boolean trace,
    boolean profile,
    AssetLibrary assets,
    List<Occluder> occluders,
    NeighbourDistances neighbourDistances,
    Optional<EarlierTrees> earlier) {}
