package org.cga.runtime.internal.context;

/**
 * The place of a shape among all that a derivation makes, the parts of blocks included. Places of
 * different passes correspond if the same steps lead to them.
 */
public final class Lineage {
  private final Lineage parent;
  private final int index;
  private final int depth;

  /** Where the innermost inlined derivation around this place began; null if there is none. */
  private final Lineage inlining;

  private int children;

  private Lineage(Lineage parent, boolean beginsInlining) {
    this.parent = parent;
    this.index = parent == null ? 0 : parent.children++;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.inlining = beginsInlining ? this : parent == null ? null : parent.inlining;
  }

  private Lineage(Lineage original) {
    this.parent = original.parent;
    this.index = original.index;
    this.depth = original.depth;
    this.inlining = original.inlining;
  }

  /** This place in another derivation, where nothing has come of it yet. */
  public Lineage anew() {
    return new Lineage(this);
  }

  /** Whether the same steps lead to both. */
  public boolean correspondsTo(Lineage other) {
    return depth == other.depth && isInLineWith(other);
  }

  static Lineage root() {
    return new Lineage(null, false);
  }

  /** The place of the next successor or part. */
  public Lineage nextChild() {
    return new Lineage(this, false);
  }

  public Lineage nextInlinedChild() {
    return new Lineage(this, true);
  }

  boolean isInlined() {
    return inlining != null;
  }

  /** Whether the other place is in the inlined derivation that this one is in, if any. */
  boolean isVisibleFrom(Lineage other) {
    return inlining == null || (other.depth >= inlining.depth && inlining.isInLineWith(other));
  }

  /** Whether the other is this place, an ancestor or a descendant. */
  boolean isInLineWith(Lineage other) {
    Lineage mine = this;
    Lineage theirs = other;
    while (mine.depth > theirs.depth) {
      mine = mine.parent;
    }
    while (theirs.depth > mine.depth) {
      theirs = theirs.parent;
    }
    while (mine.depth > 0 && mine.index == theirs.index) {
      mine = mine.parent;
      theirs = theirs.parent;
    }
    return mine.depth == 0;
  }
}
