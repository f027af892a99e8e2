package org.cga.lang.ide.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.cga.lang.ide.names.Declarations;
import org.cga.lang.linking.Links;
import org.cga.lang.model.BoolLiteral;
import org.cga.lang.model.Expr;
import org.cga.lang.model.Invocation;
import org.cga.lang.model.Member;
import org.cga.lang.model.NumberLiteral;
import org.cga.lang.model.Prefixed;
import org.cga.lang.model.Unary;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.types.Binding;
import org.cga.runtime.catalog.Parameter;
import org.eclipse.xtext.EcoreUtil2;

/** Names the arguments that say nothing of their purpose: bare numbers and truth values. */
public final class ParameterHints {
  /** Everyone knows that these take x, y and z, or two values of equal standing. */
  private static final Set<String> OBVIOUS =
      Set.of("s", "t", "r", "min", "max", "set", "report", "print");

  /** A parameter's name, to be shown before the argument at this offset. */
  public record Hint(int offset, String name) {}

  private ParameterHints() {}

  /** In source order, for calls with several arguments. */
  public static List<Hint> in(RuleUnit unit) {
    List<Hint> hints = new ArrayList<>();
    for (Invocation call : EcoreUtil2.getAllContentsOfType(unit.model(), Invocation.class)) {
      List<Expr> arguments = call.getArguments();
      if (arguments.size() < 2 || OBVIOUS.contains(Nodes.name(call))) {
        continue;
      }
      List<String> names = parameterNames(unit, call);
      for (int index = 0; index < Math.min(names.size(), arguments.size()); index++) {
        if (isBare(arguments.get(index))) {
          hints.add(new Hint(Nodes.span(arguments.get(index)).start(), names.get(index)));
        }
      }
    }
    hints.sort(Comparator.comparingInt(Hint::offset));
    return hints;
  }

  /** Those of what is called; none if that is not known. */
  public static List<String> parameterNames(RuleUnit unit, Invocation call) {
    if (Links.binding(unit, call).orElse(null) instanceof Binding.ToBuiltin builtin) {
      return builtin.signature().parameters().stream().map(Parameter::name).toList();
    }
    return Links.declaration(call).orElse(null) instanceof Member member
        ? Declarations.parametersOf(member)
        : List.of();
  }

  private static boolean isBare(Expr argument) {
    return argument instanceof NumberLiteral
        || argument instanceof BoolLiteral
        || (argument instanceof Unary signed && isBare(signed.getOperand()))
        || (argument instanceof Prefixed prefixed && isBare(prefixed.getOperand()));
  }
}
