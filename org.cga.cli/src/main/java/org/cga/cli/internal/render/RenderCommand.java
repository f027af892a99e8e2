package org.cga.cli.internal.render;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.ConsoleProvider;
import org.cga.cli.internal.WholeFile;
import org.cga.cli.internal.generate.CacheOptions;
import org.cga.cli.internal.generate.DerivationOptions;
import org.cga.cli.internal.generate.OutputOptions;
import org.cga.cli.internal.generate.Run;
import org.cga.render.NoOpenGlException;
import org.cga.render.OffscreenContext;
import org.cga.render.Renderer;
import org.cga.render.scene.Highlight;
import org.cga.render.scene.Scene;
import org.cga.render.view.Display;
import org.cga.render.view.View;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.decode.Image;
import org.cga.runtime.encode.Export;
import org.cga.scene.document.SceneDocument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** Derives rules and draws the model. */
@Command(
    name = "render",
    description =
        "Derives rules on initial shapes and draws the model into .png files as the preview does. It needs no display.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  cga render rules/house.cga -o house.png",
      "  cga render rules/house.cga --view front -o front.png --view top -o plan.png",
      "  cga render rules/house.cga --highlight Window --show normals -o windows.png",
      "  cga render rules/house.cga --shapes town.geojson --zoom 3 -o town.png",
      "  cga render town.scene.json --analyse sun-hours --date 2025-03-20 -o sun.png"
    })
public final class RenderCommand implements Callable<Integer> {
  @ParentCommand private ConsoleProvider cga;

  @Mixin private OutputOptions outputs;
  @Mixin private CameraOptions camera;
  @Mixin private DisplayOptions display;
  @Mixin private PictureAnalysis analysis;
  @Mixin private DerivationOptions options;
  @Mixin private CacheOptions cache;

  @Override
  public Integer call() throws IOException {
    List<Path> pictures = outputs.files().stream().filter(RenderCommand::isPicture).toList();
    List<Export> exports = outputs.exportsExcept(pictures);
    camera.lookUp(options.scene().map(SceneDocument::cameras).orElse(Map.of()));
    camera.check(pictures.size());
    display.check();
    analysis.check(display.placesSun());
    Run run = new Run(options, cga.console(), cache.loader(), display.needsTree());
    if (analysis.needsPlan()) {
      run.keepingPlan();
    }
    if (pictures.isEmpty()) {
      cga.console().warn("nothing is drawn; name a picture with -o FILE.png");
      return run.derive(exports, model -> {});
    }
    try (OffscreenContext context = OffscreenContext.open();
        Renderer renderer = context.newRenderer()) {
      return draw(run, exports, pictures, renderer);
    } catch (NoOpenGlException missing) {
      throw CommandFailure.badInput(missing.getMessage());
    }
  }

  private int draw(Run run, List<Export> exports, List<Path> pictures, Renderer renderer)
      throws IOException {
    camera.checkSize(renderer.largestSide());
    List<WholeFile> files = new ArrayList<>();
    for (Path picture : pictures) {
      files.add(WholeFile.reserve(picture));
    }
    Scene.Builder builder = Scene.builder(run.loader());
    if (!display.needsShapes()) {
      builder.withoutShapes();
    }
    List<ShapeNode> highlighted = new ArrayList<>();
    int status =
        run.derive(
            exports,
            model -> {
              builder.add(model);
              highlighted.addAll(display.highlightedIn(model));
            },
            Optional.of(builder::addScenery));
    Scene scene = builder.build();
    scene.warnings().forEach(cga.console()::warn);
    if (scene.bounds().isEmpty() && status != 0) {
      return status;
    }
    if (scene.bounds().isEmpty()) {
      cga.console().warn("the model is empty, so the picture shows only the ground");
    }
    Highlight highlight = display.highlight(scene, highlighted, cga.console());
    Scene shown = analysis.coloured(scene, run::plan, cga.console());
    Display lit = analysis.lit(display.display(), run::plan, cga.console());
    for (int index = 0; index < pictures.size(); index++) {
      byte[] png = picture(renderer, camera.view(index, shown, highlight).with(lit)).toPng();
      files.get(index).write(out -> out.write(png));
    }
    return status;
  }

  private static Image picture(Renderer renderer, View view) {
    try {
      return renderer.render(view);
    } catch (IllegalStateException driverFailure) {
      throw CommandFailure.badInput(driverFailure.getMessage());
    }
  }

  private static boolean isPicture(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".png");
  }
}
