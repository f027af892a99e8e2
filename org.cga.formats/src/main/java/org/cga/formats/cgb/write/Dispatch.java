package org.cga.formats.cgb.write;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.link.Symbols;
import org.cga.runtime.program.Definition;

/** What a name means, where that may depend on the styles that are chosen while deriving. */
sealed interface Dispatch<T> {
  /** The same in every style. */
  record Fixed<T>(T target) implements Dispatch<T> {}

  /** By the style of one instance. */
  record ByStyle<T>(Instance instance, Function<String, Dispatch<T>> inStyle)
      implements Dispatch<T> {}

  /** Follows the definition in force, which is the same everywhere unless a style has one. */
  static <T> Dispatch<T> over(
      Instance instance, Symbols.Key key, Function<Optional<Definition>, Dispatch<T>> meaning) {
    Symbols symbols = instance.symbols();
    if (symbols.all(key).stream().allMatch(Symbols::isInDefaultStyle)) {
      return meaning.apply(symbols.inForce(key, StyleInfo.DEFAULT));
    }
    List<String> allowed = instance.styles();
    return new ByStyle<>(
        instance,
        style ->
            meaning.apply(symbols.inForce(key, allowed.contains(style) ? style : allowed.get(0))));
  }

  /** Every target that some choice of styles gives. */
  default List<T> targets() {
    if (this instanceof ByStyle<T> choice) {
      return choice.instance().styles().stream()
          .flatMap(style -> choice.inStyle().apply(style).targets().stream())
          .toList();
    }
    return List.of(((Fixed<T>) this).target());
  }
}
