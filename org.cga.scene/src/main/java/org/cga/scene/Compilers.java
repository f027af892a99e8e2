package org.cga.scene;

import java.net.URI;
import java.util.Map;
import java.util.function.Supplier;
import org.cga.city.CityGenFile;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.lang.CompiledFiles;
import org.cga.runtime.program.CompiledRulesReader;
import org.cga.runtime.resource.Resource;

/** Compiles whatever can be run: a rule file, a compiled one, or a CityGen construction file. */
public final class Compilers {
  private Compilers() {}

  /** The compiler of rule files is slow to set up, so it is asked for only if it is needed. */
  public static Compilation compile(Supplier<CgaCompiler> compiler, Resource file) {
    return compile(compiler, file, Map.of());
  }

  /** The same with the text that editors have of some rule files. */
  public static Compilation compile(
      Supplier<CgaCompiler> compiler, Resource file, Map<URI, String> unsavedText) {
    return read(file, () -> compiler.get().compile(file, unsavedText));
  }

  /** There may be a program beside errors: see {@link CgaCompiler#compileAroundMissingImports}. */
  public static Compilation compileForPreview(Supplier<CgaCompiler> compiler, Resource file) {
    return read(file, () -> compiler.get().compileAroundMissingImports(file));
  }

  private static Compilation read(Resource file, Supplier<Compilation> source) {
    if (CityGenFile.isCityGen(file.name())) {
      CityGenFile city = CityGenFile.read(file);
      return new Compilation(city.diagnostics(), city.program());
    }
    return CompiledRulesReader.isCompiled(file) ? CompiledFiles.read(file) : source.get();
  }
}
