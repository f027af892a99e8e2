package org.cga.city.internal.citygen;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cga.city.internal.citygen.City.CellKind;
import org.cga.city.internal.citygen.City.Procedure;
import org.cga.city.internal.citygen.City.Template;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.xml.XmlElement;

/** Reads the root of a construction file and the definitions in it. */
public final class CityReader {
  private static final long MOST_CELLS = 10_000_000;
  private static final Pattern SEED = Pattern.compile("0[xX]\\p{XDigit}{1,8}");

  /** What VRML 2.0 allows in a name, once the macros have become digits. */
  private static final Pattern TAG =
      Pattern.compile(
          "[^\\x00-\\x20\"#'+,.\\-\\[\\\\\\]{}\\x7f0-9%]([^\\x00-\\x20\"#',.\\[\\\\\\]{}\\x7f])*+");

  private static final Map<String, Set<CellKind>> STREET_TYPES =
      Map.of(
          "horizontal", Set.of(CellKind.STREET_ALONG_X),
          "x", Set.of(CellKind.STREET_ALONG_X),
          "vertical", Set.of(CellKind.STREET_ALONG_Y),
          "y", Set.of(CellKind.STREET_ALONG_Y),
          "crossing", Set.of(CellKind.CROSSING),
          "intersection", Set.of(CellKind.CROSSING),
          "junction", Set.of(CellKind.CROSSING),
          "any", Set.of(CellKind.STREET_ALONG_X, CellKind.STREET_ALONG_Y, CellKind.CROSSING));

  private final List<Diagnostic> diagnostics;
  private final InstructionReader instructions;
  private final Map<CellKind, List<Weighted<Template>>> templates = new EnumMap<>(CellKind.class);
  private final Map<String, Procedure> procedures = new LinkedHashMap<>();
  private final Map<String, List<Weighted<Instruction.Tiling>>> textureGroups =
      new LinkedHashMap<>();
  private final Map<String, Integer> templateCounts = new HashMap<>();

  private CityReader(XmlElement root, List<Diagnostic> diagnostics) {
    this.diagnostics = diagnostics;
    this.instructions =
        new InstructionReader(
            namesOf(root, "Procedure"),
            namesOf(root, "TextureGroup"),
            new ArrayList<>(),
            diagnostics);
  }

  /** The city, which is fit to run only if no error was added. */
  public static Optional<City> read(XmlElement root, List<Diagnostic> diagnostics) {
    if (!root.name().equals("CityGen")) {
      diagnostics.add(
          Diagnostic.error(
              root.span(),
              "unknown-element",
              "A construction file starts with <CityGen>, not <" + root.name() + ">."));
      return Optional.empty();
    }
    return Optional.of(new CityReader(root, diagnostics).city(root));
  }

  private static Set<String> namesOf(XmlElement root, String kind) {
    return root.children().stream()
        .filter(child -> child.name().equals(kind))
        .map(child -> child.attributes().getOrDefault("name", ""))
        .collect(Collectors.toSet());
  }

  private City city(XmlElement root) {
    Fields fields = new Fields(root, diagnostics);
    City.Grid grid =
        new City.Grid(
            fields.count("numCellsX", fields.required("numCellsX"), 0),
            fields.count("numCellsY", fields.required("numCellsY"), 0),
            fields.count("streetEveryX", fields.optional("streetEveryX"), 0),
            fields.count("streetEveryY", fields.optional("streetEveryY"), 0),
            new Vec2(fields.length("cellSizeX"), fields.length("cellSizeY")));
    int seed =
        fields.parsed(
            "randomSeed",
            fields.optional("randomSeed"),
            CityReader::seed,
            "0x and up to eight hexadecimal digits",
            0);
    fields.finish();
    if ((long) grid.cellsX() * grid.cellsY() > MOST_CELLS) {
      fields.error("bad-value", "A city may have at most " + MOST_CELLS + " cells.");
    }
    root.children().forEach(this::define);
    for (CellKind kind : grid.kinds()) {
      if (Weighted.pick(templates.getOrDefault(kind, List.of()), 0).isEmpty()) {
        fields.warn(
            "no-template", "Some cells stay empty, since there is no " + elementFor(kind) + ".");
      }
    }
    return new City(
        root.span(), grid, seed, templates, procedures, textureGroups, instructions.tilings());
  }

  private static Optional<Integer> seed(String text) {
    return Optional.of(text)
        .filter(SEED.asMatchPredicate())
        .map(hex -> Integer.parseUnsignedInt(hex.substring(2), 16));
  }

  private static String elementFor(CellKind kind) {
    return switch (kind) {
      case BUILDING -> "<Building>";
      case STREET_ALONG_X -> "<Street type=\"horizontal\">";
      case STREET_ALONG_Y -> "<Street type=\"vertical\">";
      case CROSSING -> "<Street type=\"crossing\">";
    };
  }

  private void define(XmlElement element) {
    Fields fields = new Fields(element, diagnostics);
    switch (element.name()) {
      case "Building" -> {
        Function<String, Optional<String>> validTag =
            tag -> Optional.of(tag).filter(TAG.asMatchPredicate());
        String tag =
            fields.parsed(
                "vrmlTag",
                fields.optional("vrmlTag"),
                validTag,
                "a VRML name, which starts with a letter",
                "Building_%x_%y");
        addTemplate(element, fields, tag, Set.of(CellKind.BUILDING));
      }
      case "Street" ->
          addTemplate(
              element,
              fields,
              "Street_%x_%y",
              fields.oneOf("type", fields.required("type"), STREET_TYPES, Set.of()));
      case "Procedure" -> {
        List<Instruction> body = instructions.sequence(element);
        fields
            .required("name")
            .ifPresent(
                name ->
                    addOnce(procedures, name, new Procedure(name, element.span(), body), fields));
      }
      case "TextureGroup" -> {
        List<Weighted<Instruction.Tiling>> textures = instructions.textures(element);
        fields.required("name").ifPresent(name -> addOnce(textureGroups, name, textures, fields));
      }
      default -> {
        instructions.refuse(
            element, "CityGen", List.of("Building", "Street", "Procedure", "TextureGroup"));
        return;
      }
    }
    fields.finish();
  }

  /** Templates have no names, so they are numbered: Building1, Building2 and so on. */
  private void addTemplate(XmlElement element, Fields fields, String tag, Set<CellKind> kinds) {
    String name = element.name() + templateCounts.merge(element.name(), 1, Integer::sum);
    Procedure body = new Procedure(name, element.span(), instructions.sequence(element));
    Weighted<Template> template =
        new Weighted<>(
            fields.amount("probability", 1),
            new Template(body, tag, element.name().equals("Street")));
    kinds.forEach(
        kind -> templates.computeIfAbsent(kind, unused -> new ArrayList<>()).add(template));
  }

  private static <T> void addOnce(
      Map<String, T> definitions, String name, T definition, Fields fields) {
    if (definitions.putIfAbsent(name, definition) != null) {
      fields.error("duplicate-name", "'" + name + "' is defined twice.");
    }
  }
}
