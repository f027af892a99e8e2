package org.cga.lang.ide.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.model.AnnotationUse;
import org.cga.lang.model.Braces;
import org.cga.lang.model.BranchingExpr;
import org.cga.lang.model.BranchingProduction;
import org.cga.lang.model.Element;
import org.cga.lang.model.FunctionDefinition;
import org.cga.lang.model.Inline;
import org.cga.lang.model.LocalVariable;
import org.cga.lang.model.NameExpr;
import org.cga.lang.model.OperationCall;
import org.cga.lang.model.Part;
import org.cga.lang.model.ProductionBranch;
import org.cga.lang.model.PushPop;
import org.cga.lang.model.Replacement;
import org.cga.lang.model.Routine;
import org.cga.lang.model.RuleRoutine;
import org.cga.lang.model.Sequence;
import org.cga.lang.model.Step;
import org.cga.lang.model.ValueBranch;
import org.cga.lang.model.ValuePart;
import org.cga.lang.problem.Span;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.TokenKind;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/**
 * Decides which tokens begin lines, and how far those are indented. Indentation is given relative
 * to the line of an earlier token, so that it holds wherever that token ends up.
 */
final class LineLayout {
  /** Code of more characters than this, spaces apart, does not stay on one line. */
  private static final int LONGEST_ONE_LINER = 80;

  /** Whether a token begins a line. A line comment before it overrules a NEVER. */
  enum Break {
    AS_WRITTEN,
    ALWAYS,
    NEVER
  }

  /** So many levels deeper than the line of the token {@code anchor}, or than the margin. */
  record Indent(int anchor, int levels) {
    static final Indent MARGIN = new Indent(TokenList.NONE, 0);
  }

  private final TokenList tokens;
  private final Map<Integer, Break> breaks = new HashMap<>();
  private final Map<Integer, Indent> indents = new HashMap<>();

  /**
   * For each token, the start of the innermost definition, branch or operation that it continues.
   */
  private final int[] holders;

  LineLayout(RuleUnit unit) {
    tokens = TokenList.of(unit);
    holders = new int[tokens.code().size()];
    EObject previous = null;
    for (Element element : unit.model().getElements()) {
      if (!unit.isBroken(element)) {
        place(
            first(element),
            previous instanceof AnnotationUse ? Break.AS_WRITTEN : Break.ALWAYS,
            Indent.MARGIN);
        hold(element);
        visit(element);
      }
      previous = element;
    }
  }

  Break breakBefore(int index) {
    return breaks.getOrDefault(index, Break.AS_WRITTEN);
  }

  /** {@code open} is the innermost bracket around the token. */
  Indent indentOf(int index, int open) {
    if (indents.containsKey(index)) {
      return indents.get(index);
    }
    return tokens.at(index).closes()
        ? new Indent(tokens.partner(index), 0)
        : new Indent(Math.max(holders[index], open), 1);
  }

  private void visit(EObject part) {
    if (part instanceof Routine routine) {
      routine(routine);
    } else if (part instanceof Sequence sequence) {
      sequence(sequence.getOperations());
    } else if (part instanceof BranchingProduction branching) {
      branches(branching, branching.getBranches(), branching.getOtherwise());
    } else if (part instanceof BranchingExpr branching && spreads(branching)) {
      branches(branching, branching.getBranches(), branching.getOtherwise());
    } else if (part instanceof OperationCall call) {
      call.getBlocks().forEach(block -> block(call, first(block), block.getEntries()));
    } else if (part instanceof Braces nested && nested.eContainer() instanceof Braces) {
      block(nested, first(nested), nested.getEntries());
    } else if (part instanceof NameExpr call && !call.getParts().isEmpty()) {
      block(call, first(call.getParts().get(0)) - 1, call.getParts());
    } else if (part instanceof PushPop brackets && brackets.getBody() != null) {
      block(brackets, first(brackets), List.of(brackets.getBody()));
    } else if (part instanceof Inline inline && inline.getBody() != null) {
      block(inline, first(inline.getBody()) - 1, List.of(inline.getBody()));
    } else if (part instanceof Part labelled && !labelled.getLabels().isEmpty()) {
      body(first(labelled), labelled.getBody());
    } else if (part instanceof ValuePart labelled) {
      body(first(labelled), labelled.getValue());
    } else if (part instanceof LocalVariable || part instanceof Replacement) {
      hold(part);
    }
    if (part instanceof Step) {
      hold(part);
    }
    part.eContents().forEach(this::visit);
  }

