package org.cga.lang.types;

import java.util.Optional;
import org.cga.lang.model.Expr;
import org.cga.lang.model.LocalVariable;
import org.cga.lang.model.Member;
import org.cga.lang.model.NameExpr;
import org.cga.lang.model.StringLiteral;
import org.cga.lang.model.Variable;
import org.cga.lang.problem.Code;
import org.cga.lang.scoping.ScopedName;
import org.cga.lang.scoping.Visibility;
import org.cga.lang.source.MemberKind;
import org.cga.lang.source.Nodes;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.Signature;

/** Checks what {@code set} writes to. */
final class TargetChecker {
  private final Specialisation checked;
  private final ExpressionChecker expressions;

  TargetChecker(Specialisation checked, ExpressionChecker expressions) {
    this.checked = checked;
    this.expressions = expressions;
  }

  /** Like any selector, the attribute may be named by a string. */
  void check(Expr target, Expr value, Type valueType) {
    if (target instanceof NameExpr use && use.getArguments().isEmpty()) {
      checkValue(Nodes.name(use), checked.record(use, typeOfTarget(use)), value, valueType);
    } else if (target instanceof StringLiteral text) {
      checkValue(text.getValue(), typeOfQuoted(text), value, valueType);
    } else if (expressions.check(target).conflictsWith(Type.STRING)) {
      checked.report(Code.NOT_SETTABLE, target, "'set' needs the name of an attribute here.");
    }
  }

  private void checkValue(String name, Type wanted, Expr value, Type found) {
    if (wanted.conflictsWith(found)) {
      checked.report(
          Code.ARGUMENT_TYPE,
          value,
          "'" + name + "' is " + wanted.phrase() + " and cannot be set to " + found.phrase() + ".");
    }
  }

  private Type typeOfQuoted(StringLiteral text) {
    ScopedName written = ScopedName.of(checked.unit(), text, text.getValue());
    Optional<Type> type =
        written
            .definingFunction(0)
            .flatMap(place -> place.function(0))
            .filter(member -> MemberKind.of(member) == MemberKind.ATTRIBUTE)
            .map(TypeChecker::typeOf)
            .or(() -> typeOfWritable(text.getValue()));
    if (type.isEmpty() && !written.isObscured()) {
      checked.report(
          Code.NOT_SETTABLE,
          text,
          "There is no attribute '" + text.getValue() + "' that can be set.");
    }
    return type.orElse(Type.UNKNOWN);
  }

  private static Optional<Type> typeOfWritable(String name) {
    return Builtins.catalog()
        .function(name)
        .filter(builtin -> builtin.setter().isPresent())
        .flatMap(builtin -> builtin.signatures().get(0).resultType())
        .map(Type::of);
  }

  /** An attribute comes before a parameter of its name, so that set(height, height) works. */
  private Type typeOfTarget(NameExpr use) {
    String name = Nodes.name(use);
    ScopedName written = ScopedName.of(checked.unit(), use, name);
    Optional<ScopedName> defining = written.definingFunction(0);
    Optional<Builtin> builtin = Builtins.catalog().function(name);
    boolean writable = builtin.flatMap(Builtin::setter).isPresent();
    if (defining.isPresent()) {
      Member member = defining.get().function(0).orElseThrow();
      MemberKind kind = MemberKind.of(member);
      if (kind == MemberKind.ATTRIBUTE || !writable) {
        checked.bind(use, new Binding.ToFunction(defining.get(), member));
        return kind == MemberKind.ATTRIBUTE
            ? TypeChecker.typeOf(member)
            : refuse(use, kind.phrase() + "; define it with 'attr'");
      }
    }
    if (writable) {
      Signature signature = builtin.get().signatures().get(0);
      checked.bind(use, new Binding.ToBuiltin(builtin.get(), signature));
      if (signature.deprecation().isPresent()) {
        checked.report(Deprecations.of(builtin.get(), signature, use));
      }
      return Type.of(signature.resultType().orElseThrow());
    }
    Optional<Variable> variable = Visibility.variable(use, name);
    if (variable.isPresent()) {
      checked.bind(use, new Binding.ToVariable(variable.get()));
      return refuse(
          use, variable.get() instanceof LocalVariable ? "a local variable" : "a parameter");
    }
    if (builtin.isPresent()) {
      return refuse(use, "read-only");
    }
    UnknownNames.inExpression(written, use, Optional.empty()).ifPresent(checked::report);
    return Type.UNKNOWN;
  }

  private Type refuse(NameExpr use, String what) {
    return checked.report(
        Code.NOT_SETTABLE, use, "'" + Nodes.name(use) + "' cannot be set: it is " + what + ".");
  }
}
