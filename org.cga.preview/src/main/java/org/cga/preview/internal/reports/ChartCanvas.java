package org.cga.preview.internal.reports;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.style.CategoryStyler;
import org.knowm.xchart.style.Styler;

/** Shows {@link Bars}. XChart draws them with Java 2D, in the colours of the window. */
public final class ChartCanvas {
  private static final Color[] SERIES = {new Color(224, 142, 60), new Color(70, 130, 190)};
  private static final int LONGEST_LABEL = 18;
  private static final int PIXELS_PER_LETTER = 7;
  private static final int LEAST_SIDE = 60;
  private static final int LEAST_TICK_SPACING = 20;
  private static final int MOST_TICKS = 8;

  private final Canvas canvas;
  private Optional<Bars> bars = Optional.empty();

  ChartCanvas(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.addPaintListener(event -> bars.ifPresent(shown -> paint(event.gc, shown)));
  }

  public Canvas control() {
    return canvas;
  }

  public Optional<Bars> bars() {
    return bars;
  }

  void show(Optional<Bars> wanted) {
    if (!wanted.equals(bars)) {
      bars = wanted;
      canvas.redraw();
    }
  }

  private void paint(GC gc, Bars shown) {
    Point size = canvas.getSize();
    if (Math.min(size.x, size.y) < LEAST_SIDE) {
      return;
    }
    ImageDataProvider pixels = zoom -> draw(chartOf(shown, size), size, zoom / 100.0);
    Image image = new Image(canvas.getDisplay(), pixels);
    gc.drawImage(image, 0, 0);
    image.dispose();
  }

  private static ImageData draw(CategoryChart chart, Point size, double scale) {
    int width = (int) Math.round(size.x * scale);
    int height = (int) Math.round(size.y * scale);
    BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = picture.createGraphics();
    graphics.scale(scale, scale);
    chart.paint(graphics, size.x, size.y);
    graphics.dispose();
    ImageData data = new ImageData(width, height, 24, new PaletteData(0xff0000, 0xff00, 0xff));
    data.setPixels(0, 0, width * height, picture.getRGB(0, 0, width, height, null, 0, width), 0);
    return data;
  }

  private CategoryChart chartOf(Bars shown, Point size) {
    CategoryChart chart = new CategoryChart(size.x, size.y);
    chart.setTitle(shown.title());
    List<String> labels = shown.categories().keySet().stream().map(ChartCanvas::shortened).toList();
    for (int scenario = 0; scenario < shown.scenarios().size(); scenario++) {
      int index = scenario;
      List<Double> values =
          shown.categories().values().stream()
              .map(it -> it.byScenario().get(index))
              .map(value -> Double.isFinite(value) ? value : 0)
              .toList();
      // The names of series must differ, and a scenario may be named like the base.
      chart.addSeries(shown.scenarios().get(index) + " ".repeat(index), labels, values);
    }
    int widest = labels.stream().mapToInt(String::length).max().orElse(0);
    boolean isCrowded = (widest + 1) * PIXELS_PER_LETTER * labels.size() > size.x - LEAST_SIDE;
    style(chart.getStyler(), shown.scenarios().size() > 1, isCrowded);
    chart
        .getStyler()
        .setYAxisTickMarkSpacingHint(Math.max(LEAST_TICK_SPACING, size.y / MOST_TICKS));
    if (shown.categories().values().stream()
        .flatMap(it -> it.byScenario().stream())
        .noneMatch(it -> it < 0)) {
      chart.getStyler().setYAxisMin(0.0);
    }
    return chart;
  }

  /** Names tend to differ at their ends. */
  private static String shortened(String name) {
    return name.length() > LONGEST_LABEL
        ? "…" + name.substring(name.length() - LONGEST_LABEL)
        : name;
  }

  private void style(CategoryStyler style, boolean hasLegend, boolean isCrowded) {
    Color paper = colour(SWT.COLOR_LIST_BACKGROUND);
    Color ink = colour(SWT.COLOR_LIST_FOREGROUND);
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
    style
        .setSeriesColors(SERIES)
        .setChartBackgroundColor(paper)
        .setPlotBackgroundColor(paper)
        .setPlotBorderVisible(false)
        .setChartFontColor(ink)
        .setChartPadding(5)
        .setChartTitleFont(font.deriveFont(Font.BOLD))
        .setLegendVisible(hasLegend)
        .setLegendPosition(Styler.LegendPosition.OutsideE)
        .setLegendFont(font)
        .setLegendPadding(4)
        .setLegendBackgroundColor(paper)
        .setLegendBorderColor(paper);
    style
        .setAxisTickLabelsFont(font)
        .setAxisTickLabelsColor(ink)
        .setAxisTicksLineVisible(false)
        .setAxisTicksMarksVisible(false)
        .setAxisTitlesVisible(false)
        .setPlotGridVerticalLinesVisible(false)
        .setPlotGridLinesColor(new Color(128, 128, 128, 70))
        .setXAxisLabelRotation(isCrowded ? 40 : 0)
        .setyAxisTickLabelsFormattingFunction(Numbers::plain);
    style.setAvailableSpaceFill(0.7);
  }

  private Color colour(int id) {
    RGB system = canvas.getDisplay().getSystemColor(id).getRGB();
    return new Color(system.red, system.green, system.blue);
  }
}
