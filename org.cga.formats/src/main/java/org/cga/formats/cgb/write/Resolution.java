package org.cga.formats.cgb.write;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.link.Symbols;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.Definition;
import org.cga.runtime.value.ValueType;

/** Finds the definitions behind a use of a name, as the linker does, but for all styles at once. */
final class Resolution {
  private Resolution() {}

  /**
   * An attribute, a constant or a function.
   *
   * @param callerStyle settles the styles that lack the name, and so never come to this use
   */
  static Dispatch<Routine> value(
      Instance owner, String name, List<ValueType> types, String callerStyle) {
    Symbols symbols = owner.symbols();
    Symbols.Key key = new Symbols.Key(false, name, types.size());
    return Dispatch.over(
        owner,
        key,
        own -> {
          Definition definition =
              own.or(() -> symbols.inForce(key, callerStyle)).orElseGet(() -> symbols.first(key));
          return new Dispatch.Fixed<>(Routine.of(definition, owner, types));
        });
  }

  /**
   * A rule, or nothing where the shape is a leaf.
   *
   * @param original whether the replacements of importers are passed over
   */
  static Dispatch<Optional<Routine>> rule(
      Instance owner, String name, List<ValueType> types, boolean original, String callerStyle) {
    Symbols.Key key = new Symbols.Key(true, name, types.size());
    // The rule that replaces it has taken its name.
    String fullName = owner.prefix() + name + (original ? "_" : "");
    return Dispatch.over(
        owner,
        key,
        inForce -> {
          Optional<Definition> own = inForce.or(() -> owner.symbols().inForce(key, callerStyle));
          Dispatch<Optional<Routine>> found =
              new Dispatch.Fixed<>(own.map(it -> new Routine(it, owner, fullName, types)));
          boolean isFinal = original || !own.map(Symbols::isInDefaultStyle).orElse(true);
          return isFinal ? found : replaced(found, owner, key, fullName, types);
        });
  }

  /** The outermost importer has the last word. */
  private static Dispatch<Optional<Routine>> replaced(
      Dispatch<Optional<Routine>> found,
      Instance inner,
      Symbols.Key key,
      String fullName,
      List<ValueType> types) {
    if (inner.origin().isEmpty()) {
      return found;
    }
    Instance outer = inner.origin().get().importer();
    CompiledFile.Import statement = inner.origin().get().statement();
    Symbols.Key dotted = key.named(statement.prefix() + "." + key.name());
    Dispatch<Optional<Routine>> here =
        Dispatch.over(
            outer,
            dotted,
            written ->
                written
                    .or(() -> Symbols.find(statement.rules(), key))
                    .<Dispatch<Optional<Routine>>>map(
                        it ->
                            new Dispatch.Fixed<>(
                                Optional.of(new Routine(it, outer, fullName, types))))
                    .orElse(found));
    return replaced(here, outer, dotted, fullName, types);
  }
}
