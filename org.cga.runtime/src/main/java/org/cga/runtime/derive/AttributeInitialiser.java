package org.cga.runtime.derive;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.cga.runtime.closure.Attribute;
import org.cga.runtime.closure.AttributeValues;
import org.cga.runtime.closure.Expression;
import org.cga.runtime.closure.Slots;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.shape.Shape;
import org.cga.runtime.value.Value;

/**
 * Evaluates attributes and constants, each once and before whatever reads it. Each draws from a
 * random state made from its name, so that adding one does not change the others.
 */
final class AttributeInitialiser {
  private final Activation at;
  private final Shape shape;
  private final AttributeValues values;
  private final Set<Attribute> waiting;
  private final List<Attribute> running = new ArrayList<>();
  private final Map<Attribute, Value> given;
  private final int baseSeed;

  AttributeInitialiser(
      Activation at,
      AttributeValues values,
      List<Attribute> attributes,
      Map<Attribute, Value> given,
      int baseSeed) {
    this.at = at;
    this.shape = at.shape();
    this.values = values;
    this.waiting = new HashSet<>(attributes);
    this.given = given;
    this.baseSeed = baseSeed;
  }

  Slots slotsOf(Attribute attribute) {
    if (!given.containsKey(attribute) && attribute.takesValueFrom(running::contains)) {
      // As in "attr width = shed.width + 1", which then passes down to shed.width.
      Slots scratch = new Slots(attribute.slot() + 1);
      evaluate(attribute, attribute.valueFor(running::contains), scratch);
      return scratch;
    }
    Slots slots = values.slotsOf(attribute);
    if (!waiting.remove(attribute)) {
      refuseCycle(attribute);
    } else if (given.containsKey(attribute)) {
      slots.set(attribute.slot(), given.get(attribute));
    } else {
      evaluate(attribute, attribute.initial(), slots);
    }
    return slots;
  }

  private void evaluate(Attribute attribute, Expression value, Slots slots) {
    Shape readersShape = at.shape();
    int readersSeed = at.seed();
    running.add(attribute);
    at.setShape(shape);
    at.setSeed(Seeds.fork(baseSeed, attribute.name().hashCode()));
    value.store(at, slots, attribute.slot());
    at.setSeed(readersSeed);
    at.setShape(readersShape);
    running.remove(running.size() - 1);
  }

  private void refuseCycle(Attribute attribute) {
    int start = running.indexOf(attribute);
    if (start < 0) {
      return;
    }
    StringJoiner cycle = new StringJoiner(" needs ");
    running.subList(start, running.size()).forEach(member -> cycle.add(member.name()));
    String message =
        "'" + attribute.name() + "' needs its own value: " + cycle.add(attribute.name());
    throw new DerivationException(attribute.span(), RunCode.ATTRIBUTE_CYCLE, message);
  }
}
