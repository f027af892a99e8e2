package org.cga.runtime.closure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cga.runtime.derive.Activation;
import org.cga.runtime.shape.Shape;
import org.cga.runtime.value.Value;

/**
 * {@code prefix(name = value, ...).Rule}: evaluates an import's attributes anew for one successor.
 *
 * @param attributes those of the imported file and of what it imports
 * @param overrides new values for some of them, evaluated where the call stands
 * @param captured variables of the calling rule that its rule overrides read, each with the
 *     constant that carries it down the tree
 */
public record DynamicImport(
    List<Attribute> attributes,
    Map<Attribute, Expression> overrides,
    Map<Attribute, Expression> captured,
    Operation successor)
    implements Operation {

  @Override
  public void run(Activation at) {
    Shape caller = at.shape();
    Map<Attribute, Value> given = new HashMap<>();
    overrides.forEach((attribute, value) -> given.put(attribute, value.value(at)));
    AttributeValues values =
        caller
            .inherited()
            .attributes()
            .enteringImport(attributes)
            .enteringImport(captured.keySet());
    for (Map.Entry<Attribute, Expression> variable : captured.entrySet()) {
      values = values.with(variable.getKey(), variable.getValue().value(at));
    }
    at.setShape(caller.withInherited(caller.inherited().withAttributes(values)));
    at.initialise(attributes, given, (int) (at.nextRandom() * Integer.MAX_VALUE));
    successor.run(at);
    at.setShape(caller);
  }
}
