package org.cga.lang.ide.grips;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import org.cga.runtime.Assignment;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Generator;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.debug.Step;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.program.BuiltinUse;
import org.cga.runtime.program.Part;
import org.cga.runtime.program.Statement;
import org.cga.runtime.resource.SourceSpan;

/**
 * The grips of one shape. Making it and all its methods but {@link #all} derive, on one thread at a
 * time, and throw a {@link java.util.concurrent.CancellationException} once they are cancelled.
 */
public final class Grips {
  /** A recursion may have thousands, of which the last ones get grips. */
  private static final int MOST_OPERATIONS = 60;

  /** Of the numbers behind a grip, only so many of the likeliest are tried. */
  private static final int MOST_NUMBERS = 12;

  private final List<Assignment> shapes;
  private final int position;
  private final Trials trials;
  private final BooleanSupplier cancelled;
  private final List<Grip> all = new ArrayList<>();

  /** Whether the way to the shape depends on what queries find. */
  private boolean needsWholeModel;

  /**
   * What can move a grip.
   *
   * @param numbers the likeliest first
   * @param obstacles sentences on what else has a say, and cannot be changed. There is at least one
   *     if there is no number.
   */
  public record Choices(List<GripNumber> numbers, List<String> obstacles) {}

  /**
   * Finds the grips of a shape in the tree of the initial shape at a position.
   *
   * @param generator set up as for that tree; it is changed
   */
  public Grips(
      List<Assignment> shapes,
      int position,
      ShapeNode shape,
      Generator.Builder generator,
      BooleanSupplier cancelled) {
    this.shapes = shapes;
    this.position = position;
    this.cancelled = cancelled;
    trials = new Trials(shapes, generator);
    Route route = Route.to(shape);
    Model model = trace(route, Optional.empty());
    if (route.endIn(model).filter(it -> it.transform().equals(shape.transform())).isEmpty()) {
      needsWholeModel = true;
      model = trace(route, Optional.empty());
    }
    if (Grip.canBeReadFrom(model)) {
      addGrips(makings(model, route), model);
    }
  }

  /** Those of the last operation come first. */
  public List<Grip> all() {
    return Collections.unmodifiableList(all);
  }

  public Choices choicesFor(Grip grip) {
    NumberSearch search = new NumberSearch(grip.values());
    List<NumberSearch.Found> found = search.found().stream().limit(MOST_NUMBERS).toList();
    Map<GripNumber, Integer> ranks = new LinkedHashMap<>();
    found.forEach(it -> ranks.put(bind(grip, it.number()), it.rank()));
    List<GripNumber> numbers =
        ranks.keySet().stream()
            .filter(it -> it.solver().nudge().isPresent())
            .sorted(
                Comparator.<GripNumber, Integer>comparing(ranks::get)
                    .thenComparing(it -> !it.solver().respondsAtOnce()))
            .toList();
    List<String> obstacles = new ArrayList<>(search.obstacles());
    if (numbers.isEmpty() && !found.isEmpty()) {
      SourceNumber first = found.get(0).number();
      obstacles.add("Changing %s would not move it.".formatted(first.describe(first.value())));
    } else if (numbers.isEmpty() && obstacles.isEmpty()) {
      obstacles.add("It comes from no number in the text.");
    }
    return new Choices(numbers, obstacles);
  }

  /** The leaves that a number moves, reshapes or removes in the model of the shape itself. */
  public List<ShapeNode> movedBy(GripNumber chosen, Model own, BooleanSupplier abandoned) {
    return LeafPlaces.movedIn(trials.derive(position, chosen.nudge(), or(abandoned)), own);
  }

  /** The same in the models of all the initial shapes, which are given in order. */
  public List<ShapeNode> movedBy(GripNumber chosen, List<Model> models, BooleanSupplier abandoned) {
    List<ShapeNode> moved = new ArrayList<>();
    Iterator<Model> present = models.iterator();
    trials.deriveAll(
        chosen.nudge(),
        GenerationListener.of(
            changed -> moved.addAll(LeafPlaces.movedIn(changed, present.next())), or(abandoned)));
    return moved;
  }

  private BooleanSupplier or(BooleanSupplier abandoned) {
    return () -> cancelled.getAsBoolean() || abandoned.getAsBoolean();
  }

  private GripNumber bind(Grip grip, SourceNumber number) {
    Assignment own = shapes.get(position);
    DoubleUnaryOperator allowed =
        own.program().info().attributesOf(own.shape().style()).stream()
            .filter(attribute -> number.setting().attribute().equals(Optional.of(attribute.name())))
            .findFirst()
            .map(attribute -> AllowedValues.of(attribute, number.value()))
            .orElse(DoubleUnaryOperator.identity());
    return new GripNumber(
        grip, number, allowed, change -> trace(grip.route(), Optional.of(change)));
  }

  private Model trace(Route route, Optional<Trials.Change> change) {
    return trials.trace(
        position, Optional.of(route).filter(any -> !needsWholeModel), change, cancelled);
  }

  /** In the order in which they ran. */
  private List<Making> makings(Model model, Route route) {
    Map<SourceSpan, BuiltinUse> uses = new HashMap<>();
    shapes.get(position).program().tree().stream()
        .flatMap(tree -> tree.files().stream())
        .forEach(file -> file.walk(part -> note(part, uses)));
    Optional<ShapeNode> shape = route.endIn(model);
    Optional<Step.Maker> maker =
        shape.flatMap(model.trace().orElseThrow()::stepThatMade).flatMap(Step::maker);
    Deque<Making> makings = new ArrayDeque<>();
    while (maker.isPresent() && makings.size() < MOST_OPERATIONS) {
      Step step = maker.get().operation();
      if (uses.containsKey(step.span())) {
        Vec3 near = ScopeBox.of(shape.orElseThrow()).middle();
        makings.push(
            new Making(
                step, uses.get(step.span()), Site.of(step, model), maker.get().part(), near));
      }
      maker = step.maker();
    }
    return List.copyOf(makings);
  }

  /** The operations of a compiled file have no text, and get no grips. */
  private static void note(Part part, Map<SourceSpan, BuiltinUse> uses) {
    if (part instanceof Statement.Operation operation && operation.use().span().length() > 0) {
      uses.put(operation.use().span(), operation.use());
    }
  }

  private void addGrips(List<Making> makings, Model model) {
    for (int index = makings.size() - 1; index >= 0; index--) {
      Making making = makings.get(index);
      for (Grip.Draft draft : drafts(making, makings.subList(index + 1, makings.size()))) {
        Grip.of(making, draft, model).ifPresent(all::add);
      }
    }
  }

  private static List<Grip.Draft> drafts(Making making, List<Making> later) {
    return switch (making.use().name()) {
      case "split", "splitArea" ->
          CutGrips.of(making, later.stream().noneMatch(it -> it.use().name().startsWith("split")));
      case "t", "s", "r" -> ScopeGrips.of(making, later);
      case "extrude" -> List.of(MassGrips.ofExtrusion(making));
      case "taper" -> List.of(MassGrips.ofHeight(making));
      case "roof", "roofGable", "roofHip", "roofPyramid", "roofRidge", "roofShed" ->
          MassGrips.ofRoof(making);
      case "offset" -> EdgeGrips.ofOffset(making);
      case "setback" -> EdgeGrips.ofSetback(making);
      default -> List.of();
    };
  }
}
