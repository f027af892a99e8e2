package org.cga.city.internal.citygen;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cga.city.internal.citygen.Instruction.Lids;
import org.cga.city.internal.citygen.Instruction.Tiling;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.text.Sentences;
import org.cga.runtime.text.Suggestions;
import org.cga.runtime.xml.XmlElement;

/**
 * Reads the operations and textures of a construction file, and checks the names that they use.
 *
 * @param tilings takes each texture that is read
 */
record InstructionReader(
    Set<String> procedures,
    Set<String> textureGroups,
    List<Tiling> tilings,
    List<Diagnostic> diagnostics) {
  private static final double ANY = Double.NEGATIVE_INFINITY;
  private static final List<String> OPERATIONS =
      List.of(
          "DrawFloor",
          "DrawBox",
          "DrawPyramid",
          "GoUp",
          "Rotate",
          "ScaleTo",
          "Call",
          "Choose",
          "Maybe",
          "Push",
          "Pop");
  private static final Set<String> WITHOUT_CHILDREN =
      Set.of("GoUp", "Rotate", "ScaleTo", "Call", "Push", "Pop", "Texture");
  private static final Lids OPEN = new Lids(false, false);
  private static final Lids CLOSED = new Lids(true, true);
  private static final Map<String, Lids> LIDS =
      Map.of(
          "no",
          OPEN,
          "false",
          OPEN,
          "yes",
          CLOSED,
          "true",
          CLOSED,
          "both",
          CLOSED,
          "top",
          new Lids(true, false),
          "bottom",
          new Lids(false, true));
  private static final Map<String, Vec2> FIXED_POINTS =
      Map.of(
          "center",
          new Vec2(0.5, 0.5),
          "v0",
          new Vec2(0, 0),
          "v1",
          new Vec2(1, 0),
          "v2",
          new Vec2(1, 1),
          "v3",
          new Vec2(0, 1));

  List<Instruction> sequence(XmlElement parent) {
    return children(parent, OPERATIONS, this::instruction);
  }

  List<Weighted<Tiling>> textures(XmlElement parent) {
    return children(
        parent,
        List.of("Texture"),
        (element, fields) ->
            new Weighted<>(fields.amount("probability", 1), tiling(element, fields)));
  }

  private <T> List<T> children(
      XmlElement parent, List<String> allowed, BiFunction<XmlElement, Fields, T> read) {
    List<T> items = new ArrayList<>();
    for (XmlElement child : parent.children()) {
      if (!allowed.contains(child.name())) {
        refuse(child, parent.name(), allowed);
        continue;
      }
      Fields fields = new Fields(child, diagnostics);
      items.add(read.apply(child, fields));
      fields.finish();
      if (WITHOUT_CHILDREN.contains(child.name())) {
        child.children().forEach(inner -> refuse(inner, child.name(), List.of()));
      }
    }
    return items;
  }

  void refuse(XmlElement element, String parent, List<String> allowed) {
    String message =
        "<"
            + element.name()
            + "> cannot stand in <"
            + parent
            + ">"
            + Suggestions.didYouMean(element.name(), allowed);
    diagnostics.add(Diagnostic.error(element.span(), "unknown-element", Sentences.of(message)));
  }

  private Instruction instruction(XmlElement element, Fields fields) {
    SourceSpan span = element.span();
    return switch (element.name()) {
      case "DrawFloor" ->
          new Instruction.DrawFloor(
              span, look(element, fields), fields.flag("pointingDown", false));
      case "DrawBox" ->
          new Instruction.DrawBox(
              span,
              look(element, fields),
              fields.interval("height", 0),
              fields.oneOf("closed", fields.optional("closed"), LIDS, OPEN));
      case "DrawPyramid" ->
          new Instruction.DrawPyramid(span, look(element, fields), fields.interval("height", 0));
      case "GoUp" -> new Instruction.GoUp(span, fields.interval("height", ANY));
      case "Rotate" ->
          new Instruction.Rotate(
              span, fields.interval("theta", ANY), fields.interval("distance", 0));
      case "ScaleTo" -> scaleTo(span, fields);
      case "Call" ->
          new Instruction.Call(
              span,
              defined(fields.required("name"), "procedure", procedures, fields).orElse(""),
              fields.counts("repeat"));
      case "Choose" ->
          new Instruction.Choose(
              span,
              children(
                  element,
                  List.of("ChooseOption"),
                  (option, own) -> new Weighted<>(own.amount("probability", 1), sequence(option))));
      case "Maybe" -> maybe(element, fields.share("probability", 0.5));
      case "Push" -> new Instruction.Push(span, fields.count("count", fields.optional("count"), 1));
      case "Pop" ->
          new Instruction.Pop(
              span,
              fields.flag("popCellVertices", true),
              fields.flag("popHeight", true),
              fields.flag("popRandomSeed", true));
      default -> throw new IllegalArgumentException(element.name());
    };
  }

  private Instruction maybe(XmlElement element, double chance) {
    return new Instruction.Choose(
        element.span(),
        List.of(new Weighted<>(chance, sequence(element)), new Weighted<>(1 - chance, List.of())));
  }

  private static Instruction scaleTo(SourceSpan span, Fields fields) {
    Vec2 fixedPoint = fields.oneOf("where", fields.required("where"), FIXED_POINTS, Vec2.ZERO);
    boolean exact =
        fields.oneOf(
            "scaleType",
            fields.optional("scaleType"),
            Map.of("relative", false, "exact", true, "absolute", true),
            false);
    Interval x = fields.interval("scalex", 0);
    Interval y = fields.interval("scaley", 0);
    if (!exact && Math.max(x.max(), y.max()) < 1) {
      fields.warn(
          "tiny-scale",
          "Relative sizes are percentages, so this leaves less than 1%. For half the size, write 50.");
    }
    return new Instruction.ScaleTo(span, fixedPoint, x, y, exact);
  }

  private Instruction.Look look(XmlElement element, Fields fields) {
    Instruction.Look look =
        new Instruction.Look(
            fields.flag("useLastTexture", false),
            defined(fields.optional("useTextureGroup"), "texture group", textureGroups, fields),
            textures(element),
            !fields.flag("noColor", false));
    if (Stream.of(look.lastTexture(), look.group().isPresent(), !look.own().isEmpty())
            .filter(used -> used)
            .count()
        > 1) {
      fields.error("bad-value", "Give only one of useLastTexture, useTextureGroup and <Texture>.");
    }
    return look;
  }

  private Tiling tiling(XmlElement element, Fields fields) {
    Tiling tiling =
        new Tiling(
            fields.required("imageURL").orElse(""),
            fields.anyNumber("scalex", 1),
            fields.anyNumber("scaley", 1),
            fields.flag("relativeToWidth", true),
            fields.flag("relativeToHeight", true),
            element.span());
    tilings.add(tiling);
    return tiling;
  }

  private static Optional<String> defined(
      Optional<String> name, String what, Set<String> known, Fields fields) {
    name.filter(given -> !known.contains(given))
        .ifPresent(
            given ->
                fields.error(
                    "unknown-name",
                    Sentences.of(
                        "there is no "
                            + what
                            + " '"
                            + given
                            + "'"
                            + Suggestions.didYouMean(given, known))));
    return name;
  }
}
