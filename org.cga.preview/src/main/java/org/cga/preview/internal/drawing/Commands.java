package org.cga.preview.internal.drawing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cga.city.drawing.Drawing;
import org.cga.city.drawing.ShapeEdits;
import org.cga.city.drawing.StreetEdits;
import org.cga.city.drawing.StreetStyle;
import org.cga.city.drawing.TypedLength;
import org.cga.lang.ui.dialogs.FileChooser;
import org.cga.lang.ui.projects.Locations;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.resource.IoProblems;
import org.eclipse.swt.widgets.Shell;

/**
 * What the keys, the fields and the menu do to the selection. Each throws an {@link
 * IllegalArgumentException} for the user if it is refused.
 */
final class Commands {
  private final Drafting drafting;
  private final EditedLayer layer;

  Commands(Drafting drafting) {
    this.drafting = drafting;
    layer = drafting.layer();
  }

  /** Those of the selected streets, or with nothing selected that of new streets. */
  List<StreetStyle> styles() {
    return selected().isEmpty()
        ? List.of(drafting.pen())
        : selected().streets().stream()
            .map(id -> layer.drawing().streets().get(id).style())
            .toList();
  }

  /** Of those styles, and of the streets at the selected edges. */
  List<Double> widths() {
    Stream<Double> edges =
        selected().only(Part.Edge.class).stream()
            .map(
                it -> layer.drawing().shapes().get(it.shape().id()).streetWidths().get(it.index()));
    return Stream.concat(styles().stream().map(StreetStyle::width), edges).toList();
  }

  /** A width, or with a direction, how far the selection moves. */
  void enter(String typed) {
    if (!typed.contains("<")) {
      setWidth(typed);
    } else if (selected().isEmpty()) {
      throw new IllegalArgumentException("select what is to move, or click where to draw from");
    } else {
      Vec2 shift = TypedLength.end(Vec2.ZERO, new Vec2(1, 0), typed);
      layer.edit("Move", drawing -> selected().moved(drawing, shift));
    }
  }

  void setWidth(String text) {
    double width = TypedLength.metres(text);
    if (selected().only(Part.Edge.class).isEmpty()) {
      restyle("Set Width", style -> style.withWidth(width));
    } else {
      layer.edit("Set Street Edge", drawing -> selected().withStreetEdges(drawing, width));
    }
  }

  /** No text stands for the district's width. */
  void setSidewalk(String text) {
    OptionalDouble width =
        text.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(TypedLength.metres(text));
    restyle("Set Sidewalk", style -> style.withSidewalk(width));
  }

  void setLevel(String text) {
    if (!text.strip().matches("[-+]?\\d{1,3}")) {
      throw new IllegalArgumentException("a level is a whole number, not '" + text + "'");
    }
    restyle("Set Level", style -> style.withLevel(Integer.parseInt(text.strip())));
  }

  void raise(int levels) {
    restyle("Set Level", style -> style.withLevel(style.level() + levels));
  }

  void setLength(String text) {
    String street = single(Part.Street.class, "street").id();
    layer.edit(
        "Set Length", drawing -> StreetEdits.withLength(drawing, street, TypedLength.metres(text)));
  }

  void straighten() {
    layer.edit("Straighten", selected()::straightened);
  }

  void delete() {
    Parts doomed = selected();
    layer.edit("Delete", doomed::deleted);
    drafting.select(Parts.NONE);
  }

  /** Gives the selected street a node, or the selected edge a corner, nearest to a place. */
  void split(Vec2 place) {
    Optional<Part.Edge> edge = selected().single(Part.Edge.class);
    if (edge.isPresent()) {
      Part.Edge it = edge.get();
      layer.edit(
          "Add Corner",
          drawing -> ShapeEdits.addCorner(drawing, it.shape().id(), it.index(), place));
      drafting.select(Parts.of(new Part.Corner(it.shape(), it.index() + 1)));
    } else {
      String street = single(Part.Street.class, "street or edge").id();
      layer.edit("Split Street", drawing -> StreetEdits.split(drawing, street, place));
      drafting.select(
          layer
              .drawing()
              .nodeAt(place, Drafting.TOUCH)
              .map(id -> Parts.of(new Part.Node(id)))
              .orElse(Parts.NONE));
    }
  }

  void makeFirstEdge() {
    Part.Edge edge = single(Part.Edge.class, "edge");
    layer.edit(
        "Set First Edge",
        drawing -> ShapeEdits.withFirstEdge(drawing, edge.shape().id(), edge.index()));
  }

  void putOnStreet(boolean isOn) {
    double width = isOn ? drafting.pen().width() : 0;
    layer.edit("Set Street Edge", drawing -> selected().withStreetEdges(drawing, width));
  }

  void grow(Shell shell) {
    List<String> streets = selected().streetsAround(layer.drawing());
    if (streets.isEmpty()) {
      throw new IllegalArgumentException("select the streets or nodes to grow from");
    }
    GrowDialog.ask(shell)
        .ifPresent(
            wish -> {
              Drawing grown =
                  layer
                      .draft()
                      .orElseThrow()
                      .grown(streets, wish.pattern(), wish.reach(), wish.seed());
              layer.edit("Grow Streets", any -> grown);
            });
  }

  void writeMap(Shell shell) {
    Path scene = layer.scene().orElseThrow().file();
    Path proposal = scene.resolveSibling("drawing.geojson");
    FileChooser.toSave(shell, proposal, List.of("geojson")).ifPresent(this::writeMap);
  }

  void writeMap(Path file) {
    try {
      layer.draft().orElseThrow().writeMap(file);
      Locations.refresh(file);
    } catch (IOException failure) {
      throw new IllegalArgumentException(IoProblems.describe(failure), failure);
    }
  }

  private void restyle(String label, UnaryOperator<StreetStyle> change) {
    List<String> streets = selected().streets();
    if (selected().isEmpty()) {
      drafting.setPen(change.apply(drafting.pen()));
    } else if (streets.isEmpty()) {
      throw new IllegalArgumentException("no street is selected");
    } else {
      layer.edit(label, drawing -> StreetEdits.restyle(drawing, streets, change));
    }
  }

  private <T extends Part> T single(Class<T> kind, String name) {
    return selected()
        .single(kind)
        .orElseThrow(() -> new IllegalArgumentException("select one " + name + " first"));
  }

  private Parts selected() {
    return drafting.selected();
  }
}
