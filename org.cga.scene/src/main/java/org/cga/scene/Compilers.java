package org.cga.scene;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cga.city.CityGenFile;
import org.cga.formats.cgb.read.CgbReader;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.resource.IoProblems;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;

/** Compiles whatever can be run: a rule file, a compiled one, or a CityGen construction file. */
public final class Compilers {
  private Compilers() {}

  /** The compiler of rule files is slow to set up, so it is asked for only if it is needed. */
  public static Compilation compile(Supplier<CgaCompiler> compiler, Resource file) {
    if (CityGenFile.isCityGen(file.name())) {
      CityGenFile city = CityGenFile.read(file);
      return new Compilation(city.diagnostics(), city.program());
    }
    return CgbReader.isCompiled(file.name()) ? read(file) : compiler.get().compile(file);
  }

  private static Compilation read(Resource compiled) {
    try {
      return new Compilation(List.of(), Optional.of(CgbReader.program(compiled)));
    } catch (IOException refused) {
      String cause = IoProblems.describe(refused).replace(compiled.displayName() + ": ", "");
      Diagnostic error =
          Diagnostic.error(
              SourceSpan.startOf(compiled),
              "unreadable-file",
              "The file cannot be read: " + cause + ".");
      return new Compilation(List.of(error), Optional.empty());
    }
  }
}
