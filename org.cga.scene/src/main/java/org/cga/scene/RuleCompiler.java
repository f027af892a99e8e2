package org.cga.scene;

import java.io.IOException;
import java.nio.file.Path;
import org.cga.lang.Compilation;

/** Compiles the rule files and packages that a scene names, each within its project. */
@FunctionalInterface
public interface RuleCompiler {
  Compilation compile(Path file) throws IOException;
}