  private void routine(Routine routine) {
    hold(routine);
    EObject body =
        routine instanceof RuleRoutine rule
            ? rule.getBody()
            : ((FunctionDefinition) routine).getBody();
    int head = first(routine);
    for (int index = head; tokens.at(index).kind() == TokenKind.KEYWORD; index++) {
      breaks.put(index + 1, Break.NEVER);
    }
    if (body != null) {
      boolean below = routine instanceof RuleRoutine && spreads(body);
      breaks.put(first(body) - 1, Break.NEVER);
      place(first(body), below ? Break.ALWAYS : Break.AS_WRITTEN, new Indent(head, 1));
    }
  }

  /** An operation of several lines shares none of them with another. */
  private void sequence(List<Step> steps) {
    for (int position = 1; position < steps.size(); position++) {
      boolean apart = spreads(steps.get(position - 1)) || spreads(steps.get(position));
      place(
          first(steps.get(position)),
          apart ? Break.ALWAYS : Break.AS_WRITTEN,
          new Indent(first(steps.get(0)), 0));
    }
  }

  private void branches(EObject whole, List<? extends EObject> branches, EObject otherwise) {
    int start = first(whole);
    breaks.put(start, Break.ALWAYS);
    for (EObject branch : branches) {
      if (first(branch) != start) {
        place(first(branch), Break.ALWAYS, new Indent(start, 0));
      }
      hold(branch);
      body(
          first(branch),
          branch instanceof ProductionBranch production
              ? production.getBody()
              : ((ValueBranch) branch).getValue());
    }
    int elseToken = first(otherwise) - 2;
    place(elseToken, Break.ALWAYS, new Indent(start, 0));
    Arrays.fill(holders, elseToken + 1, last(otherwise) + 1, elseToken);
    body(elseToken, otherwise);
  }

  /** What follows a colon goes below it if it has several lines, unless it is just one block. */
  private void body(int owner, EObject body) {
    boolean isOneBlock =
        body instanceof Sequence sequence
            && sequence.getOperations().size() == 1
            && sequence.getOperations().get(0) instanceof OperationCall call
            && !call.getBlocks().isEmpty();
    breaks.put(first(body) - 1, Break.NEVER);
    place(
        first(body),
        !isOneBlock && spreads(body) ? Break.ALWAYS : Break.AS_WRITTEN,
        new Indent(owner, 1));
  }

  private void block(EObject owner, int open, List<? extends EObject> entries) {
    if (open != first(owner)) {
      breaks.put(open, Break.NEVER);
    }
    if (spreads(owner)) {
      for (EObject entry : entries) {
        place(first(entry), Break.ALWAYS, new Indent(first(owner), 1));
        hold(entry);
        if (first(entry) - 1 != open) {
          breaks.put(first(entry) - 1, Break.NEVER);
        }
      }
      place(tokens.partner(open), Break.ALWAYS, new Indent(first(owner), 0));
    }
  }

  /** Whether a part takes several lines. If it does, so does whatever holds it. */
  private boolean spreads(EObject part) {
    Span span = Nodes.span(part);
    if (!Lines.areSame(tokens.text(), span.start(), span.end())) {
      return true;
    }
    List<EObject> parts = new ArrayList<>(List.of(part));
    part.eAllContents().forEachRemaining(parts::add);
    return parts.stream().anyMatch(this::needsLines);
  }

  /** Branches among operations, a choice or block inside another, and one that is too long. */
  private boolean needsLines(EObject part) {
    if (!isChoice(part)) {
      return part instanceof BranchingProduction;
    }
    int length =
        tokens.code().subList(first(part), last(part) + 1).stream()
            .mapToInt(token -> token.span().length())
            .sum();
    return length > LONGEST_ONE_LINER
        || EcoreUtil2.eAllContentsAsList(part).stream().anyMatch(LineLayout::isChoice);
  }

  private static boolean isChoice(EObject part) {
    return part instanceof BranchingExpr
        || (part instanceof OperationCall call && !call.getBlocks().isEmpty())
        || (part instanceof NameExpr function && !function.getParts().isEmpty());
  }

  private void place(int index, Break wanted, Indent indent) {
    breaks.put(index, wanted);
    indents.put(index, indent);
  }

  private void hold(EObject part) {
    Arrays.fill(holders, first(part) + 1, last(part) + 1, first(part));
  }

  private int first(EObject part) {
    return tokens.firstOf(Nodes.span(part));
  }

  private int last(EObject part) {
    return tokens.lastOf(Nodes.span(part));
  }
}
