package org.cga.lang.types;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.cga.lang.model.Binary;
import org.cga.lang.model.Braces;
import org.cga.lang.model.Entry;
import org.cga.lang.model.Label;
import org.cga.lang.model.NameExpr;
import org.cga.lang.model.OperationCall;
import org.cga.lang.model.Part;
import org.cga.lang.model.Production;
import org.cga.lang.model.Sequence;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Fix;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.cga.lang.scoping.ScopedName;
import org.cga.lang.scoping.Visibility;
import org.cga.lang.source.Nodes;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.BlockForm;

/** Checks the braces after an operation against the form that its signature gives them. */
final class BlockChecker {
  private final Specialisation checked;
  private final LabelChecker labels;
  private final Consumer<Production> bodies;

  /** Parts whose operations are really something else, and have been reported as that. */
  private final Set<Entry> misread = new HashSet<>();

  BlockChecker(Specialisation checked, ExpressionChecker expressions, Consumer<Production> bodies) {
    this.checked = checked;
    this.labels = new LabelChecker(checked, expressions);
    this.bodies = bodies;
  }

  /** Without a form, as after an error in the call, only the operations inside are checked. */
  void check(OperationCall call, Optional<BlockForm> form) {
    List<Braces> blocks = call.getBlocks();
    if (blocks.isEmpty()) {
      return;
    }
    String name = Nodes.name(call);
    int wanted = 1;
    BlockForm known = form.orElse(BlockForm.NONE);
    if (known instanceof BlockForm.Sizes sizes) {
      sizes(blocks.get(0), sizes.perimeter());
      wanted = sizes.perimeter() ? 2 : 1;
    } else if (known instanceof BlockForm.Branches branches) {
      branches(name, blocks.get(0), branches);
    } else if (known instanceof BlockForm.Sequences sequences) {
      sequences(name, blocks.get(0), sequences);
    }
    if (wanted == 2 && blocks.size() > 1) {
      remainder(blocks.get(1));
    }
    if (form.isPresent() && blocks.size() > wanted) {
      Span brace = Nodes.nameSpan(blocks.get(wanted));
      checked.report(
          new Problem(
              Code.INVALID_BLOCK,
              brace,
              "'" + name + "' takes no further block. Is a '|' missing before this group?"));
    }
    blocks.forEach(this::checkBodies);
  }

  private void checkBodies(Entry entry) {
    if (entry instanceof Braces group) {
      group.getEntries().forEach(this::checkBodies);
    } else if (!misread.contains(entry)) {
      bodies.accept(((Part) entry).getBody());
    }
  }

  private void sizes(Entry entry, boolean perimeter) {
    if (entry instanceof Braces group) {
      group.getEntries().forEach(inner -> sizes(inner, perimeter));
      return;
    }
    List<Label> given = ((Part) entry).getLabels();
    int wanted = perimeter ? 2 : 1;
    for (int index = 0; index < Math.min(wanted, given.size()); index++) {
      labels.size(given.get(index), index == 0);
    }
    Span start = Nodes.nameSpan(entry);
    if (given.size() > wanted) {
      surplus(given.get(wanted));
    } else if (perimeter && given.size() < wanted) {
      checked.report(
          new Problem(
              Code.INVALID_BLOCK,
              start,
              "Each part needs a length and a depth, as in '~10 : 3 : Wing'."));
    } else if (given.isEmpty() && leadingValue((Part) entry).isPresent()) {
      misread.add(entry);
      Span size = Nodes.span(leadingValue((Part) entry).get());
      checked.report(
          new Problem(Code.SYNTAX, size, "A ':' is missing after the size.")
              .with(Fix.insert(size.end(), " :")));
    } else if (given.isEmpty()) {
      Problem problem =
          new Problem(
                  Code.INVALID_BLOCK,
                  start,
                  "This part has no size; write '~1 :' before it to fill the rest.")
              .with(Fix.insert(start.start(), "~1 : "));
      // Esri's own tutorials still nest a split without a size.
      boolean nestedSplit = checked.unit().source().text(start).equals("split");
      checked.report(
          nestedSplit
              ? new Problem(Code.DEPRECATED, start, problem.message(), problem.fixes())
              : checked.unit().unlessOlderThan(2015, 0, problem));
    }
  }

