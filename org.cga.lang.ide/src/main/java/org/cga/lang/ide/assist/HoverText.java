package org.cga.lang.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.lang.ide.names.Declarations;
import org.cga.lang.ide.names.NameIndex;
import org.cga.lang.ide.names.Occurrence;
import org.cga.lang.ide.sources.FilePaths;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.info.AnnotationKind;
import org.cga.lang.model.Declaration;
import org.cga.lang.model.FunctionDefinition;
import org.cga.lang.model.StringLiteral;
import org.cga.lang.problem.Span;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.TokenKind;
import org.cga.lang.validation.Analysis;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.SignatureText;
import org.cga.runtime.resource.Resource;

/**
 * What a hover says. Each part may be empty.
 *
 * @param heading lines of code: signatures, or a declaration with its annotations
 * @param example a line of CGA
 * @param picture an image file to show
 */
public record HoverText(
    List<String> heading, String description, String example, Optional<Resource> picture) {
  private static final Set<String> PICTURES =
      Set.of("png", "jpg", "jpeg", "gif", "bmp", "tif", "tiff");

  /** An explanation, and the text that it is about. */
  public record Placed(Span span, HoverText explanation) {}

  public static Optional<Placed> at(RuleUnit unit, int offset) {
    Optional<Occurrence> name = NameIndex.of(unit).at(offset);
    if (name.isPresent()) {
      return of(unit, name.get()).map(found -> new Placed(name.get().span(), found));
    }
    return TokenList.of(unit)
        .touching(offset, TokenKind.STRING)
        .flatMap(
            path -> FilePaths.target(unit, path).map(file -> new Placed(path.span(), of(file))));
  }

  /** Without the picture. */
  public String asText() {
    return Stream.of(
            String.join("\n", heading), description, example.isEmpty() ? "" : "Example: " + example)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  static HoverText of(Builtin builtin) {
    StringJoiner description = new StringJoiner("\n").add(builtin.description());
    List<String> selectors = SignatureText.blockSelectorsOf(builtin);
    if (!selectors.isEmpty()) {
      description.add("Selectors: " + String.join(", ", selectors));
    }
    if (builtin.isDeprecated()) {
      description.add(
          "Deprecated; " + builtin.signatures().get(0).deprecation().orElseThrow() + ".");
    }
    return new HoverText(
        SignatureText.linesOf(builtin),
        description.toString(),
        builtin.example(),
        Optional.empty());
  }

  private static HoverText of(Resource file) {
    return new HoverText(
        List.of(file.path()), "", "", Optional.of(file).filter(HoverText::isPicture));
  }

  private static Optional<HoverText> of(RuleUnit unit, Occurrence occurrence) {
    String name = occurrence.symbol().name();
    return switch (occurrence.role()) {
      case OPERATION -> Builtins.catalog().operation(name).map(HoverText::of);
      case BUILTIN_FUNCTION, SHAPE_ATTRIBUTE ->
          Builtins.catalog().function(name).map(HoverText::of);
      case ANNOTATION ->
          Stream.of(AnnotationKind.values())
              .filter(kind -> kind.spelling().equalsIgnoreCase(name))
              .findFirst()
              .map(kind -> brief("@" + kind.spelling(), kind.description()));
      case LEAF ->
          Optional.of(
              brief(name, "A leaf: the shape stays as it is, and no rule is applied to it."));
      default ->
          Declarations.of(unit, occurrence.symbol()).stream()
              .findFirst()
              .map(found -> of(unit, found));
    };
  }

  private static HoverText of(RuleUnit from, Declaration declaration) {
    RuleUnit unit = RuleUnit.of(declaration);
    // The types of parameters come from the calls, and those may be in the asking file.
    Analysis.of(from).problems();
    List<String> heading = new ArrayList<>(Declarations.annotationsOf(declaration));
    heading.add(Declarations.heading(declaration));
    String origin = unit.equals(from) ? "" : "\nDefined in " + unit.file().path();
    Optional<Resource> picture = Optional.empty();
    if (declaration instanceof FunctionDefinition value
        && value.getBody() instanceof StringLiteral path) {
      picture =
          TokenList.of(unit)
              .touching(Nodes.span(path).start(), TokenKind.STRING)
              .flatMap(token -> FilePaths.target(unit, token))
              .filter(HoverText::isPicture);
    }
    return new HoverText(
        heading, (Declarations.commentOf(declaration) + origin).strip(), "", picture);
  }

  private static HoverText brief(String heading, String description) {
    return new HoverText(List.of(heading), description, "", Optional.empty());
  }

  private static boolean isPicture(Resource file) {
    return PICTURES.contains(file.extension());
  }
}
