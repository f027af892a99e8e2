package org.cga.lang.ide.grips;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.cga.runtime.Assignment;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Generator;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.link.Linker;
import org.cga.runtime.link.Trial;
import org.cga.runtime.program.Term;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.FloatValue;

/** Derives with another value in the place of one number. For one thread at a time. */
final class Trials implements Trial {
  private final List<Assignment> shapes;
  private final Generator.Builder generators;
  private final Map<Program, Program> steered = new HashMap<>();
  private volatile Optional<Change> change = Optional.empty();
  private volatile Optional<Route> only = Optional.empty();

  /** A value for the number that is written at a place. */
  record Change(SourceSpan place, double value) {}

  Trials(List<Assignment> shapes, Generator.Builder generators) {
    this.shapes = shapes;
    this.generators = generators;
  }

  @Override
  public double valueOf(Term.Literal number) {
    Change tried = change.orElse(null);
    boolean isChanged =
        tried != null
            && number.place().isPresent()
            && number.place().get().offset() == tried.place.offset()
            && number.place().get().file().uri().equals(tried.place.file().uri());
    return isChanged ? tried.value : ((FloatValue) number.value()).value();
  }

  /** An inlined shape is derived before its parent has children, and is part of an operation. */
  @Override
  public boolean applies(ShapeNode shape) {
    return shape.parent().filter(parent -> parent.children().isEmpty()).isPresent()
        || only.map(route -> route.passes(shape)).orElse(true);
  }

  /**
   * The trace of one initial shape. With a route, it is derived alone and only along that, which is
   * quick but leaves its queries nothing to find.
   */
  Model trace(
      int position, Optional<Route> route, Optional<Change> tried, BooleanSupplier cancelled) {
    change = tried;
    only = route;
    return route.isPresent()
        ? deriveOne(List.of(shapes.get(position)), 0, true, cancelled)
        : deriveOne(shapes, position, true, cancelled);
  }

  /** The whole model of one initial shape. */
  Model derive(int position, Change tried, BooleanSupplier cancelled) {
    change = Optional.of(tried);
    only = Optional.empty();
    return deriveOne(shapes, position, false, cancelled);
  }

  private Model deriveOne(
      List<Assignment> among, int position, boolean traces, BooleanSupplier cancelled) {
    List<Model> found = new ArrayList<>();
    generators
        .trace(traces)
        .build()
        .generateOne(
            among.stream().map(this::steered).toList(),
            position,
            GenerationListener.of(found::add, cancelled));
    return found.get(0);
  }

  /** Hands over the model of each initial shape, in order. */
  void deriveAll(Change tried, GenerationListener listener) {
    change = Optional.of(tried);
    only = Optional.empty();
    List<Assignment> all = shapes.stream().map(this::steered).toList();
    List<Program> programs = all.stream().map(Assignment::program).distinct().toList();
    generators.trace(false).build().generate(programs, all, listener);
  }

  private Assignment steered(Assignment shape) {
    Program program =
        steered.computeIfAbsent(
            shape.program(), own -> own.tree().map(tree -> Linker.program(tree, this)).orElse(own));
    return new Assignment(program, shape.shape());
  }
}
