package org.cga.lang.paths;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cga.lang.model.Expr;
import org.cga.lang.model.NameExpr;
import org.cga.lang.source.Nodes;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Signature;
import org.cga.runtime.decode.GeometryDecoder;
import org.cga.runtime.decode.ImageDecoder;
import org.cga.runtime.decode.MaterialDecoder;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.info.AssetReference;
import org.cga.runtime.program.ImportOpener;

/** What a file that rules can use holds, judged by its name. */
public enum AssetKind {
  IMAGE,
  MODEL,
  MATERIAL,
  /** Tables and plain text. */
  TEXT,
  /** A package or a compiled file, which is imported. */
  PACKAGE;

  /** Empty for a rule file, and for a file of no known format. */
  public static Optional<AssetKind> of(String path) {
    String extension = path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return Optional.ofNullable(Known.BY_EXTENSION.get(extension));
  }

  /** Whether a built-in that wants this content can take a file. Any other file may be text. */
  public static boolean fits(String path, Parameter.Content wanted) {
    AssetKind kind = of(path).orElse(TEXT);
    boolean isRules = kind == PACKAGE || path.toLowerCase(Locale.ROOT).matches(".*\\.v?cga");
    return switch (wanted) {
      case ANY -> !isRules;
      case IMAGE -> kind == IMAGE;
      case MODEL -> kind == MODEL;
      case MATERIAL -> kind == MATERIAL;
      case TEXT -> kind == TEXT && !isRules;
    };
  }

  /** What a built-in wants at a position, if it wants a file there. */
  public static Optional<Parameter.FilePath> wantedBy(
      Signature signature, List<Expr> arguments, int position) {
    List<Parameter> parameters = signature.parameters();
    if (position < parameters.size()
        && parameters.get(position).kind() instanceof Parameter.FilePath file) {
      return Optional.of(file);
    }
    boolean isMap =
        position == 1
            && !parameters.isEmpty()
            && parameters.get(0).kind() instanceof Parameter.Target
            && arguments.get(0) instanceof NameExpr target
            && Nodes.name(target).matches("material\\.\\w+map");
    return isMap
        ? Optional.of(new Parameter.FilePath(AssetReference.Kind.FILE, Parameter.Content.IMAGE))
        : Optional.empty();
  }

  /** The decoders are loaded only once a file's kind is asked for. */
  private static final class Known {
    static final Map<String, AssetKind> BY_EXTENSION = byExtension();

    private static Map<String, AssetKind> byExtension() {
      Map<String, AssetKind> kinds = new HashMap<>(Map.of("csv", TEXT, "tsv", TEXT, "txt", TEXT));
      Map.of(
              ImageDecoder.class, IMAGE,
              GeometryDecoder.class, MODEL,
              MaterialDecoder.class, MATERIAL,
              ImportOpener.class, PACKAGE)
          .forEach(
              (format, kind) ->
                  Extensions.installed().fileExtensions(format).forEach(it -> kinds.put(it, kind)));
      return Map.copyOf(kinds);
    }
  }
}
