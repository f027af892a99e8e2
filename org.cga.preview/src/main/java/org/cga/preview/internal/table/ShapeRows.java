package org.cga.preview.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.text.NumberText;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;
import org.cga.scene.live.DerivedShape;

/** Initial shapes as rows, under a column for each of their properties. */
record ShapeRows(List<DerivedShape> shapes, List<Column> columns) {
  static final ShapeRows NONE = new ShapeRows(List.of(), List.of());

  /** What a column shows. */
  enum Kind {
    LAYER,
    ID,
    RULES,
    PROPERTY
  }

  /** The name is the title, or that of a property. */
  record Column(Kind kind, String name) {
    String textOf(DerivedShape shape) {
      return switch (kind) {
        case LAYER -> shape.key().layer();
        case ID -> shape.key().id();
        case RULES ->
            shape.shape().choices().rules().map(it -> it.getFileName().toString()).orElse("");
        case PROPERTY -> {
          Value value = shape.shape().source().attributes().get(name);
          if (value instanceof FloatValue number) {
            yield Labels.number(number.value());
          }
          yield value == null ? "" : value instanceof ArrayValue ? value.literal() : value.text();
        }
      };
    }
  }

  /** Numbers come first and in their own order, also where a map has them as text. */
  private record SortKey(DerivedShape shape, String text, double number) {
    static SortKey of(DerivedShape shape, Column column) {
      String text = column.textOf(shape);
      return new SortKey(shape, text, NumberText.parse(text).orElse(Double.NaN));
    }
  }

  static ShapeRows of(DerivedModel model, Optional<String> layer) {
    List<DerivedShape> shapes =
        model.shapes().stream()
            .filter(it -> layer.map(it.key().layer()::equals).orElse(true))
            .toList();
    List<Column> columns = new ArrayList<>(List.of(new Column(Kind.ID, "Shape")));
    if (model.request().isScene()) {
      if (layer.isEmpty()) {
        columns.add(new Column(Kind.LAYER, "Layer"));
      }
      columns.add(new Column(Kind.RULES, "Rule file"));
    }
    Set<String> properties = new LinkedHashSet<>();
    shapes.forEach(it -> properties.addAll(it.shape().source().attributes().keySet()));
    properties.forEach(name -> columns.add(new Column(Kind.PROPERTY, name)));
    return new ShapeRows(shapes, columns);
  }

  List<String> properties() {
    return columns.stream().filter(it -> it.kind == Kind.PROPERTY).map(Column::name).toList();
  }

  /** Empty cells come last either way. */
  ShapeRows sortedBy(Column column, boolean ascending) {
    Comparator<SortKey> order =
        Comparator.comparingDouble(SortKey::number)
            .thenComparing(SortKey::text, String.CASE_INSENSITIVE_ORDER);
    return new ShapeRows(
        shapes.stream()
            .map(shape -> SortKey.of(shape, column))
            .sorted(
                Comparator.comparing((SortKey key) -> key.text.isEmpty())
                    .thenComparing(ascending ? order : order.reversed()))
            .map(SortKey::shape)
            .toList(),
        columns);
  }
}
