package org.cga.formats.cgb.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cga.runtime.catalog.BlockForm;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.program.BlockContent;
import org.cga.runtime.program.BuiltinUse;
import org.cga.runtime.program.Combination;
import org.cga.runtime.program.Part;
import org.cga.runtime.program.SizeMode;
import org.cga.runtime.program.Term;
import org.cga.runtime.value.ValueType;

/** Turns the tree of entries that the code builds into a block, with its methods in place. */
final class Blocks {
  private static final String MISSHAPEN = "a block is misshapen";

  private final Lifter lifter;

  Blocks(Lifter lifter) {
    this.lifter = lifter;
  }

  static Operand root() {
    return new Operand.Entry(null, null, false, new ArrayList<>(), new ArrayList<>());
  }

  /** Takes the selector or mode, the number, the flag and the count of children. */
  static Operand entry(List<Operand> operands) {
    return new Operand.Entry(
        operands.get(0).as(Operand.Selector.class),
        operands.get(1),
        operands.get(2).as(Operand.Whole.class).value() != 0,
        new ArrayList<>(),
        new ArrayList<>());
  }

  static SizeMode modeOf(Operand.Selector scale) {
    return switch (scale.keyword()) {
      case "ABS" -> SizeMode.ABSOLUTE;
      case "REL" -> SizeMode.RELATIVE;
      case "FLT" -> SizeMode.FLOATING;
      default -> throw new Refusal("a size has the unknown mode " + scale.keyword());
    };
  }

  BlockContent lift(BlockForm form, Operand block) {
    if (form instanceof BlockForm.Sequences) {
      return new BlockContent.Bodies(
          List.of(lifter.inner(block.as(Operand.Whole.class).value()).body()));
    }
    Operand.Entry root = block.as(Operand.Entry.class);
    if (form instanceof BlockForm.Branches branches) {
      return new BlockContent.Branches(
          branches(root, branches.selectors(), branches.allowsConditions(), Lifter::body));
    } else if (form instanceof BlockForm.ValueBranches values) {
      return new BlockContent.ValueBranches(
          branches(root, values.selectors(), true, body -> valueOf(body, values.type())));
    }
    return new BlockContent.Sizes(group(root), Optional.empty());
  }

  private static Term valueOf(Lifter method, ValueType type) {
    Operand value = new Operand.Computed(method.value());
    Refusal.unless(method.kept().isEmpty(), MISSHAPEN);
    return value.as(type);
  }

  private BlockContent.Group group(Operand.Entry entry) {
    Refusal.unless(isGroup(entry) && !entry.children().isEmpty(), MISSHAPEN);
    lifter.effort().spend(entry.children().size());
    List<BlockContent.Piece> pieces = new ArrayList<>();
    for (Operand.Entry child : entry.children()) {
      pieces.add(isGroup(child) ? lifter.effort().nested(() -> group(child)) : slice(child));
    }
    return new BlockContent.Group(pieces, entry.flag());
  }

  private static boolean isGroup(Operand.Entry entry) {
    return entry.kind() != null && entry.kind().keyword().equals("RATIO");
  }

  private BlockContent.Slice slice(Operand.Entry entry) {
    Lifter body = bodyOf(entry);
    return new BlockContent.Slice(
        new BuiltinUse.Given(numberOf(entry), modeOf(entry.kind())), Optional.empty(), body.body());
  }

  private Lifter bodyOf(Operand.Entry entry) {
    Refusal.unless(
        entry.kind() != null && entry.bodies().size() == 1 && entry.children().isEmpty(),
        MISSHAPEN);
    return lifter.inner(entry.bodies().get(0));
  }

  private Term numberOf(Operand.Entry entry) {
    return entry.number() instanceof Operand.Whole method
        ? valueOf(lifter.inner(method.value()), ValueType.FLOAT)
        : entry.number().as(ValueType.FLOAT);
  }

  private <A extends Part> List<BlockContent.Branch<A>> branches(
      Operand.Entry root, Selectors allowed, boolean takesIndices, Function<Lifter, A> action) {
    Refusal.unless(root.kind() == null && !root.children().isEmpty(), MISSHAPEN);
    List<BlockContent.Branch<A>> branches = new ArrayList<>();
    for (Operand.Entry entry : root.children()) {
      Lifter body = bodyOf(entry);
      String label = entry.kind().keyword();
      Term selector = new Term.Selector(label);
      if (takesIndices && label.equals("idx")) {
        selector = numberOf(entry);
        label = selector instanceof Term.Literal index ? index.value().text() : label;
      } else if (allowed.find(label).isEmpty()) {
        throw new Refusal("a block has the unknown selector '" + label + "'");
      }
      Combination combination = entry.flag() ? Combination.EACH : Combination.TOGETHER;
      branches.add(new BlockContent.Branch<>(label, selector, combination, action.apply(body)));
    }
    return branches;
  }
}
