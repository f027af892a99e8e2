package org.cga.runtime.internal.derive;

import org.cga.runtime.Limits;
import org.cga.runtime.internal.resource.AssetLibrary;

/** What a generator was configured with, as far as one derivation needs it. */
public record DerivationSettings(Limits limits, boolean keepTree, AssetLibrary assets) {}
