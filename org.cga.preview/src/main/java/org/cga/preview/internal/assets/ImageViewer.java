package org.cga.preview.internal.assets;

import java.io.IOException;
import java.util.Optional;
import org.cga.lang.ide.assets.AssetFacts;
import org.cga.lang.ui.editor.Reading;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.resource.Resource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Shows an image as large as fits, alone or as the tiles that it makes. */
public final class ImageViewer extends AssetViewer {
  /** No screen shows more of it. */
  private static final int LARGEST_SIDE = 2048;

  private static final int MARGIN = 8;

  private Canvas canvas;
  private Optional<Image> image = Optional.empty();
  private int tiles = 1;

  @Override
  Control createPicture(Composite parent, Composite buttons) {
    addSwitch(
        buttons,
        "Tiled",
        "Repeats the image, so that seams show",
        on -> {
          tiles = on ? 3 : 1;
          canvas.redraw();
        });
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.addListener(SWT.Paint, event -> image.ifPresent(shown -> paint(event.gc, shown)));
    canvas.addDisposeListener(event -> image.ifPresent(Image::dispose));
    return canvas;
  }

  @Override
  int factsWeight() {
    return 1;
  }

  @Override
  Reading read(Resource file) throws IOException {
    ContentLoader loader = ContentLoader.standard();
    ImageData pixels = Pixels.fitted(loader.image(file), LARGEST_SIDE);
    return new Reading(
        AssetFacts.of(file, loader),
        () -> show(Optional.of(new Image(canvas.getDisplay(), pixels))));
  }

  @Override
  void showFailure(String reason) {
    show(Optional.empty());
  }

  private void show(Optional<Image> fresh) {
    image.ifPresent(Image::dispose);
    image = fresh;
    canvas.redraw();
  }

  private void paint(GC gc, Image shown) {
    Rectangle area = canvas.getClientArea();
    Rectangle size = shown.getBounds();
    double scale =
        Math.min(
                (area.width - 2.0 * MARGIN) / size.width,
                (area.height - 2.0 * MARGIN) / size.height)
            / tiles;
    int width = Math.max(1, (int) (size.width * scale));
    int height = Math.max(1, (int) (size.height * scale));
    gc.setInterpolation(scale > 1 ? SWT.NONE : SWT.HIGH);
    for (int tile = 0; tile < tiles * tiles; tile++) {
      int left = (area.width - tiles * width) / 2 + tile % tiles * width;
      int top = (area.height - tiles * height) / 2 + tile / tiles * height;
      gc.drawImage(shown, 0, 0, size.width, size.height, left, top, width, height);
    }
  }
}
