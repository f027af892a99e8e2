package org.cga.lang.internal.lowering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.model.Braces;
import org.cga.lang.model.BranchingProduction;
import org.cga.lang.model.DynamicCall;
import org.cga.lang.model.Entry;
import org.cga.lang.model.Inline;
import org.cga.lang.model.Label;
import org.cga.lang.model.OperationCall;
import org.cga.lang.model.Part;
import org.cga.lang.model.Production;
import org.cga.lang.model.ProductionBranch;
import org.cga.lang.model.PushPop;
import org.cga.lang.model.Replacement;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.model.RuleRoutine;
import org.cga.lang.model.Sequence;
import org.cga.lang.model.Step;
import org.cga.lang.scoping.Overrides;
import org.cga.lang.scoping.ScopedName;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.Nodes;
import org.cga.lang.types.Binding;
import org.cga.lang.types.Inlining;
import org.cga.lang.types.Specialisation;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.BlockForm;
import org.cga.runtime.program.BlockContent;
import org.cga.runtime.program.BuiltinUse;
import org.cga.runtime.program.Name;
import org.cga.runtime.program.SizeMode;
import org.cga.runtime.program.Statement;
import org.cga.runtime.program.Term;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;
import org.eclipse.xtext.EcoreUtil2;

/** Lowers the body of one rule. */
final class OperationLowering {
  private final Lowering lowering;
  private final ExpressionLowering expressions;
  private final RuleRoutine routine;

  OperationLowering(Lowering lowering, ExpressionLowering expressions, RuleRoutine routine) {
    this.lowering = lowering;
    this.expressions = expressions;
    this.routine = routine;
  }

  Statement.Body body(Production production) {
    return new Statement.Body(
        steps(production), expressions.span(production == null ? routine : production));
  }

  private List<Statement> steps(Production production) {
    List<Statement> steps = new ArrayList<>();
    if (production instanceof Sequence sequence) {
      Iterator<Step> written = sequence.getOperations().iterator();
      while (written.hasNext()) {
        stepOrGap(written.next(), written).ifPresent(steps::add);
      }
    } else if (production instanceof BranchingProduction branching) {
      steps.add(choice(branching));
    }
    return steps;
  }

  private Statement choice(BranchingProduction branching) {
    List<ProductionBranch> branches = branching.getBranches();
    return new Statement.Choice(
        branches.get(0).isShare(),
        expressions.guards(
            branches.stream().map(ProductionBranch::getGuard).toList(), branches.get(0).isShare()),
        Stream.concat(
                branches.stream().map(ProductionBranch::getBody),
                Stream.of(branching.getOtherwise()))
            .map(alternative -> new Statement.Sequence(steps(alternative), false))
            .toList(),
        expressions.places(branches, branching.getOtherwise()));
  }

  private Optional<Statement> stepOrGap(Step step, Iterator<Step> following) {
    try {
      return Optional.of(step(step, following));
    } catch (Gap gap) {
      return Optional.of(step instanceof DynamicCall outer ? outer.getCall() : step)
          .filter(OperationCall.class::isInstance)
          .map(OperationCall.class::cast)
          .filter(call -> Builtins.catalog().operation(Nodes.name(call)).isEmpty())
          .map(call -> leaf(Nodes.name(call), List.of(), expressions.span(call)));
    }
  }

  private static Statement.Successor leaf(String symbol, List<Term> arguments, SourceSpan span) {
    return new Statement.Successor(
        new Name(List.of(), symbol), arguments, Statement.Successor.Kind.LEAF, span);
  }

  /** The old {@code subtract Rule} takes the next of the following steps as its block. */
  private Statement step(Step step, Iterator<Step> following) {
    if (step instanceof PushPop brackets) {
      return new Statement.Sequence(steps(brackets.getBody()), true);
    } else if (step instanceof DynamicCall call) {
      return dynamicImport(call);
    } else if (step instanceof Inline inline) {
      return inline(inline);
    }
    OperationCall call = (OperationCall) step;
    Binding binding = expressions.binding(call);
    if (binding instanceof Binding.ToBuiltin builtin) {
      return new Statement.Operation(
          expressions.builtinUse(
              call, builtin, block(call, builtin.signature().block(), following)));
    }
    return binding instanceof Binding.ToNil
        ? new Statement.Nil(expressions.span(call))
        : successor(call, true);
  }

