package org.cga.render.handles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cga.render.view.View;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.info.HandleInfo;
import org.cga.runtime.value.BoolValue;
import org.cga.runtime.value.Value;

/** The handles of one model, with the shapes that they are attached to. Immutable. */
public final class Handles {
  public static final Handles NONE = new Handles(Map.of(), new Silhouette(List.of()));

  private static final int MOST_SHAPES = 2000;

  /** Of the shapes nearest to the eye, so many are tried. Each try looks through the scene. */
  private static final int MOST_TRIES = 8;

  private static final int LONGEST_CHAIN = 60;

  /** The pixels between the knobs of a chain. */
  private static final double LEAST_LINK = 28;

  /** The same for move and angular handles, which keep their size however small the shapes are. */
  private static final double LEAST_WIDE_LINK = 130;

  private final Map<Handle, List<Box>> shapes;
  private final Silhouette silhouette;

  private Handles(Map<Handle, List<Box>> shapes, Silhouette silhouette) {
    this.shapes = shapes;
    this.silhouette = silhouette;
  }

  /**
   * The handles of these attributes that fit their values.
   *
   * @param bySymbol the shapes of the model's tree
   * @param choices the values that an attribute's annotations list
   */
  public static Handles of(
      Model model,
      List<AttributeInfo> attributes,
      Map<String, List<ShapeNode>> bySymbol,
      Function<AttributeInfo, List<Value>> choices) {
    Map<Handle, List<Box>> shapes = new LinkedHashMap<>();
    for (AttributeInfo attribute : attributes) {
      Value value = model.attributes().get(attribute.name());
      for (HandleInfo info : value == null ? List.<HandleInfo>of() : HandleInfo.of(attribute)) {
        List<Value> listed =
            value instanceof BoolValue
                ? List.of(Value.of(false), Value.of(true))
                : choices.apply(attribute);
        Handle handle = new Handle(attribute, info, value, listed);
        if (handle.fits()) {
          shapes.put(
              handle,
              handle.targetsAmong(bySymbol.getOrDefault(info.target().symbol(), List.of())).stream()
                  .limit(MOST_SHAPES)
                  .map(shape -> Box.of(shape, model.origin()))
                  .toList());
        }
      }
    }
    return shapes.isEmpty() ? NONE : new Handles(shapes, Silhouette.of(model));
  }

  /**
   * The handles as they lie in a view, one figure for each link of a chain.
   *
   * @param withHidden whether to show those too whose shapes are covered or too small
   */
  public List<Figure> in(View view, boolean withHidden) {
    Picture picture = new Picture(view);
    Layout layout = new Layout(picture, silhouette);
    List<Figure> figures = new ArrayList<>();
    shapes.forEach(
        (handle, boxes) -> {
          HandleInfo info = handle.info();
          Optional<Mount> first =
              nearestFirst(boxes, picture)
                  .limit(MOST_TRIES)
                  .map(box -> layout.place(info, box))
                  .flatMap(Optional::stream)
                  .filter(mount -> withHidden || isPlain(info, mount, picture))
                  .findFirst();
          for (Mount mount : first.map(it -> chain(info, it, boxes, picture)).orElse(List.of())) {
            layout.take(mount);
            figures.add(figure(handle, mount, picture));
          }
        });
    return figures;
  }

  /** Those whose middle is in the picture come first. */
  private static Stream<Box> nearestFirst(List<Box> boxes, Picture picture) {
    record Ranked(Box box, boolean isOutside, double depth) {}
    return boxes.stream()
        .map(
            box -> {
              Vec3 middle = box.at(Box.MIDDLE);
              return new Ranked(box, !picture.shows(picture.pixel(middle)), picture.depth(middle));
            })
        .filter(it -> it.depth > 0)
        .sorted(Comparator.comparing(Ranked::isOutside).thenComparingDouble(Ranked::depth))
        .map(Ranked::box);
  }

  /** A line of no length has no size to judge by, and must stay for its value to grow again. */
  private static boolean isPlain(HandleInfo info, Mount mount, Picture picture) {
    double size =
        info.type() != HandleInfo.Type.LINEAR
            ? picture.sizeOf(mount.box())
            : mount.length() == 0
                ? Double.POSITIVE_INFINITY
                : picture.pixel(mount.from()).distanceTo(picture.pixel(mount.to()));
    return !(size < info.minDisplaySize()) && !(info.isOccluded() && picture.hides(mount.box()));
  }

  private static List<Mount> chain(HandleInfo info, Mount first, List<Box> boxes, Picture picture) {
    List<Mount> links = new ArrayList<>(List.of(first));
    boolean isWide = info.type() == HandleInfo.Type.MOVE || info.type() == HandleInfo.Type.ANGULAR;
    double gap = isWide ? LEAST_WIDE_LINK : LEAST_LINK;
    // Moved along their own row, the links would stand beside the wrong shapes.
    boolean isAcross =
        Math.abs(first.shift().dot(first.anchor().along())) <= 0.1 * first.shift().length();
    boolean isDense =
        info.type() == HandleInfo.Type.LINEAR
            && picture.pixel(first.from()).distanceTo(picture.pixel(first.to())) < gap;
    for (Box box : info.chains() && isAcross && !isDense ? boxes : List.<Box>of()) {
      first
          .continuedOn(box)
          .filter(
              next ->
                  links.size() < LONGEST_CHAIN
                      && isFree(picture.pixel(next.to()), links, gap, picture))
          .ifPresent(links::add);
    }
    return links;
  }

  private static boolean isFree(Vec2 knob, List<Mount> links, double gap, Picture picture) {
    return picture.shows(knob)
        && links.stream().allMatch(link -> picture.pixel(link.to()).distanceTo(knob) >= gap);
  }

  private static Figure figure(Handle handle, Mount mount, Picture picture) {
    Sketch sketch = new Sketch(handle, mount, picture);
    switch (handle.info().type()) {
      case LINEAR -> Sliders.linear(sketch);
      case MOVE -> Sliders.move(sketch);
      case ANGULAR -> Dial.draw(sketch);
      case TOGGLE -> Switches.toggle(sketch);
      case SELECTOR -> Switches.selector(sketch);
      case COLOR -> ColourWheel.draw(sketch);
    }
    return sketch.figure();
  }
}
