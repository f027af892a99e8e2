package org.cga.lang.validation;

import java.util.List;
import java.util.Optional;
import org.cga.lang.linking.Links;
import org.cga.lang.model.Expr;
import org.cga.lang.model.Invocation;
import org.cga.lang.paths.AssetKind;
import org.cga.lang.paths.JoinedText;
import org.cga.lang.paths.NearFiles;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Fix;
import org.cga.lang.problem.Problem;
import org.cga.lang.source.Nodes;
import org.cga.lang.syntax.Literals;
import org.cga.lang.types.Binding;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.decode.BuiltinTextures;
import org.cga.runtime.info.AssetReference;
import org.cga.runtime.resource.FileSearch;
import org.cga.runtime.resource.Resource;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;

/** Warns of paths that an operation needs, that are known before running, and that lead nowhere. */
public class AssetValidator extends AbstractCgaValidator {
  @Check(CheckType.EXPENSIVE)
  public void checkAssetsExist(Invocation call) {
    List<Expr> arguments = call.getArguments();
    if (arguments.isEmpty()
        || !(Links.binding(unit(), call).orElse(null) instanceof Binding.ToBuiltin builtin)) {
      return;
    }
    for (int index = 0; index < arguments.size(); index++) {
      Expr argument = arguments.get(index);
      AssetKind.wantedBy(builtin.signature(), arguments, index)
          .filter(wanted -> wanted.use() == AssetReference.Kind.FILE)
          .ifPresent(wanted -> check(argument, wanted.content()));
    }
  }

  private void check(Expr argument, Parameter.Content wanted) {
    JoinedText written = JoinedText.of(argument);
    String path = written.text();
    if (!written.isWhole()
        || path.isEmpty()
        || BuiltinTextures.isBuiltinName(path)
        || search(path).file().isPresent()) {
      return;
    }
    NearFiles files =
        (NearFiles)
            getContext().computeIfAbsent(NearFiles.class, any -> new NearFiles(unit().file()));
    List<String> near = files.to(path, file -> AssetKind.fits(file, wanted));
    String message = "The asset \"" + path + "\" " + search(path).failure() + ".";
    report(
        new Problem(
            Code.MISSING_ASSET,
            Nodes.span(argument),
            near.isEmpty() ? message : message + " Did you mean \"" + near.get(0) + "\"?",
            near.stream().flatMap(right -> fix(written, right).stream()).toList()));
  }

  /** The slip may be in a constant, as long as that stands in this file. */
  private Optional<Fix> fix(JoinedText written, String right) {
    for (JoinedText.Change change : written.changesTo(right)) {
      JoinedText.Piece piece = written.pieces().get(change.position());
      if (piece.file().equals(unit().file())) {
        return Optional.of(Fix.replace(piece.span(), Literals.quote(change.value())));
      }
    }
    return Optional.empty();
  }

  /** Each path is looked for once in a validation. */
  private FileSearch search(String path) {
    Resource file = unit().file();
    return (FileSearch)
        getContext()
            .computeIfAbsent(
                List.of(FileSearch.class, path),
                any -> FileSearch.forAsset(file.workspace(), file, path));
  }
}
