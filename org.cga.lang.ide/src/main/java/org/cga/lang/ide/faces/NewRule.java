package org.cga.lang.ide.faces;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.lang.ide.refactor.RefactoringChecks;
import org.cga.lang.ide.refactor.RefusedException;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.Indentation;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.source.SourceText;
import org.cga.lang.syntax.Lexeme;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.resource.Resource;

/**
 * The rule that goes on from a leaf. It knows all that it needs of the text, so that a dialog can
 * ask it for edits at each key. Other leaves of that place in the text follow the new rule too.
 */
public final class NewRule {
  private final SourceText source;
  private final LeafSite site;
  private final Optional<Wall> wall;
  private final Set<String> words;
  private final List<String> rules;

  /** Those that lead to the leaf: calling one again would never end. */
  private final Set<String> ancestors = new HashSet<>();

  private NewRule(RuleUnit unit, ShapeNode leaf, LeafSite site) {
    this.site = site;
    source = unit.source();
    words = TokenList.of(unit).code().stream().map(Lexeme::text).collect(Collectors.toSet());

    rules =
        unit.symbols().members().stream()
            .filter(RuleDefinition.class::isInstance)
            .map(RuleDefinition.class::cast)
            .filter(rule -> rule.getParameters().isEmpty())
            .map(RuleDefinition::getName)
            .distinct()
            .toList();
    wall = Wall.of(unit, leaf);
    for (Optional<ShapeNode> up = leaf.parent(); up.isPresent(); up = up.get().parent()) {
      String symbol = up.get().symbol();
      ancestors.add(symbol.substring(symbol.lastIndexOf('.') + 1));
    }
  }

  /**
   * The leaf must be of a model of the present text.
   *
   * @throws RefusedException if its rule cannot be edited, or does not tell where to go on
   */
  public static NewRule from(Sources sources, ShapeNode leaf) {
    Resource file = leaf.span().file();
    if (file.container().isPresent() || !file.extension().equals("cga")) {
      throw new RefusedException(
          "This shape comes from "
              + file.container().orElse(file).name()
              + ", which cannot be edited.");
    }
    return sources
        .read(file, unit -> LeafSite.of(unit, leaf.span()).map(it -> new NewRule(unit, leaf, it)))
        .orElseThrow(
            () ->
                new RefusedException(
                    "Several cases of "
                        + leaf.symbol()
                        + " leave a shape without a name. End the one you mean with a name."));
  }

  public SourceText source() {
    return source;
  }

  /** Those of the file to which a part of a split can be handed. */
  public List<String> otherRules() {
    return rules.stream().filter(rule -> !ancestors.contains(rule)).toList();
  }

  /** Whether the text calls the rule already, so that it can have no other name. */
  public boolean isNamed(Spot spot) {
    return spot.faces().isEmpty() && site.parameters().isPresent();
  }

  public String suggestedName(Spot spot) {
    return spot.faces()
        .map(kind -> free(kind.ruleName()))
        .orElseGet(
            () ->
                isNamed(spot)
                    ? site.name().orElseThrow()
                    : free(site.name().orElse(spot.isFlat() ? "Face" : "Mass")));
  }

  /** The same split, with other names for those of its parts that would lead in a circle. */
  public Treatment.Split withoutCircles(Treatment.Split split, String name) {
    return new Treatment.Split(
        split.axis(),
        split.parts().stream()
            .map(
                part ->
                    leadsBack(part.rule(), name)
                        ? new Treatment.Part(part.size(), free(part.rule() + "Part"))
                        : part)
            .toList(),
        split.repeats());
  }

  /** Throws {@link RefusedException} for a name or a size that will not do. */
  public List<Edit> edits(Spot spot, String name, Treatment treatment) {
    check(spot, name, treatment);
    List<Edit> edits = new ArrayList<>();
    String operations = treatment.operations();
    if (treatment instanceof Treatment.Texture texture && spot.faces().isEmpty()) {
      Optional<List<Edit>> setUp = wall.flatMap(it -> it.setUp(texture));
      setUp.ifPresent(edits::addAll);
      operations = setUp.isPresent() ? texture.withoutSetUp() : operations;
    }
    String definitions = definition(isNamed(spot) ? head() : name, operations);
    String successor = spot.faces().map(kind -> components(kind, name)).orElse(name);
    if (site.name().isEmpty()) {
      edits.add(new Edit(site.place(), " " + successor));
    } else if (spot.faces().isPresent() && site.parameters().isPresent()) {
      definitions = definition(head(), successor) + definitions;
    } else if (spot.faces().isPresent()) {
      String body = free(site.name().get().equals(name) ? "Mass" : site.name().get());
      edits.add(new Edit(site.place(), body));
      definitions = definition(body, successor) + definitions;
    } else if (site.parameters().isEmpty()) {
      edits.add(new Edit(site.place(), name));
    }
    edits.add(Edit.insert(site.definitionAt(), definitions));
    return edits;
  }

  private void check(Spot spot, String name, Treatment treatment) {
    requireRuleName(name);
    if (!isNamed(spot) && words.contains(name)) {
      throw new RefusedException(
          "'" + name + "' already means something else in " + source.file().name() + ".");
    }
    if (treatment instanceof Treatment.Split split) {
      for (Treatment.Part part : split.parts()) {
        if (!part.rule().equals("NIL")) {
          requireRuleName(part.rule());
        }
        if (leadsBack(part.rule(), name)) {
          throw new RefusedException(
              "'" + part.rule() + "' leads to this split, which would then never end.");
        }
      }
    }
  }

  private boolean leadsBack(String part, String name) {
    return part.equals(name)
        || ancestors.contains(part)
        || (site.parameters().isPresent() && site.name().get().equals(part));
  }

  private static void requireRuleName(String name) {
    RefactoringChecks.requireName(name);
    if (Builtins.catalog().operation(name).isPresent()) {
      throw new RefusedException("'" + name + "' is the name of an operation.");
    }
  }

  private String components(FaceKind chosen, String name) {
    return Stream.of(FaceKind.values())
        .map(
            kind -> kind.selector() + " : " + (kind == chosen ? name : free(kind.ruleName(), name)))
        .collect(Collectors.joining(" | ", "comp(f) { ", " }"));
  }

  private String head() {
    List<String> parameters = site.parameters().orElseThrow();
    return site.name().orElseThrow()
        + (parameters.isEmpty() ? "" : "(" + String.join(", ", parameters) + ")");
  }

  private String definition(String head, String operations) {
    String lineBreak = Lines.breakOf(source.text());
    return lineBreak
        + lineBreak
        + head
        + " -->"
        + lineBreak
        + Indentation.stepOf(source.text())
        + operations;
  }

  private String free(String stem, String... others) {
    return Stream.concat(Stream.of(stem), Stream.iterate(2, it -> it + 1).map(it -> stem + it))
        .filter(name -> !words.contains(name) && !List.of(others).contains(name))
        .findFirst()
        .orElseThrow();
  }
}
