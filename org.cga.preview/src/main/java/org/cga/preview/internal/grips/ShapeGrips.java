package org.cga.preview.internal.grips;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cga.lang.ide.grips.Grip;
import org.cga.lang.ide.grips.GripNumber;
import org.cga.lang.ide.grips.Grips;
import org.cga.lang.ui.projects.RuleLimit;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.runtime.Assignment;
import org.cga.runtime.Generator;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.decode.ContentLoader;

/** The grips of one shape of one model, and what is known of them so far. For the UI thread. */
final class ShapeGrips {
  private final DerivedModel model;
  private final ShapeNode shape;
  private final GripWork work;
  private final Runnable onNews;
  private final Map<Grip, Optional<Grips.Choices>> choices = new HashMap<>();
  private final Map<GripNumber, List<ShapeNode>> moved = new HashMap<>();
  private final Map<GripNumber, List<ShapeNode>> movedNearby = new HashMap<>();
  private Optional<Grips> grips = Optional.empty();
  private volatile Optional<GripNumber> lighting = Optional.empty();
  private volatile boolean isClosed;

  /** The callback runs whenever more is known. */
  ShapeGrips(
      DerivedModel model, ShapeNode shape, ContentLoader loader, GripWork work, Runnable onNews) {
    this.model = model;
    this.shape = shape;
    this.work = work;
    this.onNews = onNews;
    int position = model.shapes().indexOf(model.initialShapeOf(shape).orElseThrow());
    Generator.Builder generator =
        RuleLimit.generator()
            .loader(loader)
            .neighbourDistances(model.request().scene().options().distances());
    ask(
        () -> false,
        () -> new Grips(assignments(), position, shape, generator, () -> isClosed),
        found -> grips = Optional.of(found));
  }

  private List<Assignment> assignments() {
    return model.shapes().stream().map(it -> it.shape().assignment()).toList();
  }

  GrippedShape.InModel subject() {
    return new GrippedShape.InModel(model, shape);
  }

  List<Grip> all() {
    return grips.map(Grips::all).orElse(List.of());
  }

  /** Empty until they are known, which the first call sees to. */
  Optional<Grips.Choices> choicesFor(Grip grip) {
    if (!choices.containsKey(grip)) {
      Grips source = grips.orElseThrow();
      choices.put(grip, Optional.empty());
      ask(
          () -> false,
          () -> source.choicesFor(grip),
          found -> choices.put(grip, Optional.of(found)));
    }
    return choices.get(grip);
  }

  /** The leaves that a number moves; none until they are known. Any other search is given up. */
  List<ShapeNode> movedBy(Optional<GripNumber> number) {
    boolean isNew = !number.equals(lighting);
    lighting = number;
    if (isNew) {
      number.ifPresent(this::findMoved);
    }
    return number.map(it -> moved.getOrDefault(it, movedNearby.get(it))).orElse(List.of());
  }

  /** A whole town takes a while, so the shape's own model comes first. */
  private void findMoved(GripNumber number) {
    Grips source = grips.orElseThrow();
    BooleanSupplier abandoned = () -> !lighting.equals(Optional.of(number));
    if (!movedNearby.containsKey(number)) {
      Model own = model.modelOf(shape).orElseThrow();
      ask(
          abandoned,
          () -> source.movedBy(number, own, abandoned),
          found -> movedNearby.put(number, found));
    }
    if (model.models().size() > 1 && !moved.containsKey(number)) {
      ask(
          abandoned,
          () -> source.movedBy(number, model.models(), abandoned),
          found -> moved.put(number, found));
    }
  }

  private <T> void ask(BooleanSupplier abandoned, Supplier<T> job, Consumer<T> note) {
    work.run(
        () -> isClosed || abandoned.getAsBoolean(),
        job,
        result -> result.ifPresent(note.andThen(any -> onNews.run())));
  }

  void close() {
    isClosed = true;
  }
}
