package org.cga.preview.internal.assets;

import com.google.common.base.Suppliers;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.cga.lang.ide.assets.Specimens;
import org.cga.lang.ide.assets.Subject;
import org.cga.lang.paths.AssetKind;
import org.cga.lang.ui.editor.Illustrator;
import org.cga.preview.internal.view.Painter;
import org.cga.render.scene.Highlight;
import org.cga.render.scene.Scene;
import org.cga.render.view.Display;
import org.cga.render.view.View;
import org.cga.runtime.Model;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.decode.Cache;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Decoded;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.material.Material;
import org.cga.runtime.resource.Resource;
import org.cga.scene.document.Source;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.ImageData;

/** Makes small pictures of assets and examples, and keeps the latest. Thread-safe, and slow. */
public final class Studio implements Illustrator {
  private static final int HOVER_SIDE = 192;
  private static final long KEPT_BYTES = 48 << 20;

  /** Thousands of textures pass through here once, and would crowd out those of the live model. */
  private static final Cache FORGETFUL =
      new Cache() {
        @Override
        public <T> Decoded<T> get(Resource file, String purpose, Class<T> type, Source<T> source)
            throws IOException {
          return source.load();
        }
      };

  private record Key(Object subject, String revision, int side, boolean isDark) {}

  private final AtomicInteger changes = new AtomicInteger();
  private final ContentLoader loader = ContentLoader.standard();
  private final Specimens specimens = new Specimens(loader);
  private final Supplier<Painter> painter =
      Suppliers.memoize(() -> new Painter(picture -> {}, failure -> {}));
  private final Map<Key, ImageData> kept =
      CacheBuilder.newBuilder()
          .maximumWeight(KEPT_BYTES)
          .<Key, ImageData>weigher((key, pixels) -> pixels.data.length)
          .build()
          .asMap();

  /** A model's picture may depend on any other asset. */
  Studio() {
    AssetChanges.listen(changes::incrementAndGet);
  }

  @Override
  public Illustration of(Subject subject) {
    String caption = specimens.caption(subject);
    try {
      boolean hasPicture =
          !(subject instanceof Subject.Example example)
              || example.builtin().kind() == Builtin.Kind.OPERATION;
      return new Illustration(
          hasPicture ? Optional.of(picture(subject, HOVER_SIDE)) : Optional.empty(), caption);
    } catch (IOException undrawable) {
      // The caption tells of a damaged file, and the preview of a lack of OpenGL.
      return new Illustration(Optional.empty(), caption);
    }
  }

  /** A picture that fits a square. */
  ImageData picture(Subject subject, int side) throws IOException {
    boolean isDark = isDark();
    Key key =
        subject instanceof Subject.File asset
            ? new Key(asset.file().uri(), revisionOf(asset.file()), side, isDark)
            : new Key(subject, "", side, isDark);
    ImageData picture = kept.get(key);
    if (picture == null) {
      picture =
          subject instanceof Subject.File asset
              ? ofFile(asset.file(), side)
              : ofExample(((Subject.Example) subject).builtin(), side);
      kept.put(key, picture);
    }
    return picture;
  }

  private String revisionOf(Resource file) {
    return file.revision() + (isImage(file) ? "" : " " + changes.get());
  }

  private static boolean isImage(Resource file) {
    return AssetKind.fits(file.name(), Parameter.Content.IMAGE);
  }

  private ImageData ofFile(Resource file, int side) throws IOException {
    if (isImage(file)) {
      return Pixels.fitted(ContentLoader.of(loader.extensions(), FORGETFUL).image(file), side);
    }
    Model model =
        AssetKind.of(file.name()).equals(Optional.of(AssetKind.PACKAGE))
            ? specimens
                .ofRules(file)
                .model()
                .orElseThrow(() -> new FormatException(file, "the rules have errors"))
            : specimens.of(file, Specimens.Pose.PLAIN);
    View view = View.of(Scene.builder(loader).withoutShapes().add(model).build(), side, side);
    return draw(view.with(display().with(Display.Feature.GRID, false)));
  }

  /** Several plain leaves are told apart by colour. A lone one shows its scope. */
  private ImageData ofExample(Builtin operation, int side) throws IOException {
    Model model = specimens.ofExample(operation);
    Scene scene = Scene.builder(loader).add(model).add(specimens.lotOutline()).build();
    boolean isPlain =
        model.leaves().stream().allMatch(leaf -> leaf.material().equals(Material.DEFAULT));
    boolean isLone = model.leaves().size() == 1;
    View view = View.of(scene, side, side * 3 / 4);
    return draw(
        view.with(
                display()
                    .with(Display.Feature.GRID, false)
                    .with(Display.Feature.RULE_COLORS, isPlain && !isLone))
            .with(
                isLone && isPlain
                    ? scene.highlight(model.leaves()).with(Highlight.Rest.SHOWN)
                    : Highlight.NONE));
  }

  /** The default one, in the colours of the theme. */
  public static Display display() {
    return Display.DEFAULT.with(Display.Feature.DARK, isDark());
  }

  /** Widgets would tell too, but only on the UI thread. */
  private static boolean isDark() {
    return Platform.getPreferencesService()
        .getString("org.eclipse.e4.ui.css.swt.theme", "themeid", "", null)
        .contains("dark");
  }

  public ImageData draw(View view) throws IOException {
    try {
      return painter.get().drawAndWait(view, 100);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The picture was given up.");
    }
  }
}
