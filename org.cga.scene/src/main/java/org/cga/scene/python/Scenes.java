package org.cga.scene.python;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cga.runtime.Model;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.RunFiles;
import org.cga.scene.Pipeline;
import org.cga.scene.SceneProblem;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.SceneFile;

/**
 * Reads, writes and derives scenes. Python holds one as its JSON, so it can change any member, and
 * loses none that it does not know. A request has that under {@code scene}, and under {@code file}
 * the file from which its paths start.
 */
final class Scenes {
  private Scenes() {}

  static JsonObject read(Request request) throws IOException {
    Path file = request.path("file").orElseThrow();
    return SceneFile.toJson(SceneFile.read(file), file);
  }

  /** Gives the scene as the new file has it. */
  static JsonObject save(Request request) throws IOException {
    Path target = request.path("target").orElseThrow();
    if (!SceneFile.isScene(target)) {
      throw new FormatException(target + ": the name of a scene ends in " + SceneFile.SUFFIX);
    }
    SceneDocument scene = documentOf(request);
    SceneFile.write(scene, target);
    return SceneFile.toJson(scene, target);
  }

  static Job.Result<List<Model>> run(Request request, ContentLoader loader, Job.Progress progress)
      throws IOException {
    RunSettings settings = new RunSettings(request);
    RunFiles.reads(request.path("file").orElseThrow());
    Pipeline pipeline =
        Pipeline.of(
            documentOf(request),
            request.text("scenario"),
            new Sources(request),
            settings.generator(loader),
            problem -> tell(problem, settings, progress));
    return Harvest.of(pipeline.start(settings.exports(), progress::warn), settings, progress);
  }

  private static void tell(SceneProblem problem, RunSettings settings, Job.Progress progress) {
    if (!problem.isError() || settings.allowsFailures()) {
      progress.warn(problem.text());
    } else if (problem.causes().isEmpty()) {
      throw new IllegalArgumentException(problem.text());
    } else {
      throw Refusal.ofCompiler(problem.causes());
    }
  }

  private static SceneDocument documentOf(Request request) {
    return parse(request.text("scene").orElseThrow(), request.path("file").orElseThrow());
  }

  /** The text was made by Python, so its lines would tell the author nothing. */
  static SceneDocument parse(String text, Path file) {
    try {
      return SceneFile.parse(text, file);
    } catch (SceneFile.Damaged damaged) {
      throw new IllegalArgumentException("the scene is not valid: " + damaged.problem(), damaged);
    }
  }
}
