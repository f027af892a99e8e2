package org.cga.formats.internal.usd;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.cga.formats.internal.usd.UsdLayer.Damage;
import org.cga.formats.internal.usd.UsdLayer.Field;

/** A prim as its layers compose it: the places that have a say in it, the strongest first. */
record Prim(UsdStage stage, List<Prim.Site> sites) {
  private static final int DEEPEST = 32;
  private static final int MOST_SITES = 256;

  record Site(UsdLayer layer, String path) {}

  /** These places, and all that they bring in: layers, classes, variants and references. */
  static Prim of(UsdStage stage, List<Site> given) {
    Set<Site> sites = new LinkedHashSet<>();
    given.forEach(site -> gather(stage, site, sites, 0));
    return new Prim(stage, List.copyOf(sites));
  }

  private static void gather(UsdStage stage, Site site, Set<Site> sites, int depth) {
    UsdLayer layer = site.layer;
    stage.spend();
    if (!layer.has(site.path) || !sites.add(site)) {
      return;
    } else if (depth > DEEPEST || sites.size() > MOST_SITES) {
      throw new Damage("a prim has too many references");
    }
    List<Site> further = new ArrayList<>();
    for (String asset : layer.get(site.path, "subLayers").words()) {
      stage.layer(layer, asset).ifPresent(inner -> further.add(new Site(inner, "/")));
    }
    layer.get(site.path, "inheritPaths").words().forEach(it -> further.add(new Site(layer, it)));
    Map<String, String> chosen = new LinkedHashMap<>();
    sites.forEach(it -> pairs(it.layer.get(it.path, "variantSelection"), chosen::putIfAbsent));
    chosen.forEach(
        (set, variant) ->
            further.add(new Site(layer, site.path + "{" + set + "=" + variant + "}")));
    for (String arc : List.of("references", "payload")) {
      pairs(
          layer.get(site.path, arc),
          (asset, path) -> further.addAll(stage.referred(layer, asset, path)));
    }
    layer.get(site.path, "specializes").words().forEach(it -> further.add(new Site(layer, it)));
    further.forEach(it -> gather(stage, it, sites, depth + 1));
  }

  private static void pairs(Field field, BiConsumer<String, String> pair) {
    for (int index = 1; index < field.words().size(); index += 2) {
      pair.accept(field.words().get(index - 1), field.words().get(index));
    }
  }

  Prim child(String name) {
    return of(
        stage,
        sites.stream().map(it -> new Site(it.layer, UsdLayer.childOf(it.path, name))).toList());
  }

  /** The names of its children or its properties. */
  List<String> names(String field) {
    return sites.stream()
        .flatMap(it -> it.layer.get(it.path, field).words().stream())
        .distinct()
        .toList();
  }

  boolean isDefined() {
    return sites.stream()
        .map(it -> it.layer.get(it.path, "specifier").word())
        .filter(it -> !it.equals("over"))
        .findFirst()
        .equals(Optional.of("def"));
  }

  Field metadata(String field) {
    return find("", field).map(it -> it.layer.get(it.path, field)).orElse(Field.NONE);
  }

  Field value(String property) {
    if (field(property, "default").isEmpty() && !field(property, "timeSamples").isEmpty()) {
      stage.omissions().lack("'" + property + "' has values only over time, which are not read");
    }
    return field(property, "default");
  }

  Field field(String property, String field) {
    return find("." + property, field).map(it -> it.layer.get(it.path, field)).orElse(Field.NONE);
  }

  /** The strongest property that has a field. */
  Optional<Site> find(String suffix, String field) {
    return sites.stream()
        .map(it -> new Site(it.layer, it.path + suffix))
        .filter(it -> !it.layer.get(it.path, field).isEmpty())
        .findFirst();
  }

  /** The prim that a relationship or a connection leads to, as the layer that has it sees it. */
  Optional<Prim> follow(String property, String field) {
    return find("." + property, field)
        .map(
            it ->
                stage.prim(
                    it.layer, it.layer.get(it.path, field).word().replaceFirst("\\.[^/.]*$", "")));
  }
}
