package org.cga.preview.internal.graph;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cga.lang.ide.graph.Census;
import org.cga.preview.internal.assets.Studio;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.UiThread;
import org.cga.preview.internal.session.Workers;
import org.cga.render.scene.Scene;
import org.cga.render.view.Camera;
import org.cga.render.view.Display;
import org.cga.render.view.View;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.geometry.Vec3;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewSite;

/** Pictures of what the nodes in sight make, drawn in the background. For the UI thread. */
final class Portraits {
  private static final int SIDE = 112;

  /** While the author drags or types, the preview needs the processor more. */
  private static final int PAUSE_MILLISECONDS = 200;

  private record Portrait(Census census, List<ShapeNode> leaves, Optional<Image> image) {}

  private final Studio studio;
  private final ContentLoader loader;
  private final Control control;
  private final ExecutorService thread = Workers.single("CGA rule thumbnails");
  private final AtomicInteger wish = new AtomicInteger();
  private final Map<String, Portrait> made = new HashMap<>();
  private final Runnable afterPause = this::order;
  private Optional<Sheet> sheet = Optional.empty();
  private List<String> inSight = List.of();

  /** The control is redrawn for each that arrives. */
  Portraits(IViewSite site, Control control) {
    studio = site.getService(Studio.class);
    loader = site.getService(ContentLoader.class);
    this.control = control;
    control.addDisposeListener(
        event -> {
          forget();
          thread.shutdown();
        });
  }

  Optional<Image> of(String node) {
    return Optional.ofNullable(made.get(node)).flatMap(Portrait::image);
  }

  void forget() {
    wish.incrementAndGet();
    sheet = Optional.empty();
    keepOnly(id -> false);
  }

  /** An old picture stays until the new one is there. */
  void look(Sheet shown, List<String> nodes) {
    if (!nodes.equals(inSight) || !sheet.equals(Optional.of(shown))) {
      wish.incrementAndGet();
      sheet = Optional.of(shown);
      inSight = nodes;
      keepOnly(id -> shown.graph().node(id).isPresent());
      control.getDisplay().timerExec(PAUSE_MILLISECONDS, afterPause);
    }
  }

  private void keepOnly(Predicate<String> wanted) {
    made.keySet().stream()
        .filter(wanted.negate())
        .toList()
        .forEach(id -> made.remove(id).image.ifPresent(Image::dispose));
  }

  private void order() {
    int number = wish.get();
    for (Sheet shown : sheet.filter(it -> it.counted().isPresent()).stream().toList()) {
      for (String node : inSight) {
        Optional<Portrait> old = Optional.ofNullable(made.get(node));
        if (old.filter(it -> it.census.equals(shown.census())).isEmpty()) {
          thread.execute(
              () -> {
                if (wish.get() == number) {
                  make(shown, node, old.map(Portrait::leaves).orElse(List.of()));
                }
              });
        }
      }
    }
  }

  private void make(Sheet shown, String node, List<ShapeNode> before) {
    Optional<Census.Specimen> specimen = shown.census().specimenOf(node);
    List<ShapeNode> leaves = specimen.map(Census.Specimen::leaves).orElse(List.of());
    boolean isSame =
        leaves.size() == before.size()
            && IntStream.range(0, leaves.size())
                .allMatch(index -> leaves.get(index).looksLike(before.get(index)));
    Optional<ImageData> pixels =
        specimen.filter(any -> !isSame).flatMap(it -> draw(shown.counted().orElseThrow(), it));
    UiThread.later(
        () -> {
          if (sheet.filter(shown::isOfSameFile).isPresent()) {
            Optional<Image> old = of(node);
            Optional<Image> image =
                isSame ? old : pixels.map(it -> new Image(control.getDisplay(), it));
            old.filter(any -> !isSame).ifPresent(Image::dispose);
            made.put(
                node, new Portrait(shown.census(), image.isEmpty() ? List.of() : leaves, image));
            control.redraw();
          }
        });
  }

  private Optional<ImageData> draw(DerivedModel derived, Census.Specimen specimen) {
    Model model = derived.modelOf(specimen.shape()).orElseThrow();
    Scene scene =
        Scene.builder(loader).withoutShapes().add(model, specimen.leaves(), Vec3.ZERO).build();
    Display display =
        Studio.display()
            .with(Display.Feature.GRID, false)
            .with(Display.Feature.GROUND, false)
            .with(Display.Feature.SHADOWS, false);
    try {
      return Optional.of(
          studio.draw(facing(specimen.shape(), View.of(scene, SIDE, SIDE).with(display))));
    } catch (IOException undrawable) {
      // The preview tells of a lack of OpenGL.
      return Optional.empty();
    }
  }

  /** A piece of a facade is seen from its front, with the sun on it. */
  private static View facing(ShapeNode shape, View view) {
    Vec3 front = shape.scope().rotation().z();
    if (Math.abs(front.y()) > 0.7 || shape.scopeSize().y() == 0) {
      return view;
    }
    double azimuth = Math.toDegrees(Math.atan2(front.x(), front.z()));
    Camera camera = view.camera();
    return view.with(camera.orbited(azimuth + 24 - camera.azimuth(), 12 - camera.elevation()))
        .with(view.display().withSun(azimuth - 30, 40))
        .framed();
  }
}
