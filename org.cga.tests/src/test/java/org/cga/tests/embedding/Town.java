package org.cga.tests.embedding;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cga.formats.packages.PackagePlan;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Program;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.encode.Export;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.value.Value;
import org.cga.scene.compiled.CgbCompiler;

/** Derives a rule file on the shapes of a file, and writes a model, a table or a package. */
final class Town {
  private Town() {}

  static void build(Path rules, Path lots, Path folder, Consumer<String> log) throws IOException {
    Compilation compilation = new CgaCompiler().compile(FolderWorkspace.open(rules));
    compilation.diagnostics().forEach(problem -> log.accept(problem.toString()));
    Program program = compilation.program().orElseThrow();

    Generator generator = Generator.builder().build();
    List<InitialShape> shapes = new ArrayList<>();
    try (ShapeSource source =
        generator.loader().shapes(FolderWorkspace.open(lots), Map.of(), log)) {
      for (InitialShape lot : source) {
        shapes.add(lot.toBuilder().attribute("height", Value.of(12)).build());
      }
    }
    List<Export> exports =
        List.of(
            Export.to(folder.resolve("town.glb")).withOptions(Map.of("origin", "local")),
            Export.to(folder.resolve("town.csv")));
    generator.generate(program, shapes, exports, model -> log.accept(model.toString()));
  }

  static void publish(Program program, Path file, Consumer<String> log) throws IOException {
    PackagePlan files = PackagePlan.of(program, List.of(), ContentLoader.standard());
    PackagePlan plan = CgbCompiler.addTo(files, program, /* keepsSource= */ false);
    plan.problems().forEach(problem -> log.accept(problem.toString()));
    plan.write(file);
  }
}
