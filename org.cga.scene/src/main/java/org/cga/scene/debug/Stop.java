package org.cga.scene.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.cga.runtime.debug.FunctionCall;
import org.cga.runtime.debug.Step;

/**
 * Where a session rests: just before a step.
 *
 * @param message what went wrong, in the rules or in a breakpoint's condition; else empty
 */
public record Stop(Step step, Reason reason, String message) {
  /** Why it rests there. */
  public enum Reason {
    ENTRY,
    STEP,
    BREAKPOINT,
    FAILURE
  }

  /** This step, then the one that called its function or rule, and so on up to the start rule. */
  public List<Step> stack() {
    return stackOf(step);
  }

  public static List<Step> stackOf(Step step) {
    List<Step> stack = new ArrayList<>();
    for (Optional<Step> frame = Optional.of(step);
        frame.isPresent();
        frame = frame.get().caller()) {
      stack.add(frame.get());
    }
    return stack;
  }

  /** A rule or function with its arguments, such as {@code Floor(2, "shop")}. */
  public static String label(Step frame) {
    StringJoiner arguments = new StringJoiner(", ", "(", ")").setEmptyValue("");
    frame
        .call()
        .map(FunctionCall::arguments)
        .orElseGet(frame.node()::parameters)
        .values()
        .forEach(value -> arguments.add(Inspection.literal(value)));
    return frame.call().map(FunctionCall::name).orElseGet(frame.node()::symbol) + arguments;
  }
}
