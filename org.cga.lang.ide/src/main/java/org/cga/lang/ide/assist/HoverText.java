package org.cga.lang.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.lang.ide.assets.Subject;
import org.cga.lang.ide.names.Declarations;
import org.cga.lang.ide.names.NameIndex;
import org.cga.lang.ide.names.Occurrence;
import org.cga.lang.ide.sources.FilePaths;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.info.AnnotationKind;
import org.cga.lang.model.Declaration;
import org.cga.lang.model.FunctionDefinition;
import org.cga.lang.paths.AssetKind;
import org.cga.lang.paths.JoinedText;
import org.cga.lang.paths.PathRole;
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
 * @param terms the parameters of a built-in, with their selectors
 * @param example a line of CGA
 * @param subject what to show a picture or a caption of; making those is slow, so it is left to the
 *     client
 */
public record HoverText(
    List<String> heading,
    String description,
    List<Glossary.Term> terms,
    String example,
    Optional<Subject> subject) {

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

  /** Without the subject. */
  public String asText() {
    StringJoiner meanings = new StringJoiner("\n");
    for (Glossary.Term term : terms) {
      meanings.add(term.label() + ": " + term.meaning());
      term.selectors()
          .forEach(selector -> meanings.add("    " + selector.label() + ": " + selector.meaning()));
    }
    return Stream.of(
            String.join("\n", heading),
            description,
            meanings.toString(),
            example.isEmpty() ? "" : "Example: " + example)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  public boolean isEmpty() {
    return heading.isEmpty() && description.isEmpty();
  }

  /** Its signatures name no selectors, since the terms do. */
  public static HoverText of(Builtin builtin) {
    String advice =
        builtin.isDeprecated()
            ? "\nDeprecated; " + builtin.signatures().get(0).deprecation().orElseThrow() + "."
            : "";
    return new HoverText(
        SignatureText.briefLinesOf(builtin),
        builtin.description() + advice,
        Glossary.of(builtin),
        builtin.example(),
        Optional.of(new Subject.Example(builtin)));
  }

  static HoverText of(Resource file) {
    return new HoverText(List.of(file.path()), "", List.of(), "", subjectOf(file));
  }

  static Optional<Builtin> builtinOf(Occurrence occurrence) {
    String name = occurrence.symbol().name();
    return switch (occurrence.role()) {
      case OPERATION -> Builtins.catalog().operation(name);
      case BUILTIN_FUNCTION, SHAPE_ATTRIBUTE -> Builtins.catalog().function(name);
      default -> Optional.empty();
    };
  }

  private static Optional<HoverText> of(RuleUnit unit, Occurrence occurrence) {
    String name = occurrence.symbol().name();
    return switch (occurrence.role()) {
      case OPERATION, BUILTIN_FUNCTION, SHAPE_ATTRIBUTE -> builtinOf(occurrence).map(HoverText::of);
      case SELECTOR ->
          Nodes.at(unit.model(), occurrence.span().start())
              .flatMap(part -> SelectorHelp.of(part, name));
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
    Optional<Subject> subject = Optional.empty();
    if (declaration instanceof FunctionDefinition value) {
      subject =
          JoinedText.alternativesOf(value.getBody()).stream()
              .filter(path -> path.isWhole() && path.text().contains("."))
              .flatMap(path -> PathRole.ASSET.search(unit.file(), path.text()).file().stream())
              .findFirst()
              .flatMap(HoverText::subjectOf);
    }
    return new HoverText(
        heading, (Declarations.commentOf(declaration) + origin).strip(), List.of(), "", subject);
  }

  static HoverText brief(String heading, String description) {
    return new HoverText(List.of(heading), description, List.of(), "", Optional.empty());
  }

  static HoverText plain(String description) {
    return new HoverText(List.of(), description, List.of(), "", Optional.empty());
  }

  private static Optional<Subject> subjectOf(Resource file) {
    return AssetKind.of(file.name())
        .filter(kind -> kind != AssetKind.TEXT)
        .map(kind -> new Subject.File(file));
  }
}
