package org.cga.preview.internal.inspector;

import java.util.Optional;

/**
 * What some shapes have for one setting, and where that comes from.
 *
 * @param value empty if they differ
 * @param source a word or two; the explanation says it in full
 * @param isOwn whether the Inspector's target chooses it, so that it can be reset there
 */
record Shown<T>(Optional<T> value, String source, String explanation, boolean isOwn) {
  /** The same for the shapes of both. */
  Shown<T> and(Shown<T> other) {
    boolean alike = explanation.equals(other.explanation);
    return new Shown<>(
        value.equals(other.value) ? value : Optional.empty(),
        source.equals(other.source) ? source : "mixed",
        alike ? explanation : "The shapes have it from different sources.",
        isOwn || other.isOwn);
  }
}
