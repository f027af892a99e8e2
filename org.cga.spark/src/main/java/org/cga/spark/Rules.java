package org.cga.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.spark.SparkFiles;
import org.cga.formats.packages.RulePackage;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Program;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.link.Linker;
import org.cga.runtime.program.ProgramTree;
import org.cga.runtime.resource.Workspace;
import org.cga.scene.Compilers;

/**
 * A program as data, with the package that has its assets. An executor links it once, and compiles
 * nothing.
 */
final class Rules implements Serializable {
  private static final long serialVersionUID = 1;

  private final String packageName;
  private final byte[] assets;
  private final byte[] tree;
  private transient Program program;
  private transient ContentLoader loader;

  private Rules(String packageName, byte[] assets, byte[] tree) {
    this.packageName = packageName;
    this.assets = assets;
    this.tree = tree;
  }

  static Rules compile(Path file, Consumer<String> warnings) throws IOException {
    if (!RulePackage.isPackage(file)) {
      throw new FormatException(file + ": Spark takes a rule package; make one with 'cga pack'");
    }
    Compilation compilation =
        Compilers.compile(CgaCompiler::new, RulePackage.open(file).ruleFile());
    List<String> errors =
        compilation.diagnostics().stream()
            .filter(Diagnostic::isError)
            .map(Diagnostic::toString)
            .toList();
    Optional<ProgramTree> tree = compilation.program().flatMap(Program::tree);
    if (!errors.isEmpty() || tree.isEmpty()) {
      throw new FormatException(file + ": its rules cannot be run\n" + String.join("\n", errors));
    }
    compilation
        .diagnostics()
        .forEach(warning -> warnings.accept(warning.span() + ": " + warning.message()));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    tree.get().writeTo(bytes);
    Rules rules =
        new Rules(
            String.valueOf(file.getFileName()), Files.readAllBytes(file), bytes.toByteArray());
    rules.link(file);
    return rules;
  }

  private void link(Path file) throws IOException {
    Workspace workspace = RulePackage.open(file).ruleFile().workspace();
    program = Linker.program(ProgramTree.readFrom(new ByteArrayInputStream(tree), workspace));
  }

  synchronized Program program() throws IOException {
    if (program == null) {
      // Spark removes this folder when the application ends.
      Path folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "rules");
      link(Files.write(folder.resolve(packageName), assets));
    }
    return program;
  }

  /** The tasks of an executor share its cache of assets. */
  synchronized ContentLoader loader() {
    if (loader == null) {
      loader = ContentLoader.standard();
    }
    return loader;
  }
}
