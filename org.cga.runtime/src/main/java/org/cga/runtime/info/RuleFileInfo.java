package org.cga.runtime.info;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.resource.Resource;

/**
 * The declarations of a rule file and its imports, in source order. Imported names carry their
 * prefix.
 *
 * @param version the text of the version statement, if there is one
 * @param rules the rules of every style
 * @param attributes the attributes of every style
 * @param styles the styles, the default one first
 * @param defaultStartRule the rule marked {@code start}, else the first with {@code @StartRule}
 * @param sources the rule file itself, then each file that it imports, directly or not
 * @param assets every place where the sources name files
 */
public record RuleFileInfo(
    Optional<String> version,
    List<RuleInfo> rules,
    List<AttributeInfo> attributes,
    List<StyleInfo> styles,
    Optional<String> defaultStartRule,
    List<Resource> sources,
    List<AssetReference> assets)
    implements Serializable {
  public RuleFileInfo {
    rules = List.copyOf(rules);
    attributes = List.copyOf(attributes);
    styles = List.copyOf(styles);
    sources = List.copyOf(sources);
    assets = List.copyOf(assets);
  }

  /** The attributes that a style has: its own, and those it inherits, in their first order. */
  public List<AttributeInfo> attributesOf(String style) {
    Map<String, AttributeInfo> byName = new LinkedHashMap<>();
    for (String ancestor : sourceBodies(style)) {
      attributes.stream()
          .filter(attribute -> attribute.style().equals(ancestor))
          .forEach(attribute -> byName.put(attribute.name(), attribute));
    }
    return List.copyOf(byName.values());
  }

  /** The default style, and so on down to the given one. */
  private List<String> sourceBodies(String style) {
    List<String> sourceBodies = new ArrayList<>();
    Optional<String> next = Optional.of(style);
    while (next.isPresent() && !sourceBodies.contains(next.get())) {
      String name = next.get();
      sourceBodies.add(0, name);
      next =
          styles.stream().filter(it -> it.name().equals(name)).findFirst().flatMap(StyleInfo::base);
    }
    return sourceBodies;
  }
}
