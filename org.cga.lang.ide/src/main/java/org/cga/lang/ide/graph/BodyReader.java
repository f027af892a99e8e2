package org.cga.lang.ide.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cga.lang.ide.graph.Line.Clause;
import org.cga.lang.ide.graph.Line.Look;
import org.cga.lang.ide.names.Declarations;
import org.cga.lang.model.AttributeOverride;
import org.cga.lang.model.Braces;
import org.cga.lang.model.BranchingProduction;
import org.cga.lang.model.DynamicCall;
import org.cga.lang.model.Entry;
import org.cga.lang.model.Import;
import org.cga.lang.model.Inline;
import org.cga.lang.model.Label;
import org.cga.lang.model.LocalVariable;
import org.cga.lang.model.OperationCall;
import org.cga.lang.model.Part;
import org.cga.lang.model.Production;
import org.cga.lang.model.ProductionBranch;
import org.cga.lang.model.PushPop;
import org.cga.lang.model.Replacement;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.model.RuleOverride;
import org.cga.lang.model.RuleRoutine;
import org.cga.lang.model.Sequence;
import org.cga.lang.model.Step;
import org.cga.lang.problem.Span;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.eclipse.emf.ecore.EObject;

/** Lists what a rule or an override does, a step to a line. Blocks and cases are indented. */
final class BodyReader {
  /** The node that a call reaches. */
  record Target(String id, boolean isDefined) {}

  private final RuleUnit unit;
  private final Function<OperationCall, Target> targets;
  private final List<Line> lines = new ArrayList<>();

  BodyReader(RuleUnit unit, Function<OperationCall, Target> targets) {
    this.unit = unit;
    this.targets = targets;
  }

  List<Line> lines() {
    return List.copyOf(lines);
  }

  void rule(RuleRoutine rule) {
    locals(rule, 0);
    production(rule.getBody(), 0);
  }

  void extension(RuleDefinition rule, Import statement) {
    lines.add(
        line(0)
            .word(Declarations.label(rule.getName(), rule), Look.RULE)
            .outlet(new Line.Extension(rule.getName(), Declarations.parametersOf(rule)))
            .build(Nodes.nameSpan(statement)));
  }

  void override(Replacement override, int depth) {
    LineBuilder line = line(depth).clause(Clause.Kind.OVERRIDE, override);
    if (override instanceof RuleOverride rule) {
      line.word(Nodes.name(rule), Look.RULE).parameters(rule).space().word("-->", Look.KEYWORD);
      if (rule.getLocals().isEmpty()) {
        labelled(line, rule, rule.getBody());
      } else {
        lines.add(line.build(Nodes.span(rule)));
        locals(rule, depth + 1);
        production(rule.getBody(), depth + 1);
      }
    } else {
      line.word(Nodes.name(override), Look.ATTRIBUTE);
      Optional.ofNullable(((AttributeOverride) override).getValue())
          .ifPresent(value -> line.space().sign("=").space().value(value));
      lines.add(line.build(Nodes.span(override)));
    }
  }

  private void locals(RuleRoutine rule, int depth) {
    for (LocalVariable local : rule.getLocals()) {
      LineBuilder line = line(depth).name(local, Look.VARIABLE).space().sign(":=").space();
      lines.add(line.value(local.getValue()).build(Nodes.span(local)));
    }
  }

  private void production(Production production, int depth) {
    if (production instanceof Sequence sequence) {
      sequence.getOperations().forEach(step -> step(line(depth), step, step));
    } else if (production instanceof BranchingProduction choice) {
      for (ProductionBranch branch : choice.getBranches()) {
        LineBuilder line = line(depth).clause(Clause.Kind.CASE, branch);
        if (branch.isShare()) {
          line.value(branch.getGuard()).sign("%");
        } else {
          line.word("case", Look.KEYWORD).space().value(branch.getGuard());
        }
        labelled(line.space().sign(":"), branch, branch.getBody());
      }
      LineBuilder last = line(depth).word("else", Look.KEYWORD).space().sign(":");
      labelled(last, choice.getOtherwise(), choice.getOtherwise());
    }
  }

