package org.cga.runtime.internal.context;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** What all passes over one initial shape had to do with neighbours. For one thread at a time. */
public final class Encounters {
  private final Optional<Questions> questions;

  /** For each query that was put to no neighbourhood: whether it would find nothing in one. */
  private final List<Predicate<Surroundings>> unasked = new ArrayList<>();

  private boolean foundAny;

  Encounters(Optional<Questions> questions) {
    this.questions = questions;
  }

  Optional<Questions> questions() {
    return questions;
  }

  void noteUnasked(Predicate<Surroundings> findsNothing) {
    unasked.add(findsNothing);
  }

  void noteFind() {
    foundAny = true;
  }

  /** If not, the passes went as they do when they see no neighbours. */
  public boolean foundAny() {
    return foundAny;
  }

  /** Whether passes that saw no neighbours would have gone the same way in these surroundings. */
  public boolean missedNothingIn(Surroundings real) {
    return unasked.stream().allMatch(findsNothing -> findsNothing.test(real));
  }
}
