package org.cga.city.internal.citygen;

import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Program;
import org.cga.runtime.closure.Body;
import org.cga.runtime.closure.CompiledProgram;
import org.cga.runtime.closure.Operation;
import org.cga.runtime.closure.Rule;
import org.cga.runtime.closure.Ruleset;
import org.cga.runtime.closure.Successor;
import org.cga.runtime.derive.Activation;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.info.AssetReference;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.info.RuleInfo;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.material.Texture;
import org.cga.runtime.resource.SourceSpan;

/** A city as a program: each template is a start rule, and each cell an initial shape. */
public final class CityProgram {
  private CityProgram() {}

  public static Program of(City city) {
    Map<String, Rule> rules = new LinkedHashMap<>();
    for (List<Weighted<City.Template>> options : city.templates().values()) {
      for (Weighted<City.Template> option : options) {
        City.Procedure body = option.item().procedure();
        rules.putIfAbsent(
            body.name(), rule(body.name(), body.span(), CellBuilder.building(city, option.item())));
      }
    }
    Ruleset ruleset = new Ruleset(List.of(), rules, Optional.empty());
    return new CompiledProgram(
            describe(city, rules.values()),
            Optional.empty(),
            List.of(Program.DEFAULT_STYLE),
            style -> ruleset,
            () -> false)
        .withOwnShapes(seed -> () -> cells(city, seed));
  }

  /** A rule that leaves only the shapes that its operations emit. */
  static Rule rule(String name, SourceSpan span, Operation operations) {
    Rule rule = new Rule(name, List.of(), span);
    rule.define(
        List.of(),
        new Body(
            Operation.sequence(List.of(operations, Activation::suppressLeaf)),
            Successor.leaf(name, span)));
    return rule;
  }

  private static RuleFileInfo describe(City city, Collection<Rule> rules) {
    return new RuleFileInfo(
        Optional.empty(),
        rules.stream()
            .map(
                rule ->
                    new RuleInfo(
                        rule.name(), List.of(), Program.DEFAULT_STYLE, List.of(), rule.span()))
            .toList(),
        List.of(),
        List.of(new StyleInfo(Program.DEFAULT_STYLE, Optional.empty(), List.of())),
        Optional.empty(),
        List.of(city.span().file()),
        city.textures().stream()
            .filter(it -> !new Texture(it.url(), Optional.empty()).isRemote())
            .map(it -> new AssetReference(AssetReference.Kind.FILE, it.url(), it.span()))
            .toList());
  }

  /** Row by row from the south-west. */
  private static Iterator<InitialShape> cells(City city, int seed) {
    int width = city.grid().cellsX();
    return IntStream.range(0, width * city.grid().cellsY())
        .mapToObj(index -> cell(city, index % width, index / width, seed))
        .filter(Optional::isPresent)
        .map(Optional::get)
        .iterator();
  }

  /**
   * A cell's draws depend on its place alone, so a larger city keeps the cells of a smaller one.
   */
  private static Optional<InitialShape> cell(City city, int x, int y, int seed) {
    long citySeed = new SplittableRandom((long) city.seed() + seed).nextLong();
    SplittableRandom random = new SplittableRandom(citySeed + ((long) x << 32) + y);
    Vec2 size = city.grid().cellSize();
    Mesh ground =
        InitialShape.rectangle(size.x(), size.y())
            .build()
            .geometry()
            .transformed(Transform.translation(new Vec3(x * size.x(), 0, -y * size.y())));
    return Weighted.pick(
            city.templates().getOrDefault(city.grid().kindAt(x, y), List.of()), random.nextDouble())
        .map(
            template -> {
              String name =
                  template
                      .tag()
                      .replace("%x", Integer.toString(x))
                      .replace("%y", Integer.toString(y));
              return InitialShape.builder(name, ground)
                  .startRule(template.procedure().name())
                  .seed(random.nextInt(Integer.MAX_VALUE))
                  .build();
            });
  }
}
