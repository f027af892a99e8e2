package org.cga.cli.internal.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.FlagValues;
import org.cga.render.scene.Highlight;
import org.cga.render.scene.Scene;
import org.cga.render.view.Camera;
import org.cga.render.view.StandardView;
import org.cga.render.view.View;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.text.Suggestions;
import org.cga.scene.document.Viewpoint;
import picocli.CommandLine.Option;

/** The flags that say from where, and how large, each picture is taken. */
final class CameraOptions {
  private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,5})[xX]([1-9]\\d{0,5})");

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "The picture's size in pixels (default: 1280x800).")
  private String size = "1280x800";

  @Option(
      names = "--view",
      paramLabel = "NAME",
      description =
          "corner (the default), or without perspective: front, right, back, left, top, bottom. Give one for all pictures, or one for each.")
  private List<String> views = new ArrayList<>();

  @Option(
      names = "--azimuth",
      paramLabel = "DEGREES",
      description = "The side to look from: 0 is the front (south), 90 the right (east).")
  private Optional<Double> azimuth = Optional.empty();

  @Option(
      names = "--elevation",
      paramLabel = "DEGREES",
      description = "The camera's angle above the horizon, from -90 to 90.")
  private Optional<Double> elevation = Optional.empty();

  @Option(names = "--parallel", description = "Draw without perspective.")
  private boolean parallel;

  @Option(
      names = "--zoom",
      paramLabel = "FACTOR",
      description = "How much closer to go than shows the whole model.")
  private double zoom = 1;

  @Option(
      names = "--target",
      paramLabel = "X,Y,Z",
      description = "The point to look at, in world coordinates (default: the model's middle).")
  private Optional<String> target = Optional.empty();

  @Option(
      names = "--focus",
      description = "Fill the picture with the highlighted shapes, not the whole model.")
  private boolean focus;

  @Option(
      names = "--camera",
      paramLabel = "NAME",
      description = "A camera that the scene has stored; the flags above change it.")
  private Optional<String> storedName = Optional.empty();

  private Optional<Camera> stored = Optional.empty();

  /** Finds the stored camera, if one is named. */
  void lookUp(Map<String, Viewpoint> cameras) {
    if (storedName.isEmpty()) {
      return;
    }
    Viewpoint found = cameras.get(storedName.get());
    if (found == null) {
      throw CommandFailure.wrongUsage(
          "--camera: there is no stored camera '%s'%s"
              .formatted(
                  storedName.get(), Suggestions.didYouMean(storedName.get(), cameras.keySet())));
    }
    stored =
        Optional.of(
            new Camera(
                found.target(),
                found.azimuth(),
                found.elevation(),
                found.distance(),
                found.parallel()));
  }

  /** Fails for flags that make no sense, before any time is spent. */
  void check(int pictures) {
    if (views.size() > 1 && views.size() != pictures) {
      throw CommandFailure.wrongUsage(
          "--view is given "
              + views.size()
              + " times for "
              + Console.count(pictures, "picture", "pictures"));
    }
    if (!(zoom > 0 && Double.isFinite(zoom))) {
      throw CommandFailure.wrongUsage("--zoom takes a number above 0");
    }
    if (!Double.isFinite(azimuth.orElse(0.0)) || !(Math.abs(elevation.orElse(0.0)) <= 90)) {
      throw CommandFailure.wrongUsage(
          "--azimuth takes any angle, and --elevation one from -90 to 90");
    }
    for (int picture = 0; picture < pictures; picture++) {
      view(picture, Scene.EMPTY, Highlight.NONE);
    }
  }

  void checkSize(int largestSide) {
    if (Math.max(side(1), side(2)) > largestSide) {
      throw CommandFailure.wrongUsage(
          "--size: the graphics driver draws at most " + largestSide + " pixels along a side");
    }
  }

  /** The view for the picture with this index, in the default display. */
  View view(int picture, Scene scene, Highlight highlight) {
    String name = views.isEmpty() ? "corner" : views.get(picture % views.size());
    StandardView direction = FlagValues.word("--view", StandardView.class, name);
    View corner = View.of(scene, side(1), side(2));
    Camera start = stored.orElse(corner.camera());
    Camera standard = direction == StandardView.CORNER ? start : start.from(direction);
    Camera turned =
        new Camera(
            standard.target(),
            azimuth.orElse(standard.azimuth()),
            elevation.orElse(standard.elevation()),
            standard.distance(),
            parallel || standard.parallel());
    View whole = corner.with(turned);
    boolean framesHighlight = focus || highlight.rest() == Highlight.Rest.HIDDEN;
    Camera framing =
        stored.isPresent() && !focus
            ? turned
            : (framesHighlight ? whole.with(highlight) : whole).framed().camera();
    Vec3 middle =
        target
            .map(text -> FlagValues.numbers("--target", "X,Y,Z", text))
            .map(it -> new Vec3(it[0], it[1], it[2]))
            .orElse(framing.target());
    return whole.with(highlight).with(framing.withTarget(middle).zoomed(zoom));
  }

  private int side(int group) {
    Matcher sides = SIZE.matcher(size);
    if (!sides.matches()) {
      throw CommandFailure.wrongUsage(
          "--size takes a width and a height such as 1920x1080, not '" + size + "'");
    }
    return Integer.parseInt(sides.group(group));
  }
}
