package org.cga.runtime.program;

import java.util.List;
import java.util.Map;
import org.cga.runtime.extension.Extension;
import org.cga.runtime.value.ValueType;

/** Compiles a debugger's expression against a program, whose source it does not need. */
public interface WatchCompiler extends Extension {
  /** The name of the function that the expression becomes. */
  String FUNCTION = "_watched_";

  /**
   * What can be named in one instance of a file.
   *
   * @param definitions those that are in force in its style
   * @param imports by prefix
   */
  record Scope(CompiledFile file, List<Definition> definitions, Map<String, Scope> imports) {}

  /**
   * A file for the scope, then one for each below it, with the same imports and the variants of the
   * functions that the expression needs. The first has {@link #FUNCTION}, which takes the
   * variables.
   *
   * <p>Text that is no valid expression there gives an {@code EvaluationException}.
   */
  List<CompiledFile> compile(Scope scope, Map<String, ValueType> variables, String text);
}
