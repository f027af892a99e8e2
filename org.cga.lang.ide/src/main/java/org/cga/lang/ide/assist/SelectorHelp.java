package org.cga.lang.ide.assist;

import java.util.List;
import java.util.Optional;
import org.cga.lang.model.Inline;
import org.cga.lang.model.Invocation;
import org.cga.lang.model.Label;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.Parameter;
import org.eclipse.emf.ecore.EObject;

/** Explains a selector by the built-in and the place in which it stands. */
final class SelectorHelp {
  private SelectorHelp() {}

  /** The part is a name in an argument or a label, or an {@code inline}. */
  static Optional<HoverText> of(EObject part, String keyword) {
    if (part instanceof Inline) {
      return inArguments(new CallSite(true, "inline", List.of()), 0, keyword);
    }
    for (EObject inner = part; inner.eContainer() != null; inner = inner.eContainer()) {
      Optional<HoverText> found = Optional.empty();
      if (inner instanceof Label) {
        found = explain(CallSite.ofBlock(inner), Optional.empty(), keyword);
      } else if (inner.eContainer() instanceof Invocation call
          && call.getArguments().contains(inner)) {
        int position = call.getArguments().indexOf(inner);
        found = inArguments(CallSite.of(call, position), position, keyword);
      }
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** The built-in whose argument or block holds a part. */
  static Optional<Builtin> builtinAround(EObject part) {
    for (EObject outer = part; outer != null; outer = outer.eContainer()) {
      if (outer instanceof Inline) {
        return Builtins.catalog().operation("inline");
      } else if (!outer.equals(part)
          && outer instanceof Invocation call
          && CallSite.of(call, 0).builtin().isPresent()) {
        return CallSite.of(call, 0).builtin();
      }
    }
    return Optional.empty();
  }

  private static Optional<HoverText> inArguments(CallSite site, int position, String keyword) {
    return site.signatures().stream()
        .flatMap(signature -> signature.parameters().stream().skip(position).limit(1))
        .flatMap(
            parameter ->
                explain(
                    site,
                    Optional.of(parameter.name())
                        .filter(name -> !(parameter.kind() instanceof Parameter.PerComponent)),
                    keyword)
                    .stream())
        .findFirst();
  }

  private static Optional<HoverText> explain(
      CallSite site, Optional<String> parameter, String keyword) {
    String heading = keyword + " : " + parameter.orElse("selector") + " of " + site.name();
    return site.builtin()
        .flatMap(builtin -> Glossary.ofSelector(builtin, parameter, keyword))
        .map(meaning -> HoverText.brief(heading, meaning));
  }
}