  /** A single call shares the line of its label, if there is room. */
  private void labelled(LineBuilder label, EObject whole, Production body) {
    if (body instanceof Sequence sequence
        && sequence.getOperations().size() == 1
        && sequence.getOperations().get(0) instanceof OperationCall only
        && label.hasRoomFor(Nodes.name(only))) {
      step(label.space(), only, whole);
    } else {
      lines.add(label.build(Nodes.span(whole)));
      production(body, label.depth() + 1);
    }
  }

  private void step(LineBuilder line, Step step, EObject whole) {
    line.step(step);
    Span source = Nodes.span(step);
    if (step instanceof OperationCall call) {
      call(line, call, source, whole);
    } else if (step instanceof DynamicCall dynamic) {
      line.word(Nodes.name(dynamic), Look.VARIABLE, source).sign("(…).");
      call(line, dynamic.getCall(), source, whole);
      dynamic.getOverrides().forEach(override -> override(override, line.depth() + 1));
    } else if (step instanceof PushPop brackets) {
      lines.add(line.word("[ ]", Look.SIGN, source).build(Nodes.span(whole)));
      production(brackets.getBody(), line.depth() + 1);
    } else if (step instanceof Inline inline) {
      line.word("inline", Look.KEYWORD, source);
      Optional.ofNullable(inline.getStrategy())
          .ifPresent(strategy -> line.sign("(").word(strategy, Look.SELECTOR).sign(")"));
      lines.add(line.build(Nodes.span(whole)));
      production(inline.getBody(), line.depth() + 1);
      Optional.ofNullable(inline.getOperation())
          .ifPresent(inner -> step(line(line.depth() + 1), inner, inner));
    }
  }

  private void call(LineBuilder line, OperationCall call, Span source, EObject whole) {
    CallKind kind = CallKind.of(call);
    Optional<Target> target =
        kind == CallKind.RULE ? Optional.of(targets.apply(call)) : Optional.empty();
    Look look =
        switch (kind) {
          case OPERATION -> Look.OPERATION;
          case NIL -> Look.KEYWORD;
          case RULE, TERMINAL ->
              target.map(Target::isDefined).orElse(true) ? Look.RULE : Look.UNDEFINED_RULE;
        };
    line.word(Nodes.name(call), look, source).arguments(call.getArguments());
    if (call.isParenthesized() && call.getArguments().isEmpty()) {
      line.sign("()");
    }
    if (kind != CallKind.OPERATION) {
      line.outlet(new Line.Successor(Nodes.span(call), target.map(Target::id)));
    } else if (call.getBlocks().stream().anyMatch(Braces::isRepeated)) {
      line.space().sign("{ }*");
    }
    lines.add(line.build(Nodes.span(whole)));
    call.getBlocks().forEach(block -> entries(block, line.depth() + 1));
  }

  private void entries(Braces block, int depth) {
    for (Entry entry : block.getEntries()) {
      LineBuilder line = line(depth).clause(Clause.Kind.PART, entry);
      if (entry instanceof Braces inner) {
        Span source = Nodes.span(inner);
        lines.add(line.word(inner.isRepeated() ? "{ }*" : "{ }", Look.SIGN, source).build(source));
        entries(inner, depth + 1);
      } else if (entry instanceof Part part) {
        for (Label label : part.getLabels()) {
          if (!label.equals(part.getLabels().get(0))) {
            line.space();
          }
          line.value(label.getValue()).space().sign(label.getOperator());
        }
        labelled(part.getLabels().isEmpty() ? line.sign("|") : line, part, part.getBody());
      }
    }
  }

  private LineBuilder line(int depth) {
    return new LineBuilder(unit, depth);
  }
}
