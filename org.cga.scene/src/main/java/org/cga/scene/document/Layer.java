package org.cga.scene.document;

/**
 * A named part of a scene.
 *
 * @param enabled whether it takes part: one that does not is neither shown, exported nor reported
 */
public record Layer(String name, boolean enabled, Source source, LayerChoices choices) {
  /** Throws an {@link IllegalArgumentException} with a message for the user. */
  public Layer {
    if (name.isBlank()) {
      throw new IllegalArgumentException("a layer needs a name");
    }
    if (!source.takesRules() && !choices.equals(LayerChoices.NONE)) {
      throw new IllegalArgumentException("the layer '" + name + "' has no shapes that take rules");
    }
  }

  /** An enabled layer without rules. */
  public Layer(String name, Source source) {
    this(name, true, source, LayerChoices.NONE);
  }
}
