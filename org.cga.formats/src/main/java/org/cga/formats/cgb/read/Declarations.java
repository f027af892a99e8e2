package org.cga.formats.cgb.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Signature;
import org.cga.runtime.info.Annotation;
import org.cga.runtime.info.AssetReference;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.info.RuleInfo;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.program.BuiltinUse;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.Part;
import org.cga.runtime.program.Statement;
import org.cga.runtime.program.Term;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.StringValue;

/** Collects what the Inspector and {@code cga info} show of compiled rules. */
final class Declarations {
  private static final Annotation NO_GROUP = new Annotation("Group", List.of());
  private static final Pattern LOOKS_LIKE_FILE =
      Pattern.compile("[^*?\"<>|;\\n]*[^./\\\\*?\"<>|;\\n]\\.[A-Za-z][A-Za-z0-9]{1,5}");

  private final List<RuleInfo> rules = new ArrayList<>();
  private final List<AttributeInfo> attributes = new ArrayList<>();
  private final Map<String, List<Annotation>> inDefaultStyle = new HashMap<>();
  private final List<StyleInfo> styles =
      new ArrayList<>(List.of(new StyleInfo(StyleInfo.DEFAULT, Optional.empty(), List.of())));
  private Optional<String> startRule = Optional.empty();

  void addStyle(String name, String base) {
    styles.add(new StyleInfo(name, Optional.of(base), List.of()));
  }

  void add(Definitions.Placed placed, String style) {
    String name = placed.key().name();
    // The compiler repeats a group on all that follows it, and also the empty one that ends it.
    List<Annotation> annotations =
        placed.marks().written(placed.home()).stream().filter(it -> !it.equals(NO_GROUP)).toList();
    List<Annotation> own = annotations.stream().filter(it -> !it.name().equals("Group")).toList();
    if (placed.definition() instanceof Definition.Rule rule) {
      rules.add(new RuleInfo(name, rule.parameters(), style, own, rule.span()));
      // An import's rule may have its home in the main file, but keeps its prefix.
      if (!name.contains(".")
          && rule.parameters().isEmpty()
          && own.stream().anyMatch(it -> it.name().equals("StartRule"))) {
        startRule = startRule.or(() -> Optional.of(name));
      }
    } else if (placed.definition() instanceof Definition.Attribute attribute
        && !attribute.isConstant()) {
      if (style.equals(StyleInfo.DEFAULT)) {
        inDefaultStyle.put(name, annotations);
      } else if (own.isEmpty()) {
        annotations = inDefaultStyle.getOrDefault(name, annotations);
      }
      attributes.add(
          new AttributeInfo(name, attribute.type(), style, annotations, attribute.span()));
    }
  }

  RuleFileInfo info(Optional<String> version, List<CompiledFile> files) {
    return new RuleFileInfo(
        version,
        rules,
        attributes,
        styles,
        startRule,
        List.of(files.get(0).source()),
        assetsOf(files));
  }

  /** The literal paths that built-ins are given, and the other strings that may be paths. */
  private static List<AssetReference> assetsOf(List<CompiledFile> files) {
    Map<String, AssetReference> byPath = new LinkedHashMap<>();
    for (CompiledFile file : files) {
      for (Part part : file.children()) {
        SourceSpan span =
            part instanceof Definition definition
                ? definition.span()
                : SourceSpan.startOf(file.source());
        part.walk(inner -> addAssets(inner, span, byPath));
      }
    }
    return List.copyOf(byPath.values());
  }

  private static void addAssets(Part part, SourceSpan span, Map<String, AssetReference> byPath) {
    if (part instanceof Statement.Operation operation) {
      BuiltinUse use = operation.use();
      addArguments(use, Builtins.catalog().operationForm(use.signature()), byPath);
    } else if (part instanceof Term.Builtin call) {
      addArguments(call.use(), Builtins.catalog().functionForm(call.use().signature()), byPath);
    } else if (part instanceof Term.Literal literal
        && literal.value() instanceof StringValue text
        && !byPath.containsKey(text.text())
        && LOOKS_LIKE_FILE.matcher(text.text()).matches()) {
      byPath.put(
          text.text(), new AssetReference(AssetReference.Kind.OPTIONAL_FILE, text.text(), span));
    }
  }

  private static void addArguments(
      BuiltinUse use, Signature signature, Map<String, AssetReference> byPath) {
    for (int index = 0; index < use.arguments().size(); index++) {
      if (signature.parameters().get(index).kind() instanceof Parameter.FilePath file
          && use.arguments().get(index) instanceof BuiltinUse.Given given
          && given.value() instanceof Term.Literal literal) {
        String path = literal.value().text();
        if (!path.isEmpty() && !path.startsWith("builtin:")) {
          byPath.put(path, new AssetReference(file.use(), path, use.span()));
        }
      }
    }
  }
}
