package org.cga.runtime.builtin.asset;

import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.string;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cga.runtime.builtin.asset.Fit.Axes;
import org.cga.runtime.builtin.file.FileQuery;
import org.cga.runtime.builtin.loading.Assets;
import org.cga.runtime.builtin.value.StringLists;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Declaration;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.info.AssetReference;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.value.StringArray;
import org.cga.runtime.value.ValueType;

/** The functions that sort and choose models and images by how well they fit the scope. */
final class AssetChoice {
  private static final Parameter QUERY =
      Parameter.file("query", AssetReference.Kind.PATTERN, Parameter.Content.MODEL);
  private static final Parameter IMAGE_QUERY =
      Parameter.file("query", AssetReference.Kind.PATTERN, Parameter.Content.IMAGE);
  private static final Parameter AXES_TEXT = string("axes");

  private enum Criterion {
    ASSET_SIZE,
    ASSET_RATIO,
    IMAGE_RATIO;

    Selectors axes() {
      return switch (this) {
        case ASSET_SIZE ->
            Selectors.of(Axes.X, Axes.Y, Axes.Z, Axes.XY, Axes.XZ, Axes.YZ, Axes.XYZ);
        case ASSET_RATIO -> Selectors.of(Axes.XY, Axes.XZ, Axes.YZ, Axes.XYZ);
        case IMAGE_RATIO -> Selectors.of(Axes.XY, Axes.XZ, Axes.YX, Axes.YZ, Axes.ZX, Axes.ZY);
      };
    }
  }

  private record Ranked(String path, double misfit) {}

  private AssetChoice() {}

  static void declare(Catalog.Builder catalog) {
    declareSorts(catalog);
    declareBySize(catalog);
    declareByRatio(catalog);
  }

  private static void declareSorts(Catalog.Builder catalog) {
    declareSort(
        catalog
            .function(
                "assetsSortSize",
                "Sorts models by how little they must be scaled to fill the scope. A limit above 0, such as 0.1 for a tenth, leaves out those that need more.")
            .example("assetsSortSize(filesSearch(\"doors/*.glb\"), xy, 0.2)"),
        Criterion.ASSET_SIZE,
        number("maxScaleError"));
    declareSort(
        catalog
            .function(
                "assetsSortRatio", "Sorts models by how near their proportions are to the scope's.")
            .example("assetsSortRatio(filesSearch(\"doors/*.glb\"), xy)"),
        Criterion.ASSET_RATIO);
    declareSort(
        catalog
            .function(
                "imagesSortRatio",
                "Sorts images by how near their width to height is to the ratio of two scope sizes.")
            .example("imagesSortRatio(filesSearch(\"walls/*.jpg\"), xz)"),
        Criterion.IMAGE_RATIO);
  }

  private static void declareSort(Declaration function, Criterion criterion, Parameter... limit) {
    BiFunction<Call, List<String>, List<String>> sort =
        (call, paths) -> {
          double mostScaling = limit.length == 0 ? 0 : call.finite(2);
          return pathsOf(rank(call, paths, criterion, call.selector(1, Axes.class), mostScaling));
        };
    Function<Parameter, Parameter[]> after =
        files ->
            Stream.concat(
                    Stream.of(files, Parameter.selector("axes", criterion.axes())),
                    Stream.of(limit))
                .toArray(Parameter[]::new);
    function
        .givesString(
            call -> StringLists.of(sort.apply(call, StringLists.items(call.string(0)))),
            after.apply(string("paths")))
        .gives(
            ValueType.STRING_ARRAY,
            call ->
                StringArray.of(
                    sort.apply(call, List.of(call.strings(0).toArray())).toArray(String[]::new)),
            after.apply(Parameter.of("paths", ValueType.STRING_ARRAY)));
  }

  private static void declareBySize(Catalog.Builder catalog) {
    catalog
        .function(
            "assetBestSize",
            "Of the models that match a query, the one nearest to the scope in size.")
        .example("assetBestSize(\"doors/*.glb\", \"xy\")")
        .givesString(call -> best(search(call, Criterion.ASSET_SIZE, 0)), QUERY, AXES_TEXT);
    catalog
        .function(
            "assetApproxSize",
            "A random one of the few models that are nearest to the scope in size.")
        .example("assetApproxSize(\"doors/*.glb\", \"xy\", 3)")
        .givesString(
            call -> amongBest(call, Criterion.ASSET_SIZE), QUERY, AXES_TEXT, number("count"));
    catalog
        .function(
            "assetFitSize",
            "A random one of the models that fill the scope when scaled by at most a share; 0 allows any.")
        .example("assetFitSize(\"doors/*.glb\", \"xy\", 0.2)")
        .givesString(
            call ->
                StringLists.randomItem(
                    call, pathsOf(search(call, Criterion.ASSET_SIZE, call.finite(2)))),
            QUERY,
            AXES_TEXT,
            number("maxScaleError"));
  }

