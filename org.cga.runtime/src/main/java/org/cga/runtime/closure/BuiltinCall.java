package org.cga.runtime.closure;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.catalog.Implementation;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Signature;
import org.cga.runtime.derive.Activation;
import org.cga.runtime.derive.Call;
import org.cga.runtime.derive.StepRecorder;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;

/** A place in a rule file where a built-in is called. */
public final class BuiltinCall {
  private final String name;
  private final Argument[] arguments;
  private final Block block;
  private final SourceSpan span;

  /** The values of the arguments, which all calls share; null unless all are constants. */
  private final Slots constantValues;

  public BuiltinCall(String name, List<Argument> arguments, Block block, SourceSpan span) {
    this.name = name;
    this.arguments = arguments.toArray(Argument[]::new);
    this.block = block;
    this.span = span;
    this.constantValues = constantValuesOf(arguments);
  }

  private static Slots constantValuesOf(List<Argument> arguments) {
    Slots values = new Slots(arguments.size());
    for (int index = 0; index < arguments.size(); index++) {
      Argument argument = arguments.get(index);
      if (argument instanceof Argument.Computed computed
          && computed.value() instanceof Constant constant) {
        values.set(index, constant.value());
      } else if (argument instanceof Argument.Computed
          || argument instanceof Argument.SelectedByName) {
        return null;
      }
    }
    return values;
  }

  public String name() {
    return name;
  }

  public Argument argument(int index) {
    return arguments[index];
  }

  public Block block() {
    return block;
  }

  public SourceSpan span() {
    return span;
  }

  /** Evaluates the arguments from left to right. The result must not be changed. */
  public Slots evaluateArguments(Activation at) {
    if (constantValues != null) {
      return constantValues;
    }
    Slots values = new Slots(arguments.length);
    for (int index = 0; index < arguments.length; index++) {
      if (arguments[index] instanceof Argument.Computed computed) {
        computed.value().store(at, values, index);
      } else if (arguments[index] instanceof Argument.SelectedByName named) {
        named.name().store(at, values, index);
      }
    }
    return values;
  }

  /** The step for a call of an operation. Arguments that are left out take their fallbacks. */
  public Operation asOperation(Signature signature) {
    BuiltinCall site = completedFor(signature);
    Implementation.Effect effect = (Implementation.Effect) signature.implementation();
    return at -> {
      StepRecorder recorder = at.derivation().recorder();
      if (recorder == null) {
        run(Call.prepare(at, site), effect);
      } else {
        recorder.run(at, span, same -> run(Call.prepare(same, site), effect));
      }
    };
  }

  private static void run(Call call, Implementation.Effect effect) {
    try {
      effect.run(call);
    } catch (RuntimeException problem) {
      throw call.blame(problem);
    }
  }

  /** The expression for a call of a function or a shape attribute. */
  public Expression asExpression(Signature signature) {
    BuiltinCall site = completedFor(signature);
    if (signature.implementation() instanceof Implementation.NumberResult function) {
      return (Expression.OfFloat) at -> number(Call.prepare(at, site), function);
    }
    if (signature.implementation() instanceof Implementation.BoolResult function) {
      return (Expression.OfBool) at -> bool(Call.prepare(at, site), function);
    }
    Implementation.ValueResult function = (Implementation.ValueResult) signature.implementation();
    return Expression.of(function.type(), at -> value(Call.prepare(at, site), function));
  }

  private static double number(Call call, Implementation.NumberResult function) {
    try {
      return function.compute(call);
    } catch (RuntimeException problem) {
      throw call.blame(problem);
    }
  }

  private static boolean bool(Call call, Implementation.BoolResult function) {
    try {
      return function.compute(call);
    } catch (RuntimeException problem) {
      throw call.blame(problem);
    }
  }

  private static Value value(Call call, Implementation.ValueResult function) {
    try {
      Value result = function.function().apply(call);
      call.derivation().budget().checkSize(result, call.span());
      return result;
    } catch (RuntimeException problem) {
      throw call.blame(problem);
    }
  }

  private BuiltinCall completedFor(Signature signature) {
    List<Argument> all = new ArrayList<>(List.of(arguments));
    List<Parameter> parameters = signature.parameters();
    for (Parameter omitted : parameters.subList(arguments.length, parameters.size())) {
      all.add(omitted.fallback().orElseThrow());
    }
    return new BuiltinCall(name, all, block, span);
  }
}
