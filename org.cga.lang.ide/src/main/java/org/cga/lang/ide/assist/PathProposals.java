package org.cga.lang.ide.assist;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.cga.lang.ide.assets.AssetList;
import org.cga.lang.ide.names.Role;
import org.cga.lang.ide.sources.FilePaths;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.info.AnnotationKind;
import org.cga.lang.model.AnnotationUse;
import org.cga.lang.model.FunctionDefinition;
import org.cga.lang.model.Invocation;
import org.cga.lang.model.Label;
import org.cga.lang.model.NameExpr;
import org.cga.lang.model.StringLiteral;
import org.cga.lang.paths.AssetKind;
import org.cga.lang.paths.PathRole;
import org.cga.lang.problem.Span;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Lexeme;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Signature;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.resource.WorkspacePaths;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** Completes a path inside a string, one folder at a time, with the files that may stand there. */
final class PathProposals {
  private PathProposals() {}

  /**
   * Where a string may be a path.
   *
   * @param isCertain whether it can be nothing else
   */
  private record Place(PathRole role, Predicate<String> takes, boolean isCertain) {
    static Place ofAsset(Parameter.Content content, boolean isCertain) {
      return new Place(PathRole.ASSET, path -> AssetKind.fits(path, content), isCertain);
    }
  }

  /** Whether a string can only be a path. */
  static boolean isPath(RuleUnit unit, Lexeme string) {
    return placeOf(unit, string).filter(Place::isCertain).isPresent();
  }

  static Completions in(RuleUnit unit, Lexeme string, int offset) {
    String head = FilePaths.headsOf(unit, string).stream().findFirst().orElse("");
    String typed = head + unit.source().text().substring(string.start() + 1, offset);
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    Span replaced = new Span(offset - typed.length() + folder.length(), offset);
    Optional<Place> place = placeOf(unit, string);
    if (place.isEmpty() || folder.length() < head.length()) {
      return new Completions(Span.at(offset), List.of());
    }
    return Completions.matching(
        replaced, typed.substring(folder.length()), entries(unit.file(), place.get(), folder));
  }

  /** Of two files of one name, that which the rules would find. */
  private static List<Proposal> entries(Resource file, Place place, String folder) {
    Map<String, Proposal> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    List<String> starts =
        place.role.folders(file).stream()
            .flatMap(base -> WorkspacePaths.resolve(base, folder).stream())
            .distinct()
            .toList();
    for (String start : starts) {
      int depth = WorkspacePaths.parts(start).size();
      for (String path : filesBelow(file.workspace(), start)) {
        if (place.takes.test(path) && !path.equals(file.path()) && !path.contains("/.")) {
          List<String> parts = WorkspacePaths.parts(path);
          boolean isFolder = parts.size() > depth + 1;
          entries.computeIfAbsent(
              parts.get(depth) + (isFolder ? "/" : ""),
              name ->
                  isFolder
                      ? Proposal.word(name, Role.FOLDER, "")
                      : Proposal.word(
                          name,
                          Role.FILE,
                          () ->
                              file.workspace()
                                  .find(path)
                                  .map(HoverText::of)
                                  .orElse(HoverText.plain(""))));
        }
      }
    }
    return List.copyOf(entries.values());
  }

  private static List<String> filesBelow(Workspace workspace, String folder) {
    return folder.equals("/") ? AssetList.allFilesOf(workspace) : workspace.filesBelow(folder);
  }

  /** Any string may end up as a path, but not one that a built-in takes for something else. */
  private static Optional<Place> placeOf(RuleUnit unit, Lexeme string) {
    TokenList tokens = TokenList.of(unit);
    if (FilePaths.isImportPath(tokens, tokens.startingBefore(string.end()))) {
      return Optional.of(
          new Place(PathRole.IMPORT, path -> !AssetKind.fits(path, Parameter.Content.ANY), true));
    }
    if (!(Excerpt.of(unit, string.span(), "").part().orElse(null) instanceof NameExpr value)) {
      return Optional.empty();
    }
    EObject whole = ExpectedValue.wholeExpression(value);
    if (whole.eContainer() instanceof Label || Nodes.elementOf(whole) instanceof AnnotationUse) {
      return Optional.empty();
    }
    if (whole.eContainer() instanceof Invocation call
        && CallSite.of(call, 0).builtin().isPresent()) {
      return inBuiltin(call, call.getArguments().indexOf(whole));
    }
    return Optional.of(
        ofFileAttribute(unit, string).orElse(Place.ofAsset(Parameter.Content.ANY, false)));
  }

  private static Optional<Place> inBuiltin(Invocation call, int position) {
    for (Signature signature : CallSite.of(call, position).signatures()) {
      Optional<Parameter.FilePath> wanted =
          AssetKind.wantedBy(signature, call.getArguments(), position);
      if (wanted.isPresent()) {
        return Optional.of(Place.ofAsset(wanted.get().content(), true));
      }
    }
    boolean setsOwnAttribute =
        position == 1
            && Nodes.name(call).equals("set")
            && Builtins.catalog().function(Nodes.firstWord(call.getArguments().get(0))).isEmpty();
    return setsOwnAttribute
        ? Optional.of(Place.ofAsset(Parameter.Content.ANY, false))
        : Optional.empty();
  }

  /** The default of an attribute whose annotation says that it is a file, and of which formats. */
  private static Optional<Place> ofFileAttribute(RuleUnit unit, Lexeme string) {
    if (!(Nodes.at(unit.model(), string.start()).map(Nodes::elementOf).orElse(null)
        instanceof FunctionDefinition attribute)) {
      return Optional.empty();
    }
    for (AnnotationUse annotation : unit.symbols().annotationsOf(attribute)) {
      AnnotationKind kind = AnnotationKind.of(annotation).orElse(null);
      if (kind == AnnotationKind.MATERIAL_FILE) {
        return Optional.of(Place.ofAsset(Parameter.Content.MATERIAL, true));
      } else if (kind == AnnotationKind.FILE) {
        List<String> endings =
            EcoreUtil2.getAllContentsOfType(annotation, StringLiteral.class).stream()
                .map(
                    format ->
                        "." + format.getValue().replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT))
                .toList();
        return Optional.of(
            endings.isEmpty()
                ? Place.ofAsset(Parameter.Content.ANY, true)
                : new Place(
                    PathRole.ASSET,
                    path -> endings.stream().anyMatch(path.toLowerCase(Locale.ROOT)::endsWith),
                    true));
      }
    }
    return Optional.empty();
  }
}
