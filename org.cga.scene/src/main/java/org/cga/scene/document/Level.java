package org.cga.scene.document;

import java.util.Optional;

/**
 * Where in a scene something is chosen. A scenario's level is stronger than the same of the base.
 */
public record Level(Scope scope, Optional<String> scenario) {
  /** Which shapes a choice is for, the weakest first. */
  public enum Scope {
    LAYER("layer"),
    STREETS("streets"),
    SHAPE("shape");

    private final String label;

    Scope(String label) {
      this.label = label;
    }
  }

  /** For people, such as {@code layer in Dense}. */
  public String label() {
    return scope.label + scenario.map(name -> " in " + name).orElse("");
  }
}
