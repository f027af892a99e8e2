package org.cga.scene;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cga.runtime.Assignment;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Report;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;
import org.cga.scene.TargetGroups.Group;

/**
 * Makes shapes meet the {@link Target}s that they share. It multiplies an attribute of all by one
 * factor, which it finds by deriving them and adding up what they report. In these trials, queries
 * see only the shapes that share the target.
 */
final class Targets {
  private final TargetGroups groups;
  private final Generator generator;
  private final Consumer<SceneProblem> problems;

  Targets(ScenePlan plan, Generator generator, Consumer<SceneProblem> problems) {
    groups = new TargetGroups(plan);
    this.generator = generator;
    this.problems = problems;
  }

  /** The same shapes in the same order. A target that cannot be met is among the problems. */
  List<SceneShape> meet(List<SceneShape> shapes, KeptTrials trials, BooleanSupplier cancelled) {
    List<SceneShape> met = new ArrayList<>(shapes);
    groups
        .among(shapes)
        .forEach(
            (group, positions) -> {
              List<SceneShape> members = positions.stream().map(met::get).toList();
              Iterator<SceneShape> scaled = meet(group, members, trials, cancelled).iterator();
              positions.forEach(position -> met.set(position, scaled.next()));
            });
    trials.trim();
    return met;
  }

  /** For a single pass. Shapes stream until one has a target; from there on they are held. */
  Iterator<SceneShape> meet(Iterator<SceneShape> shapes, BooleanSupplier cancelled) {
    return new Iterator<>() {
      private Iterator<SceneShape> rest = shapes;
      private boolean isMet;

      @Override
      public boolean hasNext() {
        return rest.hasNext();
      }

      @Override
      public SceneShape next() {
        SceneShape shape = rest.next();
        if (isMet || groups.of(shape).isEmpty()) {
          return shape;
        }
        List<SceneShape> held = new ArrayList<>(List.of(shape));
        rest.forEachRemaining(held::add);
        rest = meet(held, new KeptTrials(), cancelled).iterator();
        isMet = true;
        return rest.next();
      }
    };
  }

  private List<SceneShape> meet(
      Group group, List<SceneShape> members, KeptTrials trials, BooleanSupplier cancelled) {
    Target target = group.target();
    List<Model> unscaled = trials.derive(trialsOf(members, target), generator, cancelled);
    if (unscaled.stream().noneMatch(it -> valueIn(it, target).isPresent())) {
      String cause = "none of them has a float attribute '" + target.scales() + "' to scale";
      problems.accept(SceneProblem.error(group.layer(), unmet(group, cause)));
      return members;
    }
    FactorSearch.Trial best =
        FactorSearch.nearest(
            group.goal(),
            factor -> {
              List<Assignment> tried = trialsOf(scaled(members, unscaled, target, factor), target);
              return sumOf(trials.derive(tried, generator, cancelled), target.report());
            });
    if (!best.meets(group.goal())) {
      String nearest =
          String.format(
              Locale.ROOT, "the nearest sum of '%s' is %,.0f", target.report(), best.total());
      problems.accept(SceneProblem.warning(group.layer(), unmet(group, nearest)));
    }
    return scaled(members, unscaled, target, best.factor());
  }

  /** For a caller that sees only a part of the shapes: one that has a target fails. */
  SceneShape withoutTheOthers(SceneShape shape) {
    return groups.of(shape).stream()
        .findFirst()
        .map(group -> unmet(group, "this run builds them in separate parts"))
        .map(
            message ->
                shape.deriving(
                    shape.assignment().shape().toBuilder()
                        .failure(RunCode.UNSUPPORTED.id(), message)
                        .build(),
                    shape.targets()))
        .orElse(shape);
  }

  private static String unmet(Group group, String cause) {
    return String.format(
        Locale.ROOT,
        "the target of %,.0f that '%s' sets for %s is not met: %s",
        group.goal(),
        group.target().attribute(),
        group.members(),
        cause);
  }

  private static List<SceneShape> scaled(
      List<SceneShape> members, List<Model> unscaled, Target target, double factor) {
    return IntStream.range(0, members.size())
        .mapToObj(
            index ->
                valueIn(unscaled.get(index), target)
                    .filter(value -> value * factor != value)
                    .filter(any -> !TargetGroups.keepsItsValue(members.get(index), target))
                    .map(value -> members.get(index).scaledFor(target, value * factor))
                    .orElse(members.get(index)))
        .toList();
  }

  private static Optional<Double> valueIn(Model model, Target target) {
    return model.attributes().get(target.scales()) instanceof FloatValue number
        ? Optional.of(number.value())
        : Optional.empty();
  }

  private static List<Assignment> trialsOf(List<SceneShape> shapes, Target target) {
    return shapes.stream()
        .map(
            shape -> {
              InitialShape.Builder plain = shape.assignment().shape().toBuilder();
              target.detail().ifPresent(name -> plain.attribute(name, Value.of(0)));
              return new Assignment(shape.program(), plain.build());
            })
        .toList();
  }

  private static double sumOf(List<Model> models, String key) {
    return models.stream()
        .flatMap(model -> Optional.ofNullable(model.reports().get(key)).stream())
        .flatMap(report -> report.numbers().stream())
        .mapToDouble(Report.Statistics::sum)
        .filter(Double::isFinite)
        .sum();
  }
}
