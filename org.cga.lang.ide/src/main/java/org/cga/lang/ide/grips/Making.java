package org.cga.lang.ide.grips;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cga.runtime.Model;
import org.cga.runtime.debug.Evaluation;
import org.cga.runtime.debug.Step;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.program.BuiltinUse;
import org.cga.runtime.program.SizeMode;
import org.cga.runtime.program.Term;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.ValueType;

/**
 * An operation on the way to the selected shape.
 *
 * @param part which of its parts the way goes on with
 * @param near the middle of the selected shape, in model coordinates
 */
record Making(Step step, BuiltinUse use, Site site, OptionalInt part, Vec3 near) {
  /** The floats and arrays of floats among the arguments, and then the sizes of the block. */
  static List<Evaluation> numbersOf(Step step) {
    return step.arguments().stream()
        .filter(it -> it.term().type().elementType() == ValueType.FLOAT)
        .toList();
  }

  static double numberOf(Step step, int index) {
    return ((FloatValue) numbersOf(step).get(index).value().orElseThrow()).value();
  }

  /** Counted among the numbers. */
  List<Grip.Argument> argument(int index, OptionalInt element) {
    SizeMode mode =
        use.arguments().stream()
            .flatMap(it -> it instanceof BuiltinUse.Given given ? Stream.of(given) : Stream.empty())
            .filter(it -> it.value().type().elementType() == ValueType.FLOAT)
            .toList()
            .get(index)
            .mode();
    return List.of(new Grip.Argument(numbersOf(step).get(index), mode, element));
  }

  List<Grip.Argument> argument(int index) {
    return argument(index, OptionalInt.empty());
  }

  /** The first argument if that is a selector, or else nothing. */
  String selector() {
    BuiltinUse.Argument first = use.arguments().get(0);
    if (first instanceof BuiltinUse.ComputedName computed) {
      return computed.name() instanceof Term.Literal written
          ? written.value().text()
          : step.arguments().get(0).value().orElseThrow().text();
    }
    return first instanceof BuiltinUse.Keyword keyword ? keyword.text() : "";
  }

  /** Reads a track off this step in any trace. */
  Function<Model, Optional<Track>> gauge(Function<Step, Optional<Track>> reading) {
    return model -> site.in(model).flatMap(reading);
  }
}