  /** The first of a part's operations, if its name is only that of a value. */
  private Optional<OperationCall> leadingValue(Part part) {
    if (!(part.getBody() instanceof Sequence sequence
        && sequence.getOperations().size() > 1
        && sequence.getOperations().get(0) instanceof OperationCall first)) {
      return Optional.empty();
    }
    String name = Nodes.name(first);
    int arity = first.getArguments().size();
    ScopedName place = ScopedName.of(checked.unit(), first, name);
    boolean value =
        Visibility.variable(first, name).isPresent() || place.definingFunction(arity).isPresent();
    boolean step = !place.rules(arity).isEmpty() || Builtins.catalog().operation(name).isPresent();
    return value && !step ? Optional.of(first) : Optional.empty();
  }

  private void branches(String name, Braces block, BlockForm.Branches form) {
    for (Part part : flatParts(name, block)) {
      List<Label> given = part.getLabels();
      if (given.isEmpty() && isLoneSelector(part, form)) {
        misread.add(part);
        checked.report(
            Code.INVALID_BLOCK,
            part,
            "This selector has no ':' and operations. Selectors are joined with '||'.");
      } else if (given.isEmpty()) {
        String example = form.selectors().keywords().get(0);
        checked.report(
            new Problem(
                Code.INVALID_BLOCK,
                Nodes.nameSpan(part),
                "Each part of '"
                    + name
                    + "' begins with a selector and ':', as in '"
                    + example
                    + " : Wall'."));
      } else {
        labels.selector(given.get(0), form.selectors(), form.allowsConditions());
      }
      if (given.size() > 1) {
        surplus(given.get(1));
      }
    }
  }

  private boolean isLoneSelector(Part part, BlockForm.Branches form) {
    return form.selectors().find(checked.unit().source().text(Nodes.span(part))).isPresent();
  }

  private void sequences(String name, Braces block, BlockForm.Sequences form) {
    for (Part part : flatParts(name, block)) {
      if (!part.getLabels().isEmpty()) {
        checked.report(
            Code.INVALID_BLOCK,
            part.getLabels().get(0),
            "The block of '" + name + "' holds only operations, without a size or a selector.");
      }
    }
    int count = block.getEntries().size();
    if (count < form.least() || count > form.most()) {
      int bound = count < form.least() ? form.least() : form.most();
      String parts =
          bound == 1
              ? "one sequence of operations"
              : bound + " sequences of operations, separated by '|'";
      checked.report(
          new Problem(
              Code.INVALID_BLOCK,
              Nodes.nameSpan(block),
              "The block of '" + name + "' holds " + parts + "."));
    }
  }

  private void remainder(Braces block) {
    boolean valid =
        block.getEntries().size() == 1
            && !block.isRepeated()
            && block.getEntries().get(0) instanceof Part part
            && part.getLabels().size() == 1
            && part.getLabels().get(0).getValue() instanceof NameExpr name
            && Nodes.name(name).equals("remainder");
    if (!valid) {
      checked.report(
          new Problem(
              Code.INVALID_BLOCK,
              Nodes.nameSpan(block),
              "The second block is written '{ remainder : operations }'."));
    }
  }

  private List<Part> flatParts(String name, Braces block) {
    if (block.isRepeated()) {
      Span star = Nodes.featureSpan(block, "repeated");
      checked.report(
          new Problem(Code.INVALID_BLOCK, star, "Only a split can repeat; '" + name + "' cannot.")
              .with(Fix.remove(star, "'*'")));
    }
    List<Part> parts = new ArrayList<>();
    for (Entry entry : block.getEntries()) {
      if (entry instanceof Part part) {
        parts.add(part);
      } else {
        checked.report(
            new Problem(
                Code.INVALID_BLOCK,
                Nodes.nameSpan(entry),
                "Only a split can hold groups in braces; '" + name + "' cannot."));
      }
    }
    return parts;
  }

  private void surplus(Label label) {
    if (label.getValue() instanceof Binary joined && joined.getOperator().equals("||")) {
      checked.report(
          new Problem(
                  Code.INVALID_BLOCK,
                  Nodes.featureSpan(joined, "operator"),
                  "The parts of a block are separated by a single '|'.")
              .replacedBy("|"));
      return;
    }
    checked.report(
        Code.INVALID_BLOCK, label, "This part has a ':' too many. Expected operations here.");
  }
}
