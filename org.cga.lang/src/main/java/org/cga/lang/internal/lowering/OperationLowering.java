package org.cga.lang.internal.lowering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.internal.model.AttributeOverride;
import org.cga.lang.internal.model.Braces;
import org.cga.lang.internal.model.BranchingProduction;
import org.cga.lang.internal.model.DynamicCall;
import org.cga.lang.internal.model.Entry;
import org.cga.lang.internal.model.Expr;
import org.cga.lang.internal.model.Import;
import org.cga.lang.internal.model.Inline;
import org.cga.lang.internal.model.Label;
import org.cga.lang.internal.model.OperationCall;
import org.cga.lang.internal.model.Part;
import org.cga.lang.internal.model.Production;
import org.cga.lang.internal.model.ProductionBranch;
import org.cga.lang.internal.model.PushPop;
import org.cga.lang.internal.model.Replacement;
import org.cga.lang.internal.model.RuleDefinition;
import org.cga.lang.internal.model.RuleOverride;
import org.cga.lang.internal.model.RuleRoutine;
import org.cga.lang.internal.model.Sequence;
import org.cga.lang.internal.model.Step;
import org.cga.lang.internal.model.Variable;
import org.cga.lang.internal.scoping.Overrides;
import org.cga.lang.internal.scoping.Place;
import org.cga.lang.internal.scoping.Visibility;
import org.cga.lang.internal.source.Key;
import org.cga.lang.internal.source.MemberKind;
import org.cga.lang.internal.source.Nodes;
import org.cga.lang.internal.types.Binding;
import org.cga.lang.internal.types.Inlining;
import org.cga.runtime.SourceSpan;
import org.cga.runtime.internal.catalog.BlockForm;
import org.cga.runtime.internal.program.Argument;
import org.cga.runtime.internal.program.Attribute;
import org.cga.runtime.internal.program.Block;
import org.cga.runtime.internal.program.Body;
import org.cga.runtime.internal.program.BuiltinCall;
import org.cga.runtime.internal.program.Constant;
import org.cga.runtime.internal.program.DynamicImport;
import org.cga.runtime.internal.program.Expression;
import org.cga.runtime.internal.program.Operation;
import org.cga.runtime.internal.program.SizeMode;
import org.cga.runtime.internal.program.SplitPattern;
import org.cga.runtime.internal.program.Successor;
import org.cga.runtime.value.Value;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** Lowers the body of one rule. */
final class OperationLowering {
  private final Lowering lowering;
  private final RuleSpace space;
  private final Instance instance;
  private final ExpressionLowering expressions;
  private final RuleRoutine routine;
  private final String ruleName;

  OperationLowering(
      Lowering lowering,
      RuleSpace space,
      ExpressionLowering expressions,
      RuleRoutine routine,
      String ruleName) {
    this.lowering = lowering;
    this.space = space;
    this.instance = space.instance();
    this.expressions = expressions;
    this.routine = routine;
    this.ruleName = ruleName;
  }

  Body body(Production production) {
    return body(production(production), production == null ? routine : production);
  }

  private Body body(Operation operation, EObject part) {
    return new Body(operation, Successor.leaf(ruleName, instance.span(part)));
  }

  private Operation production(Production production) {
    if (production == null) {
      return Operation.sequence(List.of());
    }
    if (production instanceof Sequence sequence) {
      List<Operation> operations = new ArrayList<>();
      Iterator<Step> steps = sequence.getOperations().iterator();
      while (steps.hasNext()) {
        operations.add(step(steps.next(), steps));
      }
      return Operation.sequence(operations);
    }
    BranchingProduction branching = (BranchingProduction) production;
    List<ProductionBranch> branches = branching.getBranches();
    List<Operation> alternatives =
        Stream.concat(
                branches.stream().map(ProductionBranch::getBody),
                Stream.of(branching.getOtherwise()))
            .map(this::production)
            .toList();
    List<Expr> guards = branches.stream().map(ProductionBranch::getGuard).toList();
    return Operation.branching(
        expressions.decision(branches.get(0).isShare(), guards), alternatives);
  }

  /** The old {@code subtract Rule} takes the next of the following steps as its block. */
  private Operation step(Step step, Iterator<Step> following) {
    if (step instanceof PushPop brackets) {
      return Operation.bracketed(production(brackets.getBody()));
    } else if (step instanceof DynamicCall call) {
      return dynamicCall(call);
    } else if (step instanceof Inline inline) {
      return inline(inline);
    }
    OperationCall call = (OperationCall) step;
    Binding binding = expressions.binding(call);
    if (binding instanceof Binding.ToBuiltin builtin) {
      return expressions
          .builtinCall(call, builtin, block(call, builtin.signature().block(), following))
          .asOperation(builtin.signature());
    }
    return binding instanceof Binding.ToNil
        ? Operation.nil(instance.span(call))
        : successor(call, space, 0, expressions.lowerAll(call.getArguments()));
  }

  /** {@code from} is the space that the first {@code followed} prefixes of the name lead to. */
  private Operation successor(
      OperationCall call, RuleSpace from, int followed, List<Expression> arguments) {
    SourceSpan span = instance.span(call);
    if (expressions.binding(call) instanceof Binding.ToLeaf leaf) {
      return Successor.leaf(instance.prefix() + leaf.symbol(), span).withArguments(arguments);
    }
    Place place = ((Binding.ToRule) expressions.binding(call)).place();
    RuleSpace target = from.follow(place.path().subList(followed, place.path().size()));
    Key key = Key.rule(place.name(), arguments.size());
    return target
        .rule(key, ExpressionLowering.typesOf(arguments), followed == 0 && forwards(place, key))
        .map(rule -> Successor.of(rule, span))
        .orElseGet(() -> Successor.leaf(target.instance().prefix() + place.name(), span))
        .withArguments(arguments);
  }

