package org.cga.lang.internal.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cga.lang.internal.model.AttributeOverride;
import org.cga.lang.internal.model.FunctionDefinition;
import org.cga.lang.internal.model.Import;
import org.cga.lang.internal.model.Replacement;
import org.cga.lang.internal.problem.Code;
import org.cga.lang.internal.problem.Problem;
import org.cga.lang.internal.scoping.Overrides;
import org.cga.lang.internal.source.Key;
import org.cga.lang.internal.source.Nodes;
import org.cga.lang.internal.source.RuleUnit;
import org.cga.lang.internal.types.TypeChecker;
import org.cga.runtime.internal.program.Attribute;
import org.cga.runtime.internal.program.Expression;
import org.eclipse.emf.ecore.EObject;

/**
 * Gives each attribute its value: its own, or what an importing file overrides it with or passes
 * down to it. The outermost file wins, and only the default style's attributes are replaced.
 */
final class AttributeLowering {
  /** Where in an importing file an attribute is replaced. */
  private record Site(RuleUnit unit, EObject part) {}

  private final Lowering lowering;
  private final Map<Attribute, Reads> reads = new HashMap<>();
  private final Map<Attribute, Site> replaced = new LinkedHashMap<>();
  private final Map<Attribute, Set<Attribute>> needs = new HashMap<>();

  AttributeLowering(Lowering lowering) {
    this.lowering = lowering;
  }

  void define(Instance instance) {
    instance
        .attributes()
        .forEach(
            (name, attribute) -> {
              FunctionDefinition definition =
                  (FunctionDefinition) instance.effective(Key.function(name, 0)).orElseThrow();
              attribute.define(ownValue(instance, definition, attribute));
              if (!attribute.isConstant()
                  && instance.unit().symbols().isInDefaultStyle(definition)) {
                replace(instance, name, attribute);
              }
            });
  }

  private Expression ownValue(
      Instance instance, FunctionDefinition definition, Attribute attribute) {
    ExpressionLowering expressions = in(instance, definition);
    reads.put(attribute, expressions.reads());
    if (definition.getLocals().isEmpty()) {
      return expressions.lower(definition.getBody());
    }
    return lowering
        .function(instance, definition, List.of(), expressions.reads())
        .call(List.of(), attribute.span());
  }

  private void replace(Instance instance, String ownName, Attribute attribute) {
    String name = ownName;
    for (Optional<Instance.Origin> origin = instance.origin();
        origin.isPresent();
        origin = origin.get().importer().origin()) {
      Instance importer = origin.get().importer();
      Import statement = origin.get().statement();
      Optional<Replacement> listed =
          Overrides.find(statement.getOverrides(), Key.function(name, 0));
      boolean allProtected = statement.isParenthesized() && statement.getOverrides().isEmpty();
      if (listed.isPresent()) {
        override(attribute, importer, (AttributeOverride) listed.get());
      } else if (name.equals(ownName) && !allProtected) {
        propagate(attribute, importer, name);
      }
      name = statement.getName() + "." + name;
      propagate(attribute, importer, name);
    }
  }

  private void override(Attribute attribute, Instance importer, AttributeOverride override) {
    if (override.getValue() != null) {
      ExpressionLowering expressions = in(importer, override);
      attribute.replace(expressions.lower(override.getValue()));
      reads.put(attribute, expressions.reads());
      replaced.put(attribute, new Site(importer.unit(), override));
    }
  }

  private void propagate(Attribute attribute, Instance importer, String name) {
    Attribute source = importer.attributes().get(name);
    if (source != null && !source.isConstant() && source.type() == attribute.type()) {
      attribute.inherit(source);
      Reads sourceOnly = new Reads();
      sourceOnly.add(source);
      reads.put(attribute, sourceOnly);
      replaced.put(
          attribute,
          new Site(importer.unit(), importer.effective(Key.function(name, 0)).orElseThrow()));
    }
  }

  private ExpressionLowering in(Instance instance, EObject part) {
    return new ExpressionLowering(
        lowering, instance, TypeChecker.of(instance.unit()).around(part).orElseThrow());
  }

  /** Call once all functions are lowered. A new value may use the one that it replaces. */
  void reportCycles() {
    Set<Attribute> reported = new HashSet<>();
    replaced.forEach(
        (attribute, site) -> {
          List<Attribute> ring = new ArrayList<>(List.of(attribute));
          if (!reported.contains(attribute) && leadsBack(ring, new HashSet<>())) {
            reported.addAll(ring);
            String chain =
                ring.stream().map(Attribute::name).collect(Collectors.joining(" needs "));
            String message =
                "These attributes depend on each other: "
                    + chain
                    + " needs "
                    + attribute.name()
                    + ".";
            Problem problem =
                new Problem(Code.ATTRIBUTE_CYCLE, Nodes.nameSpan(site.part()), message);
            lowering.report(site.unit(), site.unit().unlessOlderThan(2023, 0, problem));
          }
        });
  }

  private boolean leadsBack(List<Attribute> ring, Set<Attribute> seen) {
    for (Attribute next : needs.computeIfAbsent(ring.get(ring.size() - 1), this::needsOf)) {
      if (next.equals(ring.get(0))) {
        return true;
      }
      if (seen.add(next)) {
        ring.add(next);
        if (leadsBack(ring, seen)) {
          return true;
        }
        ring.remove(ring.size() - 1);
      }
    }
    return false;
  }

  private Set<Attribute> needsOf(Attribute attribute) {
    Set<Attribute> all = reads.get(attribute).all();
    all.removeIf(read -> read.takesValueFrom(attribute::equals));
    return all;
  }
}
