package org.cga.lang.ide.graph.edit;

import java.util.List;
import org.cga.lang.ide.graph.CallKind;
import org.cga.lang.ide.refactor.RefusedException;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.Indentation;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.model.Braces;
import org.cga.lang.model.BranchingProduction;
import org.cga.lang.model.Declaration;
import org.cga.lang.model.Entry;
import org.cga.lang.model.Production;
import org.cga.lang.model.ProductionBranch;
import org.cga.lang.model.PushPop;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.model.RuleOverride;
import org.cga.lang.model.Sequence;
import org.cga.lang.model.Step;
import org.cga.lang.problem.Span;
import org.cga.lang.source.Nodes;
import org.cga.lang.syntax.Lexeme;
import org.cga.runtime.builtin.Builtins;

/** Adds and removes the steps, cases and parts of a rule's body. */
record StepEdits(Splicer splicer) {
  /**
   * An operation that only changes the shape goes before the successors and blocks at the end, and
   * anything else after them.
   */
  List<Edit> append(RuleDefinition rule, String addition) {
    if (rule.getBody() == null) {
      return List.of(Edit.insert(Nodes.span(rule).end(), " " + addition));
    }
    if (!(rule.getBody() instanceof Sequence sequence)) {
      throw new RefusedException(rule.getName() + " has cases. Add this to one of their lines.");
    }
    List<Step> steps = sequence.getOperations();
    String whole = splicer.unit().source().text(Nodes.span(sequence));
    if (whole.equals("NIL") || whole.equals(terminalFor(rule.getName()))) {
      return List.of(new Edit(Nodes.span(sequence), addition));
    }
    int place = steps.size();
    while (place > 0 && isPlain(addition) && !CallKind.isPlain(steps.get(place - 1))) {
      place--;
    }
    return place == steps.size()
        ? after(steps.get(place - 1), addition)
        : before(steps.get(place), addition);
  }

  private static boolean isPlain(String addition) {
    TokenList tokens = new TokenList(addition);
    return Builtins.catalog().operation(tokens.at(0).text()).isPresent()
        && tokens.code().stream().noneMatch(token -> token.is("{"));
  }

  List<Edit> before(Step step, String addition) {
    sequenceOf(step);
    return List.of(splicer.before(Nodes.span(step), addition));
  }

  List<Edit> after(Step step, String addition) {
    sequenceOf(step);
    return List.of(splicer.after(Nodes.span(step), addition));
  }

  /** A sequence cannot be empty: without its only step, it leaves the shape as it is. */
  List<Edit> remove(Step step) {
    Sequence sequence = sequenceOf(step);
    if (sequence.getOperations().size() > 1) {
      return splicer.erase(List.of(Nodes.span(step)));
    }
    if (sequence.eContainer() instanceof PushPop brackets) {
      return remove(brackets);
    }
    if (sequence.eContainer() instanceof RuleOverride override) {
      return new ImportEdits(splicer).remove(List.of(override));
    }
    String owner = ((Declaration) Nodes.elementOf(step)).getName();
    return List.of(new Edit(Nodes.span(step), terminalFor(owner)));
  }

  /** The leaf that is named after a rule or a component. */
  static String terminalFor(String symbol) {
    String name = symbol.replaceFirst("\\.start$", "");
    return name.substring(name.lastIndexOf('.') + 1) + ".";
  }

  private static Sequence sequenceOf(Step step) {
    if (step.eContainer() instanceof Sequence sequence) {
      return sequence;
    }
    throw new RefusedException("This 'inline' takes one operation. Edit its line instead.");
  }

  List<Edit> addPart(Entry previous, String part) {
    return splicer.afterItem(((Braces) previous.eContainer()).getEntries(), previous, "|", part);
  }

  List<Edit> removePart(Entry part) {
    List<Entry> all = ((Braces) part.eContainer()).getEntries();
    if (all.size() == 1) {
      throw new RefusedException("A block needs a part. Remove the operation instead.");
    }
    return splicer.erase(splicer.itemsWithSigns(all, List.of(part)));
  }

  /** The new case is the last before {@code else}. A plain sequence becomes the {@code else}. */
  List<Edit> addCase(Production body, String branch) {
    TokenList typed = new TokenList(branch);
    boolean isWhole = typed.at(0).text().equals("case") || branch.matches("(?s)[^:]*%\\s*:.*");
    String added = isWhole ? branch : "case " + branch;
    if (body instanceof BranchingProduction choice) {
      return List.of(splicer.before(elseOf(choice), added));
    }
    int start = Nodes.span(body).start();
    Lexeme arrow = splicer.tokenBefore(body);
    String text = splicer.text();
    if (body.eContainer() instanceof RuleDefinition
        && Lines.areSame(text, arrow.end(), start)
        && text.substring(arrow.end(), start).isBlank()) {
      String gap = splicer.lineBreak() + Indentation.stepOf(text);
      return List.of(new Edit(new Span(arrow.end(), start), gap + added + gap + "else : "));
    }
    return List.of(Edit.insert(start, added + splicer.gapLike(start) + "else : "));
  }

  List<Edit> removeCase(ProductionBranch branch) {
    BranchingProduction choice = (BranchingProduction) branch.eContainer();
    return splicer.erase(
        choice.getBranches().size() > 1
            ? List.of(Nodes.span(branch))
            : List.of(Nodes.span(branch), elseOf(choice)));
  }

  private Span elseOf(BranchingProduction choice) {
    int colon = splicer.tokens().firstOf(Nodes.span(choice.getOtherwise())) - 1;
    return splicer.tokens().at(colon - 1).span().through(splicer.tokens().at(colon).span());
  }
}
