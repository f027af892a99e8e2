package org.cga.runtime.internal.program;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cga.runtime.value.Value;

/**
 * The values of all attributes and constants on a shape. A change copies only those of one rule
 * file.
 */
public final class AttributeValues {
  public static final AttributeValues NONE = new AttributeValues(List.of(), new Slots[0]);

  private final List<Attribute> attributes;
  private final Slots[] modules;

  private AttributeValues(List<Attribute> attributes, Slots[] modules) {
    this.attributes = attributes;
    this.modules = modules;
  }

  /** Room for the values of these attributes. */
  public static AttributeValues blank(List<Attribute> attributes) {
    int[] counts = new int[attributes.stream().mapToInt(Attribute::module).max().orElse(-1) + 1];
    for (Attribute attribute : attributes) {
      counts[attribute.module()] = Math.max(counts[attribute.module()], attribute.slot() + 1);
    }
    return new AttributeValues(
        attributes, IntStream.of(counts).mapToObj(Slots::new).toArray(Slots[]::new));
  }

  public Slots slotsOf(Attribute attribute) {
    return modules[attribute.module()];
  }

  public Value get(Attribute attribute) {
    return slotsOf(attribute).value(attribute.slot(), attribute.type());
  }

  public AttributeValues with(Attribute attribute, Value value) {
    AttributeValues changed = copyFor(List.of(attribute));
    changed.slotsOf(attribute).set(attribute.slot(), value);
    return changed;
  }

  /** These values, but for each attribute on which all the others agree, theirs. */
  public AttributeValues withAgreed(List<AttributeValues> others) {
    if (others.size() == 1) {
      return others.get(0);
    }
    AttributeValues agreed = copyFor(attributes);
    for (Attribute attribute : attributes) {
      Value value = others.get(0).get(attribute);
      if (others.stream().allMatch(other -> other.get(attribute).equals(value))) {
        agreed.slotsOf(attribute).set(attribute.slot(), value);
      }
    }
    return agreed;
  }

  /** A copy in which the slots of these attributes may be written until a shape holds it. */
  public AttributeValues copyFor(List<Attribute> writable) {
    Slots[] copies = modules.clone();
    boolean[] copied = new boolean[modules.length];
    for (Attribute attribute : writable) {
      int module = attribute.module();
      if (!copied[module]) {
        copied[module] = true;
        copies[module] = modules[module].copy(0);
      }
    }
    return new AttributeValues(attributes, copies);
  }

  /** The values of the attributes, without the constants, by name. */
  public Map<String, Value> toMap() {
    Map<String, Value> values = new LinkedHashMap<>();
    for (Attribute attribute : attributes) {
      if (!attribute.isConstant()) {
        values.put(attribute.name(), get(attribute));
      }
    }
    return Collections.unmodifiableMap(values);
  }
}
