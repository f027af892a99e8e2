package org.cga.runtime.closure;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cga.runtime.value.Value;

/**
 * The values of all attributes and constants on a shape. A change copies only those of one rule
 * file.
 */
public final class AttributeValues {
  public static final AttributeValues NONE = new AttributeValues(List.of(), new Slots[0], null);

  private final List<Attribute> attributes;
  private final Slots[] modules;

  /** The latest change; null if there was none. */
  private final Change latest;

  /** A run of {@code set}, or the start of a dynamic import. It is equal only to itself. */
  public sealed interface Change {
    Change earlier();
  }

  /** One run of {@code set}. */
  private static final class Assignment implements Change {
    private final Attribute attribute;
    private final Value value;
    private final Change earlier;

    /** The one that this repeats for another shape; else itself. */
    private final Assignment first;

    Assignment(Attribute attribute, Value value, Change earlier, Assignment repeated) {
      this.first = repeated == null ? this : repeated.first;
      this.attribute = attribute;
      this.value = value;
      this.earlier = earlier;
    }

    @Override
    public Change earlier() {
      return earlier;
    }
  }

  /** The start of a dynamic import. From here on, its attributes are its own. */
  private static final class Import implements Change {
    private final Collection<Attribute> own;
    private final Change earlier;

    Import(Collection<Attribute> own, Change earlier) {
      this.own = own;
      this.earlier = earlier;
    }

    @Override
    public Change earlier() {
      return earlier;
    }
  }

  private AttributeValues(List<Attribute> attributes, Slots[] modules, Change latest) {
    this.latest = latest;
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
        attributes, IntStream.of(counts).mapToObj(Slots::new).toArray(Slots[]::new), null);
  }

  public Slots slotsOf(Attribute attribute) {
    return modules[attribute.module()];
  }

  public Value get(Attribute attribute) {
    return slotsOf(attribute).value(attribute.slot(), attribute.type());
  }

  public List<Attribute> attributes() {
    return attributes;
  }

  /** What last gave an attribute a value; empty if it has that of the start. */
  public Optional<Change> lastChangeOf(Attribute attribute) {
    for (Change at = latest; at != null; at = at.earlier()) {
      if (at instanceof Assignment assignment && assignment.attribute.equals(attribute)) {
        return Optional.of(assignment.first);
      } else if (at instanceof Import entered && entered.own.contains(attribute)) {
        return Optional.of(entered);
      }
    }
    return Optional.empty();
  }

  /** The latest change, if that is an assignment. */
  public Optional<Change> lastAssignment() {
    return latest instanceof Assignment last ? Optional.of(last.first) : Optional.empty();
  }

  public AttributeValues with(Attribute attribute, Value value) {
    return with(attribute, value, null);
  }

  private AttributeValues with(Attribute attribute, Value value, Assignment repeated) {
    AttributeValues changed =
        new AttributeValues(
            attributes,
            modulesFor(List.of(attribute)),
            new Assignment(attribute, value, latest, repeated));
    changed.slotsOf(attribute).set(attribute.slot(), value);
    return changed;
  }

  /** These values, noting that what happens to some from now on holds only within an import. */
  public AttributeValues enteringImport(Collection<Attribute> own) {
    return new AttributeValues(attributes, modules, new Import(own, latest));
  }

  /**
   * These values, but for each attribute that one {@code set} gave to all the others, theirs. What
   * a dynamic import has done to its own attributes does not count.
   */
  public AttributeValues withAgreed(List<AttributeValues> others) {
    Map<Attribute, Assignment> shared = others.get(0).assignmentsSince(this);
    for (AttributeValues other : others) {
      Map<Attribute, Assignment> own = other.assignmentsSince(this);
      shared.entrySet().removeIf(entry -> !entry.getValue().equals(own.get(entry.getKey())));
    }
    AttributeValues agreed = this;
    for (Assignment assignment : shared.values()) {
      agreed = agreed.with(assignment.attribute, assignment.value, assignment);
    }
    return agreed;
  }

  /**
   * These values after the assignments that led from some values of an earlier program to others.
   * Empty if more than that happened, or an attribute has no counterpart.
   */
  @SuppressWarnings("ReferenceEquality")
  public Optional<AttributeValues> changedLike(
      AttributeValues from, AttributeValues to, Function<Attribute, Optional<Attribute>> later) {
    Deque<Assignment> assignments = new ArrayDeque<>();
    for (Change at = to.latest; at != from.latest; at = at.earlier()) {
      if (!(at instanceof Assignment assignment)) {
        return Optional.empty();
      }
      assignments.push(assignment);
    }
    AttributeValues changed = this;
    for (Assignment assignment : assignments) {
      Optional<Attribute> attribute = later.apply(assignment.attribute);
      if (attribute.isEmpty()) {
        return Optional.empty();
      }
      changed = changed.with(attribute.get(), assignment.value);
    }
    return Optional.of(changed);
  }

  /** The last assignment to each attribute that has had one since the earlier values. */
  @SuppressWarnings("ReferenceEquality")
  private Map<Attribute, Assignment> assignmentsSince(AttributeValues start) {
    Map<Attribute, Assignment> last = new LinkedHashMap<>();
    for (Change at = latest; at != null && at != start.latest; at = at.earlier()) {
      if (at instanceof Assignment assignment) {
        last.putIfAbsent(assignment.attribute, assignment);
      } else if (at instanceof Import entered) {
        entered.own.forEach(last::remove);
      }
    }
    return last;
  }

  /** A copy in which the slots of these attributes may be written until a shape holds it. */
  public AttributeValues copyFor(List<Attribute> writable) {
    return new AttributeValues(attributes, modulesFor(writable), latest);
  }

  private Slots[] modulesFor(List<Attribute> writable) {
    Slots[] copies = modules.clone();
    boolean[] copied = new boolean[modules.length];
    for (Attribute attribute : writable) {
      int module = attribute.module();
      if (!copied[module]) {
        copied[module] = true;
        copies[module] = modules[module].copy(0);
      }
    }
    return copies;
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
