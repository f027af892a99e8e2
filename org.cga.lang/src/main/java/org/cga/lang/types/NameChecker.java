package org.cga.lang.types;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cga.lang.model.Binary;
import org.cga.lang.model.Expr;
import org.cga.lang.model.Label;
import org.cga.lang.model.LocalVariable;
import org.cga.lang.model.Member;
import org.cga.lang.model.NameExpr;
import org.cga.lang.model.Parenthesized;
import org.cga.lang.model.Unary;
import org.cga.lang.model.ValuePart;
import org.cga.lang.model.Variable;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Problem;
import org.cga.lang.scoping.ScopedName;
import org.cga.lang.scoping.Visibility;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.Nodes;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.BlockForm;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.catalog.Signature;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/**
 * Resolves a name in an expression: a variable, else a definition of the file or of an import, else
 * a built-in. A selector comes first where a block's condition tests it, and last elsewhere.
 */
final class NameChecker {
  private final Specialisation checked;
  private final ExpressionChecker expressions;

  NameChecker(Specialisation checked, ExpressionChecker expressions) {
    this.checked = checked;
    this.expressions = expressions;
  }

  /** Whether the name has a meaning as a value. */
  boolean isValue(NameExpr use) {
    String name = Nodes.name(use);
    ScopedName place = ScopedName.of(checked.unit(), use, name);
    return Visibility.variable(use, name).isPresent()
        || place.definingFunction(0).isPresent()
        || Builtins.catalog()
            .function(name)
            .filter(builtin -> BuiltinChecker.takes(builtin, 0))
            .isPresent()
        || place.isObscured();
  }

  Type check(NameExpr use) {
    String name = Nodes.name(use);
    int arity = use.getArguments().size();
    Optional<Selectors.Selector> selector =
        expressions
            .selectors()
            .filter(any -> !use.isParenthesized())
            .flatMap(all -> all.find(name));
    if (selector.isPresent() && (isTested(use) || !isValue(use))) {
      BuiltinChecker.bindSelector(checked, use, selector.get());
      return Type.BOOL;
    }
    Optional<Variable> variable = arity == 0 ? Visibility.variable(use, name) : Optional.empty();
    if (variable.isPresent() && use.getParts().isEmpty()) {
      checked.bind(use, new Binding.ToVariable(variable.get()));
      return checked.typeOf(variable.get());
    }
    ScopedName written = ScopedName.of(checked.unit(), use, name);
    Optional<ScopedName> defining =
        written.definingFunction(arity).filter(any -> use.getParts().isEmpty());
    BuiltinChecker arguments = new BuiltinChecker(checked, expressions, use);
    Optional<Builtin> builtin = Builtins.catalog().function(name);
    if (defining.isPresent()) {
      return userFunction(use, defining.get(), builtin, arguments);
    }
    if (builtin.isPresent()
        && (BuiltinChecker.takes(builtin.get(), arity)
            || !UnknownNames.isDefinedOtherwise(written, use))) {
      return builtinFunction(use, builtin.get(), arguments);
    }
    if (BuiltinChecker.isSel(use)) {
      return computedSelector(use);
    }
    arguments.checkLoosely();
    UnknownNames.inExpression(written, use, expressions.selectors()).ifPresent(checked::report);
    return Type.UNKNOWN;
  }

  /** Whether only logical operators lie between a name and the label that it stands in. */
  private static boolean isTested(NameExpr use) {
    EObject outer = use.eContainer();
    while (outer instanceof Parenthesized
        || (outer instanceof Unary unary && unary.getOperator().equals("!"))
        || (outer instanceof Binary binary && List.of("&&", "||").contains(binary.getOperator()))) {
      outer = outer.eContainer();
    }
    return outer instanceof Label;
  }

  /** A built-in of the same name steps in where the file's function cannot take the arguments. */
  private Type userFunction(
      NameExpr use, ScopedName place, Optional<Builtin> builtin, BuiltinChecker arguments) {
    if (builtin.isPresent()
        && arguments.hasSelectorThatIsNoValue()
        && arguments.fits(builtin.get())) {
      return builtinFunction(use, builtin.get(), arguments);
    }
    Member function = place.function(use.getArguments().size()).orElseThrow();
    List<Type> types = arguments.valueTypes();
    Type result = Type.PENDING;
    if (!types.contains(Type.PENDING)) {
      Specialisation callee =
          TypeChecker.of(place.unit()).forCall(new Callee(place.unit(), function, types));
      if (builtin.isPresent()
          && !types.isEmpty()
          && callee.hasErrors()
          && arguments.fits(builtin.get())) {
        return builtinFunction(use, builtin.get(), arguments);
      }
      result = callee.result();
    }
    checked.bind(use, new Binding.ToFunction(place, function));
    checked.use(use, place.unit().symbols().inAllStyles(MemberKey.of(function)), types);
    return result;
  }

  private Type builtinFunction(NameExpr use, Builtin builtin, BuiltinChecker arguments) {
    if (builtin.onlyInSelectors() && expressions.selectors().isEmpty()) {
      checked.report(
          Code.MISPLACED_EXPRESSION,
          use,
          "'"
              + builtin.name()
              + "' tests a component, so it belongs in a selector, as in comp(f) { "
              + builtin.name()
              + "(...) : Wall }.");
    }
    List<Signature> fitting = arguments.resolve(builtin);
    if (!use.getParts().isEmpty()) {
      return valueBlock(use, builtin, fitting);
    }
    if (arguments.anyPending()) {
      return Type.PENDING;
    }
    return Type.common(
        fitting.stream().map(signature -> signature.resultType().orElseThrow()).toList());
  }

  private Type valueBlock(NameExpr use, Builtin builtin, List<Signature> fitting) {
    if (EcoreUtil2.getContainerOfType(use, LocalVariable.class) != null) {
      Problem problem =
          new Problem(
              Code.MISPLACED_EXPRESSION,
              Nodes.nameSpan(use),
              "A local variable cannot use the "
                  + builtin.name()
                  + " function. Move it into a function of its own.");
      checked.report(checked.unit().unlessOlderThan(2021, 1, problem));
    }
    if (fitting.isEmpty()) {
      return Type.UNKNOWN;
    }
    Selectors selectors = ((BlockForm.ValueBranches) fitting.get(0).block()).selectors();
    use.getParts()
        .forEach(
            part ->
                new LabelChecker(checked, expressions).selector(part.getLabel(), selectors, true));
    List<Expr> values = use.getParts().stream().map(ValuePart::getValue).toList();
    Type element =
        expressions.withSelectors(
            Optional.empty(), () -> expressions.alike(values, UnaryOperator.identity(), "part"));
    if (!element.isKnown()) {
      return element;
    }
    for (Signature signature : fitting) {
      if (((BlockForm.ValueBranches) signature.block()).type() == element.valueType()) {
        checked.bind(use, new Binding.ToBuiltin(builtin, signature));
        return Type.of(signature.resultType().orElseThrow());
      }
    }
    return checked.report(
        Code.TYPE_MISMATCH,
        values.get(0),
        "Each part must be a float, a bool or a string, not " + element.phrase() + ".");
  }

  private Type computedSelector(NameExpr use) {
    expressions.expect(use.getArguments().get(0), Type.STRING, "The argument of 'sel'");
    if (expressions.selectors().isEmpty()) {
      return checked.report(
          Code.MISPLACED_EXPRESSION,
          use,
          "'sel' gives a selector, so it can only stand where a built-in takes one.");
    }
    checked.bind(use, new Binding.ToComputedSelector(expressions.selectors()));
    return Type.BOOL;
  }
}
