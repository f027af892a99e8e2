package org.cga.cli.internal.render;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.FlagValues;
import org.cga.render.scene.Highlight;
import org.cga.render.scene.Scene;
import org.cga.render.view.Display;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.text.Suggestions;
import picocli.CommandLine.Option;

/** The flags that say what is drawn, and how. */
final class DisplayOptions {
  @Option(
      names = "--show",
      paramLabel = "FEATURE",
      split = ",",
      description =
          "Switch on: wireframe, rule-colors, back-faces, first-edges, normals, pivots, dark.")
  private List<String> shown = new ArrayList<>();

  @Option(
      names = "--hide",
      paramLabel = "FEATURE",
      split = ",",
      description =
          "Switch off: textures, reflections, shadows, occlusion, edges, ground, grid, scopes.")
  private List<String> hidden = new ArrayList<>();

  @Option(
      names = "--highlight",
      paramLabel = "RULE",
      description = "Pick out the shapes of a rule or terminal, with their scopes. Repeatable.")
  private Set<String> symbols = new LinkedHashSet<>();

  @Option(
      names = "--rest",
      paramLabel = "HOW",
      description = "What is not highlighted is ghosted (the default), shown or hidden.")
  private String rest = "ghosted";

  @Option(
      names = "--sun",
      paramLabel = "AZIMUTH,ELEVATION",
      description = "Where the sun stands, in degrees as for the camera (default: -38,44).")
  private Optional<String> sun = Optional.empty();

  @Option(
      names = "--quality",
      paramLabel = "LEVEL",
      description = "draft, fine or best (the default).")
  private String quality = "best";

  /** The symbols of all shapes so far, for suggestions. */
  private final Set<String> seen = new TreeSet<>();

  /** Fails for flags that make no sense, before any time is spent. */
  void check() {
    display();
    rest();
  }

  Display display() {
    Display display =
        Display.DEFAULT.with(FlagValues.word("--quality", Display.Quality.class, quality));
    for (String feature : shown) {
      display = display.with(FlagValues.word("--show", Display.Feature.class, feature), true);
    }
    for (String feature : hidden) {
      display = display.with(FlagValues.word("--hide", Display.Feature.class, feature), false);
    }
    if (sun.isEmpty()) {
      return display;
    }
    double[] angles = FlagValues.numbers("--sun", "AZIMUTH,ELEVATION", sun.get());
    if (angles[1] <= 0 || angles[1] > 90) {
      throw CommandFailure.wrongUsage("--sun: the elevation must be above 0 and at most 90");
    }
    return display.withSun(angles[0], angles[1]);
  }

  private Highlight.Rest rest() {
    return FlagValues.word("--rest", Highlight.Rest.class, rest);
  }

  boolean placesSun() {
    return sun.isPresent();
  }

  boolean needsTree() {
    return !symbols.isEmpty();
  }

  boolean needsShapes() {
    return needsTree() || display().has(Display.Feature.NORMALS);
  }

  /** The shapes with a highlighted symbol. A rule's anonymous leaves come with its own shape. */
  List<ShapeNode> highlightedIn(Model model) {
    List<ShapeNode> found = new ArrayList<>();
    Deque<ShapeNode> waiting =
        new ArrayDeque<>(model.tree().filter(root -> needsTree()).stream().toList());
    while (!waiting.isEmpty()) {
      ShapeNode shape = waiting.poll();
      seen.add(shape.symbol());
      boolean isAnonymous =
          shape.isLeaf()
              && shape.parent().filter(it -> it.symbol().equals(shape.symbol())).isPresent();
      if (symbols.contains(shape.symbol()) && !isAnonymous) {
        found.add(shape);
      }
      waiting.addAll(shape.children());
    }
    return found;
  }

  Highlight highlight(Scene scene, List<ShapeNode> shapes, Console console) {
    for (String symbol : symbols) {
      if (!seen.contains(symbol)) {
        console.warn(
            "--highlight: no shape is named '"
                + symbol
                + "'"
                + Suggestions.didYouMean(symbol, seen));
      }
    }
    return scene.highlight(shapes).with(rest());
  }
}
