package org.cga.runtime.program;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.resource.SourceSpan;

/** How an edit elsewhere in its file has moved a part of a program that it left as it was. */
public final class Shift {
  private final IdentityHashMap<SourceSpan, SourceSpan> moves = new IdentityHashMap<>();

  private Shift() {}

  /** Empty unless the parts differ in nothing but the places of their text. */
  public static Optional<Shift> between(Part earlier, Part later) {
    Shift shift = new Shift();
    return shift.match(earlier, later) ? Optional.of(shift) : Optional.empty();
  }

  /** Where a place at which the earlier part can warn or print now lies; empty for any other. */
  public Optional<SourceSpan> moved(SourceSpan earlier) {
    return Optional.ofNullable(moves.get(earlier));
  }

  private boolean match(Part earlier, Part later) {
    if (earlier.getClass() != later.getClass() || !ownContent(earlier).equals(ownContent(later))) {
      return false;
    }
    Optional<SourceSpan> from = placeOf(earlier);
    if (from.isPresent()) {
      SourceSpan to = placeOf(later).orElseThrow();
      moves.put(from.get(), to);
      if (!from.get().file().equals(to.file())) {
        return false;
      }
    }
    List<? extends Part> were = earlier.children();
    List<? extends Part> are = later.children();
    boolean same = were.size() == are.size();
    for (int index = 0; same && index < were.size(); index++) {
      same = match(were.get(index), are.get(index));
    }
    return same;
  }

  private static Optional<SourceSpan> placeOf(Part part) {
    if (part instanceof BuiltinUse use) {
      return Optional.of(use.span());
    } else if (part instanceof Term.Infix infix) {
      return Optional.of(infix.span());
    } else if (part instanceof Term.Array array) {
      return Optional.of(array.span());
    } else if (part instanceof Term.Range range) {
      return Optional.of(range.span());
    }
    return part instanceof Term.Index index ? Optional.of(index.span()) : Optional.empty();
  }

  /**
   * All that a part holds beside its children and its spans. For a kind that is not named, that is
   * the part itself, which at worst makes it count as changed.
   */
  private static List<?> ownContent(Part part) {
    if (part instanceof Term term) {
      return ownContent(term);
    } else if (part instanceof Statement statement) {
      return ownContent(statement);
    } else if (part instanceof BuiltinUse use) {
      return List.of(use.signature());
    } else if (part instanceof BuiltinUse.Given given) {
      return List.of(given.mode());
    } else if (part instanceof BlockContent.Branch<?> branch) {
      return List.of(branch.label(), branch.combination());
    } else if (part instanceof BlockContent.Group group) {
      return List.of(group.repeats());
    } else if (part instanceof Definition.Variant<?> variant) {
      return List.of(
          variant.parameterTypes(), variant.locals().stream().map(Definition.Local::name).toList());
    } else if (part instanceof Definition.Rule rule) {
      return List.of(rule.name(), rule.style(), rule.parameters());
    } else if (part instanceof AttributeOverride override) {
      return List.of(override.name());
    }
    boolean holdsOnlyChildren =
        part instanceof BlockContent
            || part instanceof BlockContent.Slice
            || part instanceof BuiltinUse.ComputedName;
    return holdsOnlyChildren ? List.of() : List.of(part);
  }

  private static List<?> ownContent(Statement statement) {
    if (statement instanceof Statement.Successor successor) {
      return List.of(successor.name(), successor.kind());
    } else if (statement instanceof Statement.Sequence sequence) {
      return List.of(sequence.isBracketed());
    } else if (statement instanceof Statement.Choice choice) {
      return List.of(choice.isByChance());
    } else if (statement instanceof Statement.DynamicImport call) {
      return call.imports();
    }
    boolean holdsOnlyChildren =
        statement instanceof Statement.Operation
            || statement instanceof Statement.Body
            || statement instanceof Statement.Nil;
    return holdsOnlyChildren ? List.of() : List.of(statement);
  }

  private static List<?> ownContent(Term term) {
    if (term instanceof Term.Literal literal) {
      return List.of(literal.value());
    } else if (term instanceof Term.Call call) {
      return List.of(call.name(), call.type());
    } else if (term instanceof Term.Infix infix) {
      return List.of(infix.operator(), infix.isElementwise());
    } else if (term instanceof Term.Choice choice) {
      return List.of(choice.isByChance());
    } else if (term instanceof Term.Array array) {
      return array.rows().stream().map(List::size).toList();
    }
    boolean holdsOnlyChildren =
        term instanceof Term.Builtin
            || term instanceof Term.Negation
            || term instanceof Term.Index
            || term instanceof Term.Range
            || term instanceof Term.ComputedSelector;
    return holdsOnlyChildren ? List.of() : List.of(term);
  }
}
