package org.cga.formats.cgb.write;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.link.Symbols;
import org.cga.runtime.program.AttributeOverride;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.Definition;
import org.cga.runtime.value.ValueType;

/**
 * The value that an importer gives to an imported attribute. The outermost importer wins, and only
 * an attribute of the default style is replaced.
 */
record Preset(Routine attribute, Dispatch<Source> value) {
  /** Where a value comes from. */
  sealed interface Source {}

  /** An attribute: the importer's, or in a style that lacks that, the imported one itself. */
  record Passed(Routine attribute) implements Source {}

  /** The expression in an import's list. */
  record Listed(Instance importer, AttributeOverride override) implements Source {}

  static Optional<Preset> of(Routine attribute) {
    Definition.Attribute definition = (Definition.Attribute) attribute.definition();
    if (definition.isConstant() || !Symbols.isInDefaultStyle(definition)) {
      return Optional.empty();
    }
    Source own = new Passed(attribute);
    Dispatch<Source> value = new Dispatch.Fixed<>(own);
    String name = definition.name();
    for (Optional<Instance.Origin> origin = attribute.home().origin();
        origin.isPresent();
        origin = origin.get().importer().origin()) {
      Instance importer = origin.get().importer();
      CompiledFile.Import statement = origin.get().statement();
      String dotted = statement.prefix() + "." + name;
      Optional<AttributeOverride> listed =
          statement.attributes().stream()
              .filter(it -> it.name().toString().equals(dotted))
              .findFirst();
      if (listed.flatMap(AttributeOverride::value).isPresent()) {
        value = new Dispatch.Fixed<>(new Listed(importer, listed.get()));
      } else if (listed.isEmpty() && name.equals(definition.name()) && !statement.protectsAll()) {
        value = passed(importer, name, definition.type(), value);
      }
      name = dotted;
      value = passed(importer, name, definition.type(), value);
    }
    return value.targets().stream().allMatch(own::equals)
        ? Optional.empty()
        : Optional.of(new Preset(attribute, value));
  }

  private static Dispatch<Source> passed(
      Instance importer, String name, ValueType type, Dispatch<Source> otherwise) {
    return Dispatch.over(
        importer,
        new Symbols.Key(false, name, 0),
        found ->
            found.orElse(null) instanceof Definition.Attribute source
                    && !source.isConstant()
                    && source.type() == type
                ? new Dispatch.Fixed<>(new Passed(Routine.of(source, importer, List.of())))
                : otherwise);
  }
}
