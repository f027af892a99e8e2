package org.cga.lang.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cga.lang.linking.Links;
import org.cga.lang.model.Binary;
import org.cga.lang.model.Expr;
import org.cga.lang.model.FunctionDefinition;
import org.cga.lang.model.Invocation;
import org.cga.lang.model.NameExpr;
import org.cga.lang.model.StringLiteral;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Problem;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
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
  private static final int MOST_STEPS = 20;

  @Check(CheckType.EXPENSIVE)
  public void checkAssetsExist(Invocation call) {
    for (Expr argument : pathArguments(unit(), call)) {
      String path = known(argument, MOST_STEPS).orElse("");
      if (path.isEmpty() || BuiltinTextures.isBuiltinName(path) || path.startsWith("builtin:")) {
        continue;
      }
      FileSearch search = search(path);
      if (search.file().isEmpty()) {
        report(
            new Problem(
                Code.MISSING_ASSET,
                Nodes.span(argument),
                "The asset \"" + path + "\" " + search.failure() + "."));
      }
    }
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

  private static List<Expr> pathArguments(RuleUnit unit, Invocation call) {
    List<Expr> arguments = call.getArguments();
    if (arguments.isEmpty()
        || !(Links.binding(unit, call).orElse(null) instanceof Binding.ToBuiltin builtin)) {
      return List.of();
    }
    List<Parameter> parameters = builtin.signature().parameters();
    List<Expr> paths = new ArrayList<>();
    for (int index = 0; index < Math.min(arguments.size(), parameters.size()); index++) {
      boolean isFile =
          parameters.get(index).kind() instanceof Parameter.FilePath path
              && path.use() == AssetReference.Kind.FILE;
      boolean isMap =
          index == 1
              && parameters.get(0).kind() instanceof Parameter.Target
              && arguments.get(0) instanceof NameExpr target
              && Nodes.name(target).matches("material\\.\\w+map");
      if (isFile || isMap) {
        paths.add(arguments.get(index));
      }
    }
    return paths;
  }

  /** The value of strings that are joined, also through constants and attributes' defaults. */
  private static Optional<String> known(Expr written, int steps) {
    Expr expression = Nodes.withoutParentheses(written);
    if (expression instanceof StringLiteral text) {
      return Optional.ofNullable(text.getValue());
    } else if (steps > 0 && expression instanceof Binary sum && "+".equals(sum.getOperator())) {
      return known(sum.getLeft(), steps - 1)
          .flatMap(head -> known(sum.getRight(), steps / 2).map(head::concat));
    } else if (steps > 0
        && expression instanceof NameExpr name
        && Links.declaration(name).orElse(null) instanceof FunctionDefinition value) {
      return known(value.getBody(), steps - 1);
    }
    return Optional.empty();
  }
}
