package org.cga.runtime;

import java.util.Optional;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.program.ProgramTree;
import org.cga.runtime.resource.Resource;

/**
 * A compiled rule file with its imports. Immutable and thread-safe; the compiler makes one, or the
 * linker from a tree.
 */
public interface Program {
  /** The style that every rule file has. */
  String DEFAULT_STYLE = StyleInfo.DEFAULT;

  /** The program as data; empty for a CityGen file, which has no rules. */
  Optional<ProgramTree> tree();

  /** The rule file that was compiled. */
  Resource file();

  /** What the rule file declares. */
  RuleFileInfo info();

  /**
   * The initial shapes that come with this program for a seed, as the cells of a CityGen file do. A
   * rule file brings none.
   */
  Optional<Iterable<InitialShape>> ownShapes(int seed);
}
