package org.cga.runtime.link;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.BlockForm;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.catalog.Signature;
import org.cga.runtime.closure.Attribute;
import org.cga.runtime.closure.Block;
import org.cga.runtime.closure.Body;
import org.cga.runtime.closure.DynamicImport;
import org.cga.runtime.closure.Expression;
import org.cga.runtime.closure.Operation;
import org.cga.runtime.closure.SplitPattern;
import org.cga.runtime.closure.Successor;
import org.cga.runtime.program.AttributeOverride;
import org.cga.runtime.program.BlockContent;
import org.cga.runtime.program.BuiltinUse;
import org.cga.runtime.program.Statement;

/** Links the body of one rule. */
final class StatementLinker {
  private final Linker linker;
  private final RuleSpace space;
  private final TermLinker terms;
  private final String ruleName;
  private final List<Successor> successors = new ArrayList<>();

  StatementLinker(Linker linker, RuleSpace space, TermLinker terms, String ruleName) {
    this.linker = linker;
    this.space = space;
    this.terms = terms;
    this.ruleName = ruleName;
  }

  Body ruleBody(Statement.Body written) {
    Body body = body(written);
    return linker.functions().trial().map(trial -> steered(body, trial)).orElse(body);
  }

  private static Body steered(Body body, Trial trial) {
    Operation ifApplied =
        at -> {
          if (trial.applies(at.node())) {
            body.operations().run(at);
          } else {
            at.suppressLeaf();
          }
        };
    return new Body(ifApplied, body.anonymousLeaf());
  }

  private Body body(Statement.Body body) {
    return new Body(sequence(body.steps()), listed(Successor.leaf(ruleName, body.span())));
  }

  /** Those that have been linked, in order. */
  List<Successor> successors() {
    return successors;
  }

  private Successor listed(Successor successor) {
    successors.add(successor);
    return successor;
  }

  private Operation sequence(List<Statement> steps) {
    return Operation.sequence(steps.stream().map(this::link).toList());
  }

  private Operation link(Statement statement) {
    if (statement instanceof Statement.Operation operation) {
      BuiltinUse use = operation.use();
      Signature signature = Builtins.catalog().operationForm(use.signature());
      Block block =
          use.block().map(content -> block(content, signature.block())).orElse(Block.NONE);
      return terms.builtinCall(use, signature, block).asOperation(signature);
    } else if (statement instanceof Statement.Successor successor) {
      return successor(successor, space, 0);
    } else if (statement instanceof Statement.Sequence sequence) {
      Operation steps = sequence(sequence.steps());
      return sequence.isBracketed() ? Operation.bracketed(steps) : steps;
    } else if (statement instanceof Statement.Choice choice) {
      List<Operation> alternatives = choice.alternatives().stream().map(this::link).toList();
      return Operation.branching(
          terms.decision(choice.isByChance(), choice.guards(), choice.places()), alternatives);
    } else if (statement instanceof Statement.Nil nil) {
      return Operation.nil(nil.span());
    }
    return dynamicImport((Statement.DynamicImport) statement);
  }

  /** {@code from} is the space that the first {@code followed} prefixes of the name lead to. */
  private Operation successor(Statement.Successor call, RuleSpace from, int followed) {
    List<Expression> arguments = terms.linkArguments(call.arguments(), call.span());
    String name = call.name().local();
    if (call.kind() == Statement.Successor.Kind.LEAF) {
      return listed(Successor.leaf(space.instance().prefix() + name, call.span()))
          .withArguments(arguments);
    }
    List<String> prefixes = call.name().imports();
    RuleSpace target = from.follow(prefixes.subList(followed, prefixes.size()));
    return listed(
            target
                .rule(
                    name,
                    TermLinker.typesOf(call.arguments()),
                    call.kind() == Statement.Successor.Kind.ORIGINAL)
                .map(rule -> Successor.of(rule, call.span()))
                .orElseGet(() -> Successor.leaf(target.instance().prefix() + name, call.span())))
        .withArguments(arguments);
  }

  private Operation dynamicImport(Statement.DynamicImport call) {
    RuleSpace entered = space.follow(call.imports());
    Map<Attribute, Expression> values = new LinkedHashMap<>();
    for (AttributeOverride override : call.attributes()) {
      space
          .instance()
          .follow(override.name().imports())
          .overridable(override.name().local())
          .ifPresent(target -> values.putIfAbsent(target, replacement(target, override)));
    }
    Map<Attribute, Expression> carried = new LinkedHashMap<>();
    if (!call.rules().isEmpty()) {
      Map<String, Expression> captured = new LinkedHashMap<>();
      terms
          .variables()
          .forEach(
              (name, value) -> {
                Attribute carrier = linker.carrier(name, value.type(), call.successor().span());
                carried.put(carrier, value);
                captured.put(name, carrier);
              });
      entered = entered.with(new RuleSpace.DynamicOverrides(call.rules(), space, captured));
    }
    Operation successor = successor(call.successor(), entered, call.imports().size());
    return new DynamicImport(entered.instance().attributesOfSubtree(), values, carried, successor);
  }

  private Expression replacement(Attribute target, AttributeOverride override) {
    Expression value = terms.link(override.value().orElseThrow());
    return linker.functions().probes().replacement(target, override, value);
  }

  private Block block(BlockContent content, BlockForm form) {
    if (content instanceof BlockContent.Sizes sizes) {
      return new Block.Sizes(group(sizes.pattern()), sizes.remainder().map(this::body));
    }
    if (content instanceof BlockContent.Branches branches) {
      Selectors allowed = ((BlockForm.Branches) form).selectors();
      return new Block.Branches(
          branches.children().stream()
              .map(branch -> terms.branch(branch, allowed, body(branch.action())))
              .toList());
    }
    return new Block.Sequences(
        ((BlockContent.Bodies) content).children().stream().map(this::body).toList());
  }

  private SplitPattern.Group group(BlockContent.Group group) {
    return new SplitPattern.Group(
        group.children().stream().map(this::pattern).toList(), group.repeats());
  }

  private SplitPattern pattern(BlockContent.Piece piece) {
    if (piece instanceof BlockContent.Slice slice) {
      return new SplitPattern.Part(
          slice.size().mode(),
          terms.link(slice.size().value()),
          slice.depth().map(terms::link),
          body(slice.body()));
    }
    return group((BlockContent.Group) piece);
  }
}
