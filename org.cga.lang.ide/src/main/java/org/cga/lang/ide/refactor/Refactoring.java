package org.cga.lang.ide.refactor;

import java.util.List;

/** A change that is ready but for a name. Making one may throw {@link RefusedException}. */
public interface Refactoring {
  /** A name to begin with. */
  String suggestedName();

  /**
   * The edits that make the change.
   *
   * @throws RefusedException if the name is not allowed, or the change would alter the meaning
   */
  List<FileEdits> edits(String name);
}