  /**
   * Whether a call of an overridden rule means its original: in the override itself, and in an
   * extension rule that the override hands over to.
   */
  private boolean forwards(Place place, Key key) {
    if (place.path().size() != 1) {
      return false;
    }
    Optional<Replacement> override = Overrides.find(place.path().get(0).getOverrides(), key);
    if (override.isEmpty() || override.get().equals(routine)) {
      return override.isPresent();
    }
    return routine instanceof RuleDefinition rule
        && rule.isExtension()
        && EcoreUtil2.getAllContentsOfType(override.get(), OperationCall.class).stream()
            .anyMatch(call -> Nodes.name(call).equals(rule.getName()));
  }

  private Operation dynamicCall(DynamicCall call) {
    List<Import> path = Overrides.entered(instance.unit(), call).orElseThrow().path();
    RuleSpace entered = space.follow(path);
    Map<Attribute, Expression> values = new LinkedHashMap<>();
    for (Replacement override : call.getOverrides()) {
      if (override instanceof AttributeOverride attribute) {
        overridden(attribute)
            .ifPresent(
                target -> values.putIfAbsent(target, expressions.lower(attribute.getValue())));
      }
    }
    Map<Attribute, Expression> carried = new LinkedHashMap<>();
    if (call.getOverrides().stream().anyMatch(RuleOverride.class::isInstance)) {
      Map<Variable, Expression> captured = new HashMap<>();
      for (Variable variable : Visibility.variables(call)) {
        Expression value = expressions.variables().get(variable);
        Attribute carrier =
            lowering.carrier(variable.getName(), value.type(), instance.span(variable));
        carried.put(carrier, value);
        captured.put(variable, carrier);
      }
      entered =
          entered.with(
              new RuleSpace.DynamicOverrides(
                  call.getOverrides(), space, expressions.checked(), captured));
    }
    Operation successor =
        successor(
            call.getCall(),
            entered,
            path.size(),
            expressions.lowerAll(call.getCall().getArguments()));
    return new DynamicImport(entered.instance().attributesOfSubtree(), values, carried, successor);
  }

  private Optional<Attribute> overridden(AttributeOverride override) {
    Place place = Overrides.placeOf(instance.unit(), override).orElseThrow().innermost();
    Instance owner = instance.follow(place.path());
    return owner
        .effective(Key.function(place.name(), 0))
        .filter(
            member ->
                MemberKind.of(member) == MemberKind.ATTRIBUTE
                    && owner.unit().symbols().isInDefaultStyle(member))
        .map(member -> owner.attributes().get(place.name()));
  }

  private Operation inline(Inline inline) {
    Body body =
        inline.getBody() != null
            ? body(inline.getBody())
            : body(step(inline.getOperation(), Collections.emptyIterator()), inline);
    List<Argument> arguments = new ArrayList<>();
    if (inline.getStrategy() != null) {
      arguments.add(
          new Argument.Selected(
              Inlining.strategies()
                  .flatMap(all -> all.find(inline.getStrategy()))
                  .orElseThrow()
                  .constant()));
    }
    BuiltinCall call =
        new BuiltinCall(
            "inline", arguments, new Block.Sequences(List.of(body)), instance.span(inline));
    return call.asOperation(Inlining.signature(!arguments.isEmpty()).orElseThrow());
  }

  private Block block(OperationCall call, BlockForm form, Iterator<Step> following) {
    if (form instanceof BlockForm.None) {
      return Block.NONE;
    }
    List<Braces> blocks = call.getBlocks();
    if (blocks.isEmpty()) {
      Step operand = following.next();
      return new Block.Sequences(List.of(body(step(operand, following), operand)));
    }
    if (form instanceof BlockForm.Sizes) {
      Optional<Body> remainder =
          blocks.stream()
              .skip(1)
              .flatMap(OperationLowering::parts)
              .map(part -> body(part.getBody()))
              .findFirst();
      return new Block.Sizes(group(blocks.get(0)), remainder);
    }
    if (form instanceof BlockForm.Branches) {
      return new Block.Branches(
          parts(blocks.get(0))
              .map(part -> expressions.branch(part.getLabels().get(0), body(part.getBody())))
              .toList());
    }
    return new Block.Sequences(parts(blocks.get(0)).map(part -> body(part.getBody())).toList());
  }

  private static Stream<Part> parts(Braces block) {
    return block.getEntries().stream().map(Part.class::cast);
  }

  private SplitPattern.Group group(Braces block) {
    return new SplitPattern.Group(
        block.getEntries().stream().map(this::pattern).toList(), block.isRepeated());
  }

  private SplitPattern pattern(Entry entry) {
    if (entry instanceof Braces inner) {
      return group(inner);
    }
    Part part = (Part) entry;
    List<Label> labels = part.getLabels();
    Argument.Computed size =
        labels.isEmpty()
            ? new Argument.Computed(new Constant(Value.of(1)), SizeMode.FLOATING)
            : expressions.size(labels.get(0).getValue());
    Optional<Expression> depth =
        labels.stream().skip(1).map(label -> expressions.lower(label.getValue())).findFirst();
    return new SplitPattern.Part(size.mode(), size.value(), depth, body(part.getBody()));
  }
}
