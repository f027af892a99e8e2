package org.cga.lang.types;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.lang.model.Expr;
import org.cga.lang.model.Invocation;
import org.cga.lang.model.NameExpr;
import org.cga.lang.model.OperationCall;
import org.cga.lang.model.StringLiteral;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Fix;
import org.cga.lang.problem.Problem;
import org.cga.lang.source.Nodes;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.Signature;

/** Warns of old forms of built-ins, with the edit to today's form where one has the same effect. */
final class Deprecations {
  private static final Pattern RENAMED = Pattern.compile("write (([\\w.]+)(?:\\(\\))?)");
  private static final Set<String> OLD_CUBES = Set.of("builtin:cube", "builtin:cube:notex");

  private Deprecations() {}

  static Problem of(Builtin builtin, Signature signature, Invocation call) {
    String advice = signature.deprecation().orElseThrow();
    String what =
        builtin.isDeprecated()
            ? "'" + builtin.name() + "'"
            : "This form of '" + builtin.name() + "'";
    Problem problem =
        new Problem(
            Code.DEPRECATED, Nodes.nameSpan(call), what + " is deprecated; " + advice + ".");
    Matcher renamed = RENAMED.matcher(advice);
    if (!renamed.matches()) {
      return argumentFix(builtin.name(), call.getArguments()).map(problem::with).orElse(problem);
    }
    Optional<Builtin> today =
        call instanceof OperationCall
            ? Builtins.catalog().operation(renamed.group(2))
            : Builtins.catalog().function(renamed.group(2));
    boolean fits =
        today.filter(found -> BuiltinChecker.takes(found, call.getArguments().size())).isPresent();
    return fits ? problem.replacedBy(renamed.group(call.isParenthesized() ? 2 : 1)) : problem;
  }

  /** For an old form of a built-in that still exists. */
  private static Optional<Fix> argumentFix(String builtin, List<Expr> arguments) {
    if (arguments.size() < 2) {
      return Optional.empty();
    }
    Expr first = arguments.get(0);
    Expr last = arguments.get(arguments.size() - 1);
    return switch (builtin) {
      case "alignScopeToGeometry" ->
          Optional.of(
              isWord(last, "auto")
                  ? Fix.replace(Nodes.span(last), "any, world.lowest")
                  : Fix.insert(Nodes.span(last).start(), "0, "));
      case "envelope" -> Optional.of(Fix.insert(Nodes.span(first).start(), "normal, "));
      case "setupProjection" -> Optional.of(Fix.insert(Nodes.span(last).start(), "0, 0, "));
      case "extrude" ->
          Optional.of(Fix.replace(Nodes.span(first), "world.up"))
              .filter(any -> isWord(first, "world.y"));
      default -> Optional.empty();
    };
  }

  private static boolean isWord(Expr argument, String word) {
    return argument instanceof NameExpr name && Nodes.name(name).equals(word);
  }

  static Optional<Problem> builtInCube(OperationCall call) {
    if (call.getArguments().size() == 1
        && call.getArguments().get(0) instanceof StringLiteral path
        && OLD_CUBES.contains(path.getValue())
        && Nodes.name(call).equals("i")) {
      String message =
          "The asset \"" + path.getValue() + "\" is deprecated; write primitiveCube().";
      return Optional.of(
          new Problem(Code.DEPRECATED, Nodes.span(call), message).replacedBy("primitiveCube()"));
    }
    return Optional.empty();
  }
}
