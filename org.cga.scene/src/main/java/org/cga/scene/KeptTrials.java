package org.cga.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.cga.runtime.Assignment;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Generator;
import org.cga.runtime.Model;
import org.cga.runtime.derive.KeptModels;

/** The trials for a scenario's {@link Targets}, so that an edit repeats only those it changes. */
final class KeptTrials {
  private final KeptModels models = new KeptModels(KeptTrials::figuresOf);
  private final Set<Model> used = Collections.newSetFromMap(new IdentityHashMap<>());

  /** For each shape, a model that has only attributes and reports. */
  List<Model> derive(List<Assignment> shapes, Generator generator, BooleanSupplier cancelled) {
    List<Model> derived = new ArrayList<>();
    generator.update(shapes, models, GenerationListener.of(derived::add, cancelled));
    used.addAll(derived);
    return derived;
  }

  /** Forgets those that were not asked for since the last call. */
  void trim() {
    models.forget(model -> !used.contains(model));
    used.clear();
  }

  private static Model figuresOf(Model model) {
    return new Model(
        model.initialShape(),
        model.origin(),
        List.of(),
        Optional.empty(),
        model.attributes(),
        model.reports(),
        List.of(),
        List.of(),
        Optional.empty(),
        Optional.empty());
  }
}
