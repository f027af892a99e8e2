package org.cga.formats.cgb.write;

import java.util.List;
import java.util.function.IntConsumer;
import org.cga.formats.cgb.vocabulary.Evidence;
import org.cga.runtime.link.Symbols;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.Part;
import org.cga.runtime.program.Term;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.BoolValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.StringValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes expressions. Each leaves its value on the stack. */
final class TermWriter {
  private final Frame frame;
  private final Code code;

  /** The nearest place around the term at hand, for those that have none of their own. */
  private SourceSpan place;

  TermWriter(Frame frame, SourceSpan place) {
    this.frame = frame;
    this.code = frame.code();
    this.place = place;
  }

  static List<ValueType> typesOf(List<Term> terms) {
    return terms.stream().map(Term::type).toList();
  }

  void write(Term term) {
    if (term instanceof Term.Literal literal) {
      literal(literal.value());
    } else if (term instanceof Term.Variable variable) {
      frame.load(variable);
    } else if (term instanceof Term.Call call) {
      call(call);
    } else if (term instanceof Term.Builtin builtin) {
      place = builtin.use().span();
      new BuiltinWriter(frame, builtin.use(), false).write();
    } else if (term instanceof Term.Infix infix) {
      place = infix.span();
      new OperatorWriter(frame, infix).write(this);
    } else if (term instanceof Term.Negation negation) {
      negation(negation);
    } else if (term instanceof Term.Choice choice) {
      choice(choice.isByChance(), choice.guards(), index -> write(choice.values().get(index)));
    } else if (term instanceof Term.Array array) {
      new ArrayWriter(frame, this).literal(array);
    } else if (term instanceof Term.Range range) {
      new ArrayWriter(frame, this).range(range);
    } else if (term instanceof Term.Index index) {
      new ArrayWriter(frame, this).index(index);
    } else if (term instanceof Term.ComputedSelector computed) {
      frame.note(Evidence.UNKNOWN, "the function 'sel'", computed.span());
    } else {
      frame.note(Evidence.UNKNOWN, "a selector in an expression", place);
    }
  }

  void literal(Value value) {
    if (value instanceof FloatValue number) {
      code.number(number.value());
    } else if (value instanceof BoolValue truth) {
      code.bool(truth.value());
    } else {
      code.string(((StringValue) value).value());
    }
  }

  private void negation(Term.Negation negation) {
    write(negation.operand());
    if (negation.type().isArray()) {
      frame.note(Evidence.UNKNOWN, "a sign before an array", place);
    } else if (negation.type() == ValueType.FLOAT) {
      code.op(Opcodes.DNEG);
    } else {
      code.op(Opcodes.ICONST_1, Opcodes.IXOR);
    }
  }

  /**
   * A rule only looks an attribute or a constant up. A function calls it, since it may run before
   * any rule.
   */
  private void call(Term.Call call) {
    place = call.span();
    Instance owner = frame.instance().follow(call.name().imports());
    call.arguments().forEach(this::write);
    frame.line(call.span());
    code.dispatch(
        Resolution.value(
            owner, call.name().local(), typesOf(call.arguments()), frame.styleFor(owner)),
        frame.style(),
        target -> {
          if (((Term) target.variant().body()).type() != call.type()) {
            String name = "'" + call.name() + "', whose type depends on the style";
            frame.note(Evidence.UNKNOWN, name, call.span());
          } else if (frame.isRule()
              && target.definition() instanceof Definition.Attribute attribute) {
            frame.file().methodOf(target);
            code.handle(target.key());
            code.peek(attribute.type());
          } else {
            code.call(target);
          }
        });
  }

  /** {@code case} or percentages, of values or of operations. The last branch is {@code else}. */
  void choice(boolean isByChance, List<Term> guards, IntConsumer branch) {
    Label end = new Label();
    for (int index = 0; index < guards.size(); index++) {
      if (isByChance) {
        share(guards.subList(0, index), guards.get(index));
        code.runtime("p", "(D)Z");
      } else {
        write(guards.get(index));
      }
      Label next = code.jump(Opcodes.IFEQ);
      branch.accept(index);
      code.farJump(end);
      code.place(next);
    }
    branch.accept(guards.size());
    code.place(end);
  }

  /** A percentage as a share of what the earlier ones have left. */
  private void share(List<Term> earlier, Term percentage) {
    if (percentage instanceof Term.Literal
        && earlier.stream().allMatch(Term.Literal.class::isInstance)) {
      double sum = 0;
      for (Term spent : earlier) {
        sum += numberOf(spent) / 100;
      }
      code.number(numberOf(percentage) / 100 / (1 - sum));
      return;
    }
    write(percentage);
    code.number(100);
    for (Term spent : earlier) {
      if (!isSteady(spent)) {
        frame.note(Evidence.UNKNOWN, "a percentage that calls a function before another", place);
      }
      write(spent);
      code.op(Opcodes.DSUB);
    }
    code.op(Opcodes.DDIV);
  }

  /** Whether it plainly has the same value if it is evaluated again. */
  private boolean isSteady(Part part) {
    if (part instanceof Term.Call call) {
      Instance owner = frame.instance().follow(call.name().imports());
      Symbols.Key key = new Symbols.Key(false, call.name().local(), call.arguments().size());
      return owner.symbols().all(key).stream().allMatch(Definition.Attribute.class::isInstance);
    }
    return !(part instanceof Term.Builtin)
        && !(part instanceof Term.Choice choice && choice.isByChance())
        && part.children().stream().allMatch(this::isSteady);
  }

  static double numberOf(Term literal) {
    return ((FloatValue) ((Term.Literal) literal).value()).value();
  }
}
