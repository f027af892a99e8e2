package org.cga.formats.cgb.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.cga.runtime.program.Part;

/** Bounds the time and memory of one reading. Methods may share code, so sizes alone do not. */
final class Effort {
  private static final int MOST_STEPS = 8_000_000;
  private static final int CHARACTERS_PER_STEP = 64;
  private static final int DEEPEST_NESTING = 200;
  private static final int DEEPEST_TREE = 1000;

  private long steps;
  private int nesting;

  void spend(int more) {
    steps += more;
    if (steps > MOST_STEPS) {
      throw new Refusal("the compiled rules take more than " + MOST_STEPS + " steps to read");
    }
  }

  /** For going through a text. The pool holds it once, however often it is used. */
  void spendOn(String text) {
    spend(text.length() / CHARACTERS_PER_STEP);
  }

  /** Does work that may recurse. */
  <T> T nested(Supplier<T> work) {
    try {
      if (++nesting > DEEPEST_NESTING) {
        throw new Refusal("branches and blocks are nested more than " + DEEPEST_NESTING + " deep");
      }
      return work.get();
    } finally {
      nesting--;
    }
  }

  /** Refuses a tree that is too deep to link. A part that occurs twice costs twice. */
  <P extends Part> P admit(P tree) {
    List<? extends Part> level = List.of(tree);
    for (int depth = 0; !level.isEmpty(); depth++) {
      if (depth > DEEPEST_TREE) {
        throw new Refusal("the code is nested more than " + DEEPEST_TREE + " deep");
      }
      List<Part> below = new ArrayList<>();
      for (Part part : level) {
        List<? extends Part> children = part.children();
        spend(children.size());
        below.addAll(children);
      }
      level = below;
    }
    return tree;
  }
}
