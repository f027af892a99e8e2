package org.cga.scene.document;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.cga.city.block.Cut;
import org.cga.city.district.Marks;
import org.cga.runtime.geometry.Vec2;

/** The members {@code blocks} and {@code marks} of a drawing. */
final class MarksJson {
  private MarksJson() {}

  static Marks read(Members drawing) {
    Map<Integer, Marks.OfBlock> blocks = new HashMap<>();
    drawing.map(
        "blocks",
        (number, block) -> {
          if (!number.matches("\\d{9}")) {
            throw new IllegalArgumentException("'" + number + "' is no number of a block");
          }
          return blocks.put(
              Integer.valueOf(number), drawing.within(number, block).whole(MarksJson::block));
        });
    return new Marks(blocks, drawing.map("marks", MarksJson::shape));
  }

  private static Marks.OfBlock block(Members block) {
    return new Marks.OfBlock(
        block
            .get("at", it -> DrawingJson.point("at", it))
            .orElseThrow(() -> new IllegalArgumentException("a block needs 'at'")),
        block.wholeNumber("seed").orElse(0),
        block.wholeNumber("division").orElse(0),
        block.list("cuts", MarksJson::cut));
  }

  private static Cut cut(JsonElement value) {
    if (value instanceof JsonArray array && array.size() == 2) {
      return new Cut(DrawingJson.point("cuts", value), OptionalDouble.empty());
    }
    List<Double> numbers = DrawingJson.numbers("cuts", value, "easting", "northing", "degrees");
    return new Cut(new Vec2(numbers.get(0), numbers.get(1)), OptionalDouble.of(numbers.get(2)));
  }

  private static Marks.OfShape shape(String name, JsonElement value) {
    List<Double> numbers = DrawingJson.numbers(name, value, "easting", "northing", "seed");
    if (numbers.get(2) != numbers.get(2).intValue()) {
      throw new IllegalArgumentException("the seed of '" + name + "' must be a whole number");
    }
    return new Marks.OfShape(new Vec2(numbers.get(0), numbers.get(1)), numbers.get(2).intValue());
  }

  static JsonObject write(Marks marks) {
    Map<String, Marks.OfBlock> blocks = new TreeMap<>();
    marks.blocks().forEach((number, block) -> blocks.put(number.toString(), block));
    return new JsonOut()
        .map("blocks", blocks, MarksJson::json)
        .map("marks", marks.shapes(), it -> json(it.place(), OptionalDouble.of(it.seed())))
        .json();
  }

  private static JsonObject json(Marks.OfBlock block) {
    JsonOut out = new JsonOut();
    out.json().add("at", DrawingJson.json(block.place()));
    return out.number("seed", block.seed())
        .number("division", block.division())
        .list("cuts", block.cuts(), cut -> json(cut.place(), cut.direction()))
        .json();
  }

  private static JsonElement json(Vec2 place, OptionalDouble third) {
    return DrawingJson.json(
        DoubleStream.concat(DoubleStream.of(place.x(), place.y()), third.stream())
            .boxed()
            .toList());
  }
}
