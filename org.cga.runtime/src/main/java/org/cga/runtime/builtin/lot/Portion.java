package org.cga.runtime.builtin.lot;

import org.cga.runtime.catalog.BlockForm;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.closure.Branch;

/** The selectors for what an operation takes of a face, and for what it leaves. */
enum Portion {
  SHAPE,
  REMAINDER;

  /** A block with just these two selectors. */
  static final BlockForm BLOCK = new BlockForm.Branches(Selectors.of(Portion.class), false);

  /** Whether a branch has this selector and nothing else. */
  boolean heads(Branch<?> branch) {
    return branch.label().equals(Selectors.keywordOf(this));
  }
}
