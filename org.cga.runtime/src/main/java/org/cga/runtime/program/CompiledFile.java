package org.cga.runtime.program;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.resource.Resource;

/**
 * One rule file. It is the same wherever it is imported.
 *
 * @param version the text of its version statement
 * @param styles those other than the default one
 * @param definitions those of all styles, in source order
 */
public record CompiledFile(
    Resource source,
    Optional<String> version,
    List<Style> styles,
    List<Import> imports,
    List<Definition> definitions)
    implements Part {
  public CompiledFile {
    styles = List.copyOf(styles);
    imports = List.copyOf(imports);
    definitions = List.copyOf(definitions);
  }

  /** A style, and the one that it extends. */
  public record Style(String name, String base) implements Serializable {}

  /**
   * An import statement.
   *
   * @param path the {@link Resource#path} of the imported file
   * @param styles the styles that it lists; none for all
   * @param protectsAll whether it has an empty list of overrides, so that no attribute passes down
   */
  public record Import(
      String prefix,
      String path,
      List<String> styles,
      boolean protectsAll,
      List<AttributeOverride> attributes,
      List<Definition.Rule> rules)
      implements Part {
    public Import {
      styles = List.copyOf(styles);
      attributes = List.copyOf(attributes);
      rules = List.copyOf(rules);
    }

    /** The style that applies unless another is chosen: the first listed, if Default is not. */
    public static String initialStyle(List<String> listed) {
      return listed.isEmpty() || listed.contains(StyleInfo.DEFAULT)
          ? StyleInfo.DEFAULT
          : listed.get(0);
    }

    /** The styles that can be chosen instead, of all that the imported file has. */
    public static List<String> alternativeStyles(List<String> listed, List<String> all) {
      return (listed.isEmpty() ? all : listed)
          .stream().filter(style -> !style.equals(initialStyle(listed))).distinct().toList();
    }

    @Override
    public List<Part> children() {
      return Parts.join(attributes, rules);
    }
  }

  @Override
  public List<Part> children() {
    return Parts.join(imports, definitions);
  }
}