  private Statement.Successor successor(OperationCall call, boolean mayForward) {
    List<Term> arguments = expressions.lowerAll(call.getArguments());
    SourceSpan span = expressions.span(call);
    if (expressions.binding(call) instanceof Binding.ToLeaf leaf) {
      return leaf(leaf.symbol(), arguments, span);
    }
    ScopedName place = ((Binding.ToRule) expressions.binding(call)).place();
    MemberKey key = MemberKey.rule(place.name(), arguments.size());
    lowering.call(place.unit(), key, ExpressionLowering.typesOf(arguments));
    Statement.Successor.Kind kind =
        mayForward && forwards(place, key)
            ? Statement.Successor.Kind.ORIGINAL
            : Statement.Successor.Kind.RULE;
    return new Statement.Successor(ExpressionLowering.nameOf(place), arguments, kind, span);
  }

  /**
   * Whether a call of an overridden rule means its original: in the override itself, and in an
   * extension rule that the override hands over to.
   */
  private boolean forwards(ScopedName place, MemberKey key) {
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

  private Statement dynamicImport(DynamicCall call) {
    Specialisation checked = expressions.checked();
    ScopedName entered =
        Overrides.entered(checked.unit(), call)
            .orElseThrow(() -> new Gap("the import at " + expressions.span(call)));
    return new Statement.DynamicImport(
        ExpressionLowering.nameOf(entered).imports(),
        expressions.overrides(call.getOverrides()),
        Lowering.ruleOverrides(call.getOverrides())
            .map(rule -> lowering.dynamicRule(rule, checked))
            .toList(),
        successor(call.getCall(), false));
  }

  private Statement inline(Inline inline) {
    Statement.Body body =
        inline.getBody() != null
            ? body(inline.getBody())
            : new Statement.Body(
                List.of(step(inline.getOperation(), Collections.emptyIterator())),
                expressions.span(inline));
    List<BuiltinUse.Argument> arguments =
        inline.getStrategy() == null
            ? List.of()
            : List.of(new BuiltinUse.Keyword(inline.getStrategy()));
    String signature =
        Builtins.catalog().keyOf(Inlining.signature(!arguments.isEmpty()).orElseThrow());
    return new Statement.Operation(
        new BuiltinUse(
            signature,
            arguments,
            Optional.of(new BlockContent.Bodies(List.of(body))),
            expressions.span(inline)));
  }

  private Optional<BlockContent> block(
      OperationCall call, BlockForm form, Iterator<Step> following) {
    if (form instanceof BlockForm.None) {
      return Optional.empty();
    }
    List<Braces> blocks = call.getBlocks();
    if (blocks.isEmpty()) {
      Step operand = following.next();
      Statement.Body body =
          new Statement.Body(List.of(step(operand, following)), expressions.span(operand));
      return Optional.of(new BlockContent.Bodies(List.of(body)));
    }
    if (form instanceof BlockForm.Sizes) {
      Optional<Statement.Body> remainder =
          blocks.stream()
              .skip(1)
              .flatMap(OperationLowering::parts)
              .map(part -> body(part.getBody()))
              .findFirst();
      return Optional.of(new BlockContent.Sizes(group(blocks.get(0)), remainder));
    }
    if (form instanceof BlockForm.Branches) {
      return Optional.of(
          new BlockContent.Branches(
              parts(blocks.get(0))
                  .map(part -> expressions.branch(part.getLabels().get(0), body(part.getBody())))
                  .toList()));
    }
    return Optional.of(
        new BlockContent.Bodies(parts(blocks.get(0)).map(part -> body(part.getBody())).toList()));
  }

  private static Stream<Part> parts(Braces block) {
    return block.getEntries().stream().map(Part.class::cast);
  }

  private BlockContent.Group group(Braces block) {
    return new BlockContent.Group(
        block.getEntries().stream().map(this::piece).toList(), block.isRepeated());
  }

  private BlockContent.Piece piece(Entry entry) {
    if (entry instanceof Braces inner) {
      return group(inner);
    }
    Part part = (Part) entry;
    List<Label> labels = part.getLabels();
    BuiltinUse.Given size =
        labels.isEmpty()
            ? new BuiltinUse.Given(new Term.Literal(Value.of(1)), SizeMode.FLOATING)
            : expressions.size(labels.get(0).getValue());
    Optional<Term> depth =
        labels.stream().skip(1).map(label -> expressions.lower(label.getValue())).findFirst();
    return new BlockContent.Slice(size, depth, body(part.getBody()));
  }
}