  private static void declareByRatio(Catalog.Builder catalog) {
    catalog
        .function(
            "assetBestRatio",
            "Of the models that match a query, the one nearest to the scope in its proportions.")
        .example("assetBestRatio(\"doors/*.glb\", \"xy\")")
        .givesString(call -> best(search(call, Criterion.ASSET_RATIO, 0)), QUERY, AXES_TEXT);
    catalog
        .function(
            "assetApproxRatio",
            "A random one of the few models that are nearest to the scope in their proportions.")
        .example("assetApproxRatio(\"doors/*.glb\", \"xy\", 3)")
        .givesString(
            call -> amongBest(call, Criterion.ASSET_RATIO), QUERY, AXES_TEXT, number("count"));
    catalog
        .function(
            "imageBestRatio",
            "Of the images that match a query, the one nearest to the scope in its proportions; a random one among equals.")
        .example("imageBestRatio(\"walls/*.jpg\", \"xz\")")
        .givesString(AssetChoice::bestImage, IMAGE_QUERY, AXES_TEXT);
    catalog
        .function(
            "imageApproxRatio",
            "A random one of the few images that are nearest to the scope in their proportions.")
        .example("imageApproxRatio(\"walls/*.jpg\", \"xz\", 3)")
        .givesString(
            call -> amongBest(call, Criterion.IMAGE_RATIO),
            IMAGE_QUERY,
            AXES_TEXT,
            number("count"));
  }

  private static String best(List<Ranked> ranking) {
    return ranking.isEmpty() ? "" : ranking.get(0).path;
  }

  private static String bestImage(Call call) {
    List<Ranked> ranking = search(call, Criterion.IMAGE_RATIO, 0);
    List<Ranked> equals =
        ranking.stream().filter(it -> it.misfit == ranking.get(0).misfit).toList();
    return StringLists.randomItem(call, pathsOf(equals));
  }

  private static String amongBest(Call call, Criterion criterion) {
    List<Ranked> ranking = search(call, criterion, 0);
    int count = Math.min(ranking.size(), Math.max(1, call.integer(2)));
    if (count == 1 && criterion == Criterion.IMAGE_RATIO) {
      return bestImage(call);
    }
    return StringLists.randomItem(call, pathsOf(ranking.subList(0, count)));
  }

  /** The ranking of the files that the first argument finds, on the axes that the second names. */
  private static List<Ranked> search(Call call, Criterion criterion, double mostScaling) {
    Optional<Selectors.Selector> axes = criterion.axes().find(call.string(1));
    if (axes.isEmpty()) {
      String choices = String.join(", ", criterion.axes().keywords());
      throw call.failure(
          RunCode.UNKNOWN_AXES,
          "'%s' takes one of %s as its axes, not \"%s\""
              .formatted(call.name(), choices, call.string(1)));
    }
    List<String> paths = FileQuery.search(call, call.string(0));
    return rank(call, paths, criterion, (Axes) axes.get().constant(), mostScaling);
  }

  /** The best first; equals stay in their order, and files that cannot be read come last. */
  private static List<Ranked> rank(
      Call call, List<String> paths, Criterion criterion, Axes axes, double mostScaling) {
    Fit fit = new Fit(call.shape().scope().size(), axes);
    List<Ranked> ranking = new ArrayList<>();
    for (String path : paths) {
      call.derivation().budget().stopIfCancelled();
      Optional<Vec3> size =
          criterion == Criterion.IMAGE_RATIO
              ? Assets.imageHeader(call, path).map(axes::sizeOf)
              : Assets.bounds(call, path).map(Bounds::size);
      if (mostScaling <= 0 || size.filter(it -> fit.isWithin(it, mostScaling)).isPresent()) {
        Optional<Double> misfit =
            size.map(criterion == Criterion.ASSET_SIZE ? fit::sizeMisfit : fit::ratioMisfit);
        ranking.add(new Ranked(path, misfit.orElse(Double.POSITIVE_INFINITY)));
      }
    }
    ranking.sort(Comparator.comparingDouble(Ranked::misfit));
    return ranking;
  }

  private static List<String> pathsOf(List<Ranked> ranking) {
    return ranking.stream().map(Ranked::path).toList();
  }
}
