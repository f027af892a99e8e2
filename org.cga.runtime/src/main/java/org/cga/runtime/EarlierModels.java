package org.cga.runtime;

import org.cga.runtime.derive.EarlierTrees;

/**
 * Lets {@link Generator.Builder#reusing generators} build on the models that they made before, as a
 * preview does after each edit. It keeps no model alive: it knows those that the caller still
 * holds. Thread-safe.
 */
public final class EarlierModels {
  private final EarlierTrees trees = new EarlierTrees();

  EarlierTrees trees() {
    return trees;
  }
}
