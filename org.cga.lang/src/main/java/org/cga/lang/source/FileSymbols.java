package org.cga.lang.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cga.lang.model.AnnotationUse;
import org.cga.lang.model.Declaration;
import org.cga.lang.model.Element;
import org.cga.lang.model.Import;
import org.cga.lang.model.Member;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.model.RuleFile;
import org.cga.lang.model.Style;
import org.cga.lang.model.Version;
import org.cga.runtime.Program;
import org.eclipse.emf.ecore.EObject;

/** What one file declares. Where a name is declared twice, the first counts. */
public final class FileSymbols {
  private final Map<String, Import> imports = new LinkedHashMap<>();
  private final Map<String, Style> styles = new LinkedHashMap<>();
  private final Map<MemberKey, Map<String, Member>> definitions = new LinkedHashMap<>();
  private final Map<String, List<Member>> byName = new HashMap<>();
  private final List<Member> members = new ArrayList<>();
  private final Map<Element, String> styleOfElement = new HashMap<>();
  private final Map<Element, List<AnnotationUse>> annotations = new HashMap<>();
  private Optional<String> version = Optional.empty();
  private Optional<String> startRule = Optional.empty();

  FileSymbols(RuleFile file) {
    String style = Program.DEFAULT_STYLE;
    List<AnnotationUse> waiting = new ArrayList<>();
    for (Element element : file.getElements()) {
      if (element instanceof Style opened && opened.getName() != null) {
        style = opened.getName();
      }
      styleOfElement.put(element, style);
      if (element instanceof AnnotationUse annotation) {
        waiting.add(annotation);
      } else if (element instanceof Version stated) {
        version = version.or(() -> Optional.ofNullable(stated.getValue()));
      } else if (element instanceof Declaration declaration && declaration.getName() != null) {
        annotations.put(element, List.copyOf(waiting));
        waiting.clear();
        declare(declaration, style);
      }
    }
  }

  private void declare(Declaration declaration, String style) {
    if (declaration instanceof Import imported) {
      imports.putIfAbsent(imported.getName(), imported);
    } else if (declaration instanceof Style opened && !style.equals(Program.DEFAULT_STYLE)) {
      styles.putIfAbsent(style, opened);
    } else if (declaration instanceof Member member) {
      members.add(member);
      definitions
          .computeIfAbsent(MemberKey.of(member), key -> new LinkedHashMap<>())
          .putIfAbsent(style, member);
      byName.computeIfAbsent(member.getName(), name -> new ArrayList<>()).add(member);
      if (member instanceof RuleDefinition rule && rule.isStart() && startRule.isEmpty()) {
        startRule = Optional.of(rule.getName());
      }
    }
  }

  /** The text of the version statement. */
  public Optional<String> version() {
    return version;
  }

  /** The name of the rules marked {@code start}. */
  public Optional<String> startRule() {
    return startRule;
  }

  public Collection<Import> imports() {
    return imports.values();
  }

  public Optional<Import> importNamed(String prefix) {
    return Optional.ofNullable(imports.get(prefix));
  }

  /** The styles other than the default one. */
  public Collection<Style> styles() {
    return styles.values();
  }

  public Optional<Style> styleNamed(String name) {
    return Optional.ofNullable(styles.get(name));
  }

  /** The default style's name, then the others. */
  public List<String> styleNames() {
    return Stream.concat(Stream.of(Program.DEFAULT_STYLE), styles.keySet().stream()).toList();
  }

  public String styleOf(EObject part) {
    return styleOfElement.get(Nodes.elementOf(part));
  }

  public boolean isInDefaultStyle(EObject part) {
    return styleOf(part).equals(Program.DEFAULT_STYLE);
  }

  /** The style that one extends; the default style for itself and for any unknown one. */
  public String baseOf(String style) {
    Style declared = styles.get(style);
    return declared == null || declared.getBase() == null
        ? Program.DEFAULT_STYLE
        : Nodes.name(declared.getBase());
  }

  /** A style, its base and so on, ending with the default style even if the bases form a ring. */
  public List<String> ancestry(String style) {
    List<String> chain = new ArrayList<>();
    for (String next = style;
        styles.containsKey(next) && !chain.contains(next);
        next = baseOf(next)) {
      chain.add(next);
    }
    chain.add(Program.DEFAULT_STYLE);
    return chain;
  }

  /** Every definition of every style, in source order. */
  public List<Member> members() {
    return members;
  }

  public Set<MemberKey> keys() {
    return definitions.keySet();
  }

  /** The rules and other members of a name, whatever their parameters and style. */
  public List<Member> named(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /** The definitions of a key, one for each style that has one, in source order. */
  public Collection<Member> inAllStyles(MemberKey key) {
    return definitions.getOrDefault(key, Map.of()).values();
  }

  /** The definition that is in force in a style. */
  public Optional<Member> effective(MemberKey key, String style) {
    Map<String, Member> byStyle = definitions.get(key);
    if (byStyle != null) {
      for (String ancestor : ancestry(style)) {
        if (byStyle.containsKey(ancestor)) {
          return Optional.of(byStyle.get(ancestor));
        }
      }
    }
    return Optional.empty();
  }

  /** The annotations that stand before a definition, import or style. */
  public List<AnnotationUse> annotationsOf(Declaration declaration) {
    return declaration instanceof Element element
        ? annotations.getOrDefault(element, List.of())
        : List.of();
  }
}
