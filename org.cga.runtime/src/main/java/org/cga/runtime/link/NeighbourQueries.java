package org.cga.runtime.link;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.builtin.context.ContextBuiltins;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.internal.context.Target;
import org.cga.runtime.program.BuiltinUse;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.ProgramTree;
import org.cga.runtime.program.Term;

/** Finds out whether rules can ask about other initial shapes, which must then all be at hand. */
public final class NeighbourQueries {
  private static final BuiltinUse.Argument INTRA =
      new BuiltinUse.Keyword(Selectors.keywordOf(Target.INTRA));

  private NeighbourQueries() {}

  /** Whether there is a query that is not plainly {@code intra}, in any style. */
  public static boolean occurIn(ProgramTree tree) {
    return !in(tree).isEmpty();
  }

  /** Whether one of those looks as far as the distance for context. */
  public static boolean askForContextIn(ProgramTree tree) {
    return in(tree).stream()
        .anyMatch(query -> query.signature().matches("(minimumDistance|context).*"));
  }

  private static List<BuiltinUse> in(ProgramTree tree) {
    List<BuiltinUse> queries = new ArrayList<>();
    for (CompiledFile file : tree.files()) {
      file.walk(
          part -> {
            if (part instanceof Term.Builtin call
                && ContextBuiltins.isQuery(
                    Builtins.catalog().functionForm(call.use().signature()))) {
              queries.add(call.use());
            }
          });
    }
    return queries.stream().filter(query -> !query.arguments().contains(INTRA)).toList();
  }
}
