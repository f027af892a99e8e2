package org.cga.runtime.derive;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.cga.runtime.Assignment;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.spatial.BoxTree;
import org.cga.runtime.internal.context.Neighbourhood;
import org.cga.runtime.internal.context.OccluderSet;
import org.cga.runtime.internal.context.Questions;

/**
 * Models that outlast a generation. One is used again for an equal initial shape under the same
 * program, unless what it asked about its neighbours would now be answered otherwise. It serves one
 * generator, in one call at a time, and does not notice that assets change.
 */
public final class KeptModels {
  /** An initial shape by its content. Shapes that are equal in one generation count up. */
  private record Key(Program program, InitialShape shape, int repeat) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Key key
          && program.equals(key.program)
          && repeat == key.repeat
          && shape.isSameAs(key.shape);
    }

    @Override
    public int hashCode() {
      return (shape.id().hashCode() * 31 + shape.name().hashCode()) * 31 + shape.seed() + repeat;
    }
  }

  /** What neighbours saw of a shape. Its parts know the position at which it stood. */
  private record Survey(int position, SoftReference<OccluderSet> scene) {}

  /** What is known of one shape: a model for each way in which its neighbours have answered. */
  private static final class Slot {
    final Bounds plan;
    final List<Entry> entries = new CopyOnWriteArrayList<>();
    volatile Optional<Survey> survey = Optional.empty();

    Slot(Key key) {
      plan = Neighbourhood.inPlan(key.shape.geometry().bounds());
    }
  }

  private static final class Entry {
    final Questions questions;
    volatile Model model;

    /** The latest shapes among which the model was right; none if it asked nothing. */
    volatile Set<Slot> among;

    Entry(Model model, Questions questions, Set<Slot> among) {
      this.model = model;
      this.questions = questions;
      this.among = questions.isEmpty() ? Set.of() : among;
    }
  }

  /** A question holds on to its shape, so more would outweigh the model. */
  private static final int QUESTIONS_PER_LEAF = 16;

  private final Map<Key, Slot> slots = new HashMap<>();
  private final UnaryOperator<Model> keptForm;

  /**
   * Starts empty.
   *
   * @param keptForm gives what is kept and handed on in place of a new model. It is called on the
   *     generator's caller, in the order of the shapes.
   */
  public KeptModels(UnaryOperator<Model> keptForm) {
    this.keptForm = keptForm;
  }

  public void forget(Predicate<Model> unwanted) {
    slots.values().forEach(slot -> slot.entries.removeIf(entry -> unwanted.test(entry.model)));
    slots.values().removeIf(slot -> slot.entries.isEmpty());
  }

  /** One generation over these shapes. */
  final class Update {
    private final List<Assignment> shapes;
    private final List<Slot> inOrder = new ArrayList<>();
    private final Set<Slot> present = new HashSet<>();
    private final IdentityHashMap<Set<Slot>, BoxTree<Slot>> differences = new IdentityHashMap<>();
    private final Passes passes;

    Update(List<Assignment> shapes, DerivationSettings settings, BooleanSupplier cancelled) {
      this.shapes = shapes;
      Map<Slot, Integer> repeats = new HashMap<>();
      for (Assignment shape : shapes) {
        Slot slot = slots.computeIfAbsent(new Key(shape.program(), shape.shape(), 0), Slot::new);
        if (present.contains(slot)) {
          int repeat = repeats.merge(slot, 1, Integer::sum);
          slot = slots.computeIfAbsent(new Key(shape.program(), shape.shape(), repeat), Slot::new);
        }
        present.add(slot);
        inOrder.add(slot);
      }
      passes = new Passes(shapes, settings, cancelled, this::surveyed);
    }

    /** The model at a position, if nothing has changed within reach of its questions. */
    Optional<Model> untouched(int position) {
      for (Entry entry : inOrder.get(position).entries) {
        if (entry.questions.isEmpty()) {
          return Optional.of(entry.model);
        }
        BoxTree<Slot> changed = differences.computeIfAbsent(entry.among, this::differenceTo);
        if (!changed.anyNear(entry.questions.area(), entry.questions.reach(), slot -> true)) {
          entry.among = present;
          return Optional.of(entry.model);
        }
      }
      return Optional.empty();
    }

    /** Work for another thread. What it gives is asked for the model on the caller's. */
    Callable<Supplier<Model>> renewal(int position) {
      Slot slot = inOrder.get(position);
      return () -> {
        for (Entry entry : slot.entries) {
          if (passes.answersAlike(entry.questions, position)) {
            return () -> {
              entry.among = present;
              return entry.model;
            };
          }
        }
        Questions questions = new Questions(slot.plan);
        Model model = passes.derive(shapes.get(position), position, Optional.of(questions));
        return () -> {
          Entry entry = new Entry(keptForm.apply(model), questions, present);
          questions.keepAtMost(QUESTIONS_PER_LEAF * (entry.model.leaves().size() + 1L));
          slot.entries.add(entry);
          return entry.model;
        };
      };
    }

    private BoxTree<Slot> differenceTo(Set<Slot> earlier) {
      List<Slot> changed = new ArrayList<>();
      earlier.stream().filter(slot -> !present.contains(slot)).forEach(changed::add);
      present.stream().filter(slot -> !earlier.contains(slot)).forEach(changed::add);
      changed.removeIf(slot -> !slot.plan.size().isFinite());
      return new BoxTree<>(changed, slot -> slot.plan);
    }

    private OccluderSet surveyed(int position, Supplier<OccluderSet> fresh) {
      Slot slot = inOrder.get(position);
      OccluderSet scene =
          slot.survey
              .filter(known -> known.position == position)
              .map(known -> known.scene.get())
              .orElseGet(fresh);
      slot.survey = Optional.of(new Survey(position, new SoftReference<>(scene)));
      return scene;
    }
  }
}
