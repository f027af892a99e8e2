package org.cga.formats.cgb.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cga.runtime.program.Statement;
import org.cga.runtime.program.Term;

/** What a run of instructions has made so far: operands on the stack, and statements. */
final class Stretch {
  private final List<Operand> stack;
  private final Deque<List<Statement>> outsideBrackets = new ArrayDeque<>();
  private List<Statement> steps = new ArrayList<>();

  Stretch(List<Operand> stack) {
    this.stack = new ArrayList<>(stack);
  }

  List<Operand> stack() {
    return stack;
  }

  void push(Operand operand) {
    stack.add(operand);
  }

  void push(Term term) {
    stack.add(new Operand.Computed(term));
  }

  Operand pop() {
    return pop(1).get(0);
  }

  /** The top operands, the deepest first. */
  List<Operand> pop(int count) {
    Refusal.unless(count <= stack.size(), "an instruction lacks an operand");
    List<Operand> top = stack.subList(stack.size() - count, stack.size());
    List<Operand> taken = List.copyOf(top);
    top.clear();
    return taken;
  }

  void add(Statement step) {
    requireEmptyStack();
    steps.add(step);
  }

  void openBracket() {
    requireEmptyStack();
    outsideBrackets.push(steps);
    steps = new ArrayList<>();
  }

  void closeBracket() {
    Refusal.unless(!outsideBrackets.isEmpty(), "a bracket is closed that is not open");
    Statement bracketed = new Statement.Sequence(steps, true);
    steps = outsideBrackets.pop();
    add(bracketed);
  }

  boolean hasSteps() {
    return !steps.isEmpty() || !outsideBrackets.isEmpty();
  }

  /** All that it did, if that leaves no value. */
  List<Statement> steps() {
    requireEmptyStack();
    Refusal.unless(outsideBrackets.isEmpty(), "a bracket is not closed");
    return steps;
  }

  /** The one value that it made, if it did nothing else. */
  Operand result() {
    Refusal.unless(!hasSteps() && stack.size() == 1, "an expression does not give one value");
    return stack.get(0);
  }

  private void requireEmptyStack() {
    Refusal.unless(stack.isEmpty(), "an operation stands within an expression");
  }
}
