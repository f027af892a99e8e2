package org.cga.runtime.link;

import java.util.Map;
import java.util.Optional;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.closure.Assignable;
import org.cga.runtime.closure.Attribute;
import org.cga.runtime.closure.Expression;
import org.cga.runtime.derive.DerivationException;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.text.Suggestions;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** The few things that can be found only while deriving, because their names are values. */
final class RunTimeLookups {
  private RunTimeLookups() {}

  /** {@code sel(name)} as a test of the current component. */
  static Expression selectorTest(Expression name, Selectors selectors, SourceSpan span) {
    return (Expression.OfBool)
        at -> {
          String keyword = name.string(at);
          Optional<Selectors.Selector> selector = selectors.find(keyword);
          if (selector.isEmpty()) {
            String message =
                "there is no selector '"
                    + keyword
                    + "' here"
                    + Suggestions.didYouMean(keyword, selectors.keywords());
            throw new DerivationException(span, RunCode.UNKNOWN_SELECTOR, message);
          }
          return at.candidate().is(selector.get().constant());
        };
  }

  /** The first argument of {@code set(sel(name), value)}. */
  static Assignable target(Expression name, Map<String, Attribute> attributes) {
    return (call, value) -> {
      String wanted = name.string(call.activation());
      Attribute attribute = attributes.get(wanted);
      Optional<Builtin> builtin =
          Builtins.catalog().function(wanted).filter(found -> found.setter().isPresent());
      boolean declared = attribute != null && !attribute.isConstant();
      if (!declared && builtin.isEmpty()) {
        throw call.failure(
            RunCode.NOT_SETTABLE, "there is no attribute '" + wanted + "' that can be set");
      }
      ValueType type =
          declared
              ? attribute.type()
              : builtin.get().signatures().get(0).resultType().orElseThrow();
      if (type != value.type()) {
        throw call.failure(
            RunCode.ARGUMENT_TYPE,
            "'" + wanted + "' is a " + type + " and cannot be set to a " + value.type());
      }
      (declared ? attribute : builtin.get().setter().orElseThrow()).assign(call, value);
    };
  }

  /** The value of {@code attr streetWidth(index)}: an element of the initial shape's array. */
  static Expression givenElement(String name, Expression index, Expression otherwise) {
    return Expression.of(
        otherwise.type(),
        at -> {
          double position = index.number(at);
          Value given =
              at.derivation().ask(derivation -> derivation.initialShape().attributes().get(name));
          if (given != null
              && given.convertTo(otherwise.type().arrayType()).orElse(given)
                  instanceof ArrayValue array
              && array.type().elementType() == otherwise.type()
              && position >= 0
              && position < array.size()) {
            return array.element((int) position);
          }
          return otherwise.value(at);
        });
  }
}
