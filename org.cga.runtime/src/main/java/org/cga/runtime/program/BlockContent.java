package org.cga.runtime.program;

import java.util.List;
import java.util.Optional;

/** What stands in the braces after a built-in. */
public sealed interface BlockContent extends Part {
  /** A split pattern, and in the perimeter form what is done with the remainder. */
  record Sizes(Group pattern, Optional<Statement.Body> remainder) implements BlockContent {
    @Override
    public List<Part> children() {
      return Parts.join(List.of(pattern), remainder.stream().toList());
    }
  }

  /** Selectors with operations. */
  record Branches(List<Branch<Statement.Body>> children) implements BlockContent {
    public Branches {
      children = List.copyOf(children);
    }
  }

  /** Selectors with values, after a function. */
  record ValueBranches(List<Branch<Term>> children) implements BlockContent {
    public ValueBranches {
      children = List.copyOf(children);
    }
  }

  /** Plain sequences of operations. */
  record Bodies(List<Statement.Body> children) implements BlockContent {
    public Bodies {
      children = List.copyOf(children);
    }
  }

  /**
   * A selector, and what is done with its components.
   *
   * @param label the selector as it is written, which rules can read
   * @param selector a bool that tests the component, or its index
   */
  record Branch<A extends Part>(String label, Term selector, Combination combination, A action)
      implements Part {
    @Override
    public List<Part> children() {
      return List.of(selector, action);
    }
  }

  /** An element of a split pattern. */
  sealed interface Piece extends Part {}

  /** {@code size : operations}, with a depth between them in the perimeter form. */
  record Slice(BuiltinUse.Given size, Optional<Term> depth, Statement.Body body) implements Piece {
    @Override
    public List<Part> children() {
      return Parts.join(Parts.join(List.of(size), depth.stream().toList()), List.of(body));
    }
  }

  /** Pieces in braces, with a star if they repeat. */
  record Group(List<Piece> children, boolean repeats) implements Piece {
    public Group {
      children = List.copyOf(children);
    }
  }
}
