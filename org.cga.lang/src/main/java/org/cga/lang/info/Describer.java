package org.cga.lang.info;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.cga.lang.model.AnnotationUse;
import org.cga.lang.model.Declaration;
import org.cga.lang.model.Element;
import org.cga.lang.model.Import;
import org.cga.lang.model.Member;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.model.Variable;
import org.cga.lang.scoping.ImportStyles;
import org.cga.lang.source.FileSymbols;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.MemberKind;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.types.TypeChecker;
import org.cga.runtime.Program;
import org.cga.runtime.info.Annotation;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.info.RuleInfo;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;

/** Lists the declarations of a file without errors, with those of each import where it stands. */
public final class Describer {
  private static final Annotation HIDDEN =
      new Annotation(AnnotationKind.HIDDEN.spelling(), List.of());

  private final List<RuleInfo> rules = new ArrayList<>();
  private final List<AttributeInfo> attributes = new ArrayList<>();
  private final List<StyleInfo> styles =
      new ArrayList<>(List.of(new StyleInfo(Program.DEFAULT_STYLE, Optional.empty(), List.of())));

  private Describer() {}

  public static RuleFileInfo describe(RuleUnit main) {
    Describer describer = new Describer();
    List<String> others = main.symbols().styleNames().stream().skip(1).toList();
    describer.new Walk(main, "", Program.DEFAULT_STYLE, others, name -> false).run();
    Set<RuleUnit> units = main.closure();
    return new RuleFileInfo(
        main.symbols().version(),
        describer.rules,
        describer.attributes,
        describer.styles,
        Annotations.defaultStartRule(main),
        units.stream().map(unit -> unit.file().container().orElse(unit.file())).distinct().toList(),
        AssetPaths.ofProgram(units));
  }

  /**
   * One file at one place in the tree of imports. Its initial style is listed as the default one.
   */
  private final class Walk {
    private final RuleUnit unit;
    private final FileSymbols symbols;
    private final String prefix;
    private final String initialStyle;
    private final List<String> otherStyles;
    private final Predicate<String> hidden;
    private Optional<Annotation> group = Optional.empty();

    Walk(
        RuleUnit unit,
        String prefix,
        String initialStyle,
        List<String> otherStyles,
        Predicate<String> hidden) {
      this.unit = unit;
      this.symbols = unit.symbols();
      this.prefix = prefix;
      this.initialStyle = initialStyle;
      this.otherStyles = otherStyles;
      this.hidden = hidden;
    }

    void run() {
      for (String style : otherStyles) {
        String base = symbols.baseOf(style);
        List<Annotation> annotations =
            symbols.styleNamed(style).map(this::annotationsOf).orElse(List.of());
        styles.add(
            new StyleInfo(
                prefix + style,
                Optional.of(
                    otherStyles.contains(base) && !base.equals(style)
                        ? prefix + base
                        : Program.DEFAULT_STYLE),
                annotations));
      }
      for (Element element : unit.model().getElements()) {
        if (element instanceof AnnotationUse use && AnnotationKind.GROUP.matches(use)) {
          group =
              Optional.of(Annotations.read(unit, use, prefix))
                  .filter(any -> !use.getArguments().isEmpty());
        } else if (element instanceof Import statement) {
          unit.imported(statement).ifPresent(imported -> enter(statement, imported));
        } else if (element instanceof Member member) {
          listedStyle(member).ifPresent(style -> add(member, style));
        }
      }
    }

    private Optional<String> listedStyle(Member member) {
      if (symbols
          .effective(MemberKey.of(member), initialStyle)
          .filter(member::equals)
          .isPresent()) {
        return Optional.of(Program.DEFAULT_STYLE);
      }
      return Optional.of(symbols.styleOf(member))
          .filter(otherStyles::contains)
          .map(style -> prefix + style);
    }

    private void add(Member member, String style) {
      String name = prefix + member.getName();
      List<Annotation> annotations = annotationsOf(member);
      if (hidden.test(member.getName()) && !annotations.contains(HIDDEN)) {
        annotations.add(HIDDEN);
      }
      SourceSpan span = unit.source().locate(Nodes.span(member));
      if (member instanceof RuleDefinition rule) {
        if (rule.isStart()
            && symbols.annotationsOf(rule).stream().noneMatch(AnnotationKind.START_RULE::matches)) {
          annotations.add(new Annotation(AnnotationKind.START_RULE.spelling(), List.of()));
        }
        rules.add(
            new RuleInfo(
                name,
                rule.getParameters().stream().map(Variable::getName).toList(),
                style,
                annotations,
                span));
      } else if (MemberKind.of(member) == MemberKind.ATTRIBUTE
          && TypeChecker.typeOf(member).isKnown()) {
        annotations.removeIf(
            annotation -> annotation.name().equals(AnnotationKind.GROUP.spelling()));
        Optional<AttributeInfo> inherited =
            style.equals(Program.DEFAULT_STYLE)
                ? Optional.empty()
                : attributes.stream().filter(earlier -> earlier.name().equals(name)).findFirst();
        if (inherited.isPresent() && symbols.annotationsOf(member).isEmpty()) {
          // A style that only gives a new value leaves the attribute's presentation alone.
          annotations = inherited.get().annotations();
        } else {
          group.ifPresent(annotations::add);
        }
        attributes.add(
            new AttributeInfo(
                name, TypeChecker.typeOf(member).valueType(), style, annotations, span));
      }
    }

    private void enter(Import statement, RuleUnit imported) {

      List<Annotation> hiding =
          annotationsOf(statement).stream()
              .filter(annotation -> annotation.name().equals(HIDDEN.name()))
              .toList();
      Predicate<String> hiddenInside =
          name ->
              hidden.test(statement.getName() + "." + name)
                  || hiding.stream()
                      .anyMatch(
                          annotation ->
                              annotation.arguments().isEmpty()
                                  || annotation.positional().contains(Value.of(name)));
      new Walk(
              imported,
              prefix + statement.getName() + ".",
              ImportStyles.initial(statement),
              ImportStyles.alternatives(statement, imported),
              hiddenInside)
          .run();
    }

    /** As in CityEngine's compiled rules, the last of a name counts. Handles add up. */
    private List<Annotation> annotationsOf(Declaration declaration) {
      List<Annotation> annotations = new ArrayList<>();
      for (AnnotationUse use : symbols.annotationsOf(declaration)) {
        Annotation annotation = Annotations.read(unit, use, prefix);
        if (!AnnotationKind.HANDLE.matches(use) && !AnnotationKind.HIDDEN.matches(use)) {
          annotations.removeIf(earlier -> earlier.name().equals(annotation.name()));
        }
        annotations.add(annotation);
      }
      return annotations;
    }
  }
}
