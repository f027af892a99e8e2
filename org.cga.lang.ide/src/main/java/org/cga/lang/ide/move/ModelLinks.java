package org.cga.lang.ide.move;

import com.google.common.collect.Iterables;
import com.google.common.net.PercentEscaper;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cga.lang.ide.refactor.FileEdits;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.paths.AssetKind;
import org.cga.lang.paths.PathRole;
import org.cga.lang.problem.Span;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.WorkspacePaths;

/** Keeps the paths right by which models and materials in text formats name other files. */
final class ModelLinks {
  /** The first group of the pattern is a path, which may be a URI. */
  private record Format(Pattern links, boolean hasUris, Set<AssetKind> targets) {
    Format(String links, boolean hasUris, AssetKind... targets) {
      this(Pattern.compile(links), hasUris, Set.of(targets));
    }
  }

  private static final Map<String, Format> FORMATS =
      Map.of(
          "obj", new Format("(?m)^[ \\t]*mtllib[ \\t]+(.*\\S)", false, AssetKind.MATERIAL),
          "mtl",
              new Format(
                  "(?im)^[ \\t]*(?:map_\\w+|bump|disp|norm|refl)[ \\t]+(?:-\\w+[ \\t]+(?:(?:[-+.\\d]+|on|off)[ \\t]+)*)*(.*\\S)",
                  false,
                  AssetKind.IMAGE),
          "cgamat", new Format("(?m)^\\w+map,(.*\\S)", false, AssetKind.IMAGE),
          "gltf",
              new Format(
                  "\"uri\"\\s*:\\s*\"(?!data:)([^\"]++)\"", true, AssetKind.IMAGE, AssetKind.TEXT),
          "dae", new Format("<(?:init_from|ref)>\\s*([^<]*[^<\\s])\\s*</", true, AssetKind.IMAGE));

  private final Moves moves;
  private final Set<AssetKind> movingKinds;

  ModelLinks(Moves moves, List<String> moving) {
    this.moves = moves;
    movingKinds =
        moving.stream()
            .filter(path -> AssetKind.fits(path, Parameter.Content.ANY))
            .map(path -> AssetKind.of(path).orElse(AssetKind.TEXT))
            .collect(Collectors.toSet());
  }

  /** Models are large, so one is read only if it moves, or a file of a kind that it can name. */
  boolean mayChange(String path) {
    Format format = FORMATS.get(path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
    return format != null
        && (moves.affect(path) || !Collections.disjoint(format.targets, movingKinds));
  }

  FileEdits editsIn(Resource model) throws IOException {
    Format format = FORMATS.get(model.extension());
    String text = DecodedText.of(model.read()).text();
    List<Edit> edits = new ArrayList<>();
    for (Matcher link = format.links.matcher(text); link.find(); ) {
      Span span = new Span(link.start(1), link.end(1));
      String path = format.hasUris ? decoded(link.group(1)) : link.group(1);
      targetOf(model, path)
          .map(moves::after)
          .filter(goal -> !targetOf(moves.after(model), path).equals(Optional.of(goal)))
          .map(goal -> PathRole.relative(WorkspacePaths.folderOf(moves.after(model.path())), goal))
          .ifPresent(
              right ->
                  edits.add(
                      new Edit(
                          span,
                          format.hasUris
                              ? new PercentEscaper("/-._~", false).escape(right)
                              : right)));
    }
    return new FileEdits(model, text, edits);
  }

  /** As the readers do, it tries the bare name too. */
  private static Optional<String> targetOf(Resource model, String path) {
    return model
        .sibling(path)
        .or(() -> model.sibling(Iterables.getLast(WorkspacePaths.parts(path), path)))
        .map(Resource::path);
  }

  private static String decoded(String uri) {
    return URLDecoder.decode(
        uri.replace("\\/", "/").replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"),
        StandardCharsets.UTF_8);
  }
}
