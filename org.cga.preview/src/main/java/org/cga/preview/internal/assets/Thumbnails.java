package org.cga.preview.internal.assets;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cga.lang.ide.assets.AssetList;
import org.cga.lang.ide.assets.Subject;
import org.cga.lang.paths.AssetKind;
import org.cga.preview.internal.session.UiThread;
import org.cga.preview.internal.session.Workers;
import org.cga.runtime.resource.IoProblems;
import org.cga.runtime.resource.Resource;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Control;

/**
 * The thumbnails of the assets that are in sight. Only those are made, in the background, and
 * models on a thread of their own, so that a slow one holds up no image. For the UI thread.
 */
final class Thumbnails {
  /** A picture, or why there is none. */
  record Thumbnail(Optional<Image> image, String failure) {}

  private final Studio studio;
  private final Control control;
  private final int side;
  private final Lane images = new Lane("CGA image thumbnails");
  private final Lane models = new Lane("CGA model thumbnails");
  private final Map<String, Thumbnail> made = new HashMap<>();
  private final Set<String> fresh = new HashSet<>();
  private Set<String> inSight = Set.of();

  /** The control is redrawn for each that arrives. */
  Thumbnails(Studio studio, Control control, int side) {
    this.studio = studio;
    this.control = control;
    this.side = side;
    control.addDisposeListener(
        event -> {
          look(List.of());
          images.thread.shutdown();
          models.thread.shutdown();
        });
  }

  Optional<Thumbnail> of(AssetList.Entry asset) {
    return Optional.ofNullable(made.get(asset.path()));
  }

  /** Takes these for all that is in sight, and lets go of the others. */
  void look(List<AssetList.Entry> assets) {
    Set<String> paths = assets.stream().map(AssetList.Entry::path).collect(Collectors.toSet());
    if (paths.equals(inSight)) {
      return;
    }
    inSight = paths;
    fresh.retainAll(paths);
    List.copyOf(Sets.difference(made.keySet(), paths))
        .forEach(gone -> made.remove(gone).image.ifPresent(Image::dispose));
    List<AssetList.Entry> lacking =
        assets.stream()
            .filter(asset -> asset.kind() != AssetKind.TEXT && !fresh.contains(asset.path()))
            .toList();
    images.want(lacking.stream().filter(asset -> asset.kind() == AssetKind.IMAGE).toList());
    models.want(lacking.stream().filter(asset -> asset.kind() != AssetKind.IMAGE).toList());
  }

  /** The files may have changed. The old pictures stay until the new ones are there. */
  void renew() {
    fresh.clear();
    inSight = Set.of();
  }

  private void make(AssetList.Entry asset) {
    try {
      Resource file = asset.file().orElseThrow(() -> new NoSuchFileException(asset.path()));
      ImageData pixels = studio.picture(new Subject.File(file), side);
      UiThread.later(
          () ->
              arrive(
                  asset,
                  () -> new Thumbnail(Optional.of(new Image(control.getDisplay(), pixels)), "")));
    } catch (IOException unreadable) {
      UiThread.later(
          () ->
              arrive(
                  asset, () -> new Thumbnail(Optional.empty(), IoProblems.describe(unreadable))));
    }
  }

  private void arrive(AssetList.Entry asset, Supplier<Thumbnail> thumbnail) {
    if (inSight.contains(asset.path())) {
      fresh.add(asset.path());
      Optional.ofNullable(made.put(asset.path(), thumbnail.get()))
          .flatMap(Thumbnail::image)
          .ifPresent(Image::dispose);
      control.redraw();
    }
  }

  private final class Lane {
    private final ExecutorService thread;
    private final AtomicInteger wish = new AtomicInteger();

    Lane(String name) {
      thread = Workers.single(name);
    }

    /** What was wanted before and has not been begun is dropped. */
    void want(List<AssetList.Entry> assets) {
      int number = wish.incrementAndGet();
      for (AssetList.Entry asset : assets) {
        thread.execute(
            () -> {
              if (wish.get() == number) {
                make(asset);
              }
            });
      }
    }
  }
}
