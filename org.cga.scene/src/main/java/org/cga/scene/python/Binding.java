package org.cga.scene.python;

import java.util.List;
import org.cga.lang.Compilation;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.resource.RunFiles;

/** What Python calls. Each request is a JSON object of keywords, with absolute paths. */
public final class Binding {
  /** One cache of assets serves the whole process. */
  private static final ContentLoader LOADER = ContentLoader.standard();

  private Binding() {}

  public static Job<Program> compile(String json) {
    return Job.start(
        json,
        (request, progress) -> {
          Compilation compilation =
              new Sources(request).compile(request.path("file").orElseThrow());
          List<Diagnostic> errors =
              compilation.diagnostics().stream().filter(Diagnostic::isError).toList();
          if (!errors.isEmpty()) {
            throw Refusal.ofCompiler(errors);
          }
          Program program = compilation.program().orElseThrow();
          return new Job.Result<>(Json.of(program, compilation.diagnostics()).toString(), program);
        });
  }

  public static Job<List<Model>> generate(Program program, String json) {
    return Job.start(
        json,
        (request, progress) ->
            RunFiles.during(() -> RuleRun.of(program, request, LOADER, progress)));
  }

  public static Job<Void> readScene(String json) {
    return Job.start(
        json, (request, progress) -> new Job.Result<>(Scenes.read(request).toString(), null));
  }

  public static Job<Void> saveScene(String json) {
    return Job.start(
        json, (request, progress) -> new Job.Result<>(Scenes.save(request).toString(), null));
  }

  public static Job<List<Model>> runScene(String json) {
    return Job.start(
        json, (request, progress) -> RunFiles.during(() -> Scenes.run(request, LOADER, progress)));
  }
}
