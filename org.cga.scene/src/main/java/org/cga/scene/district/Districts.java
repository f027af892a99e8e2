package org.cga.scene.district;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.cga.city.district.DistrictPlan;
import org.cga.city.drawing.Drawing;
import org.cga.city.drawing.DrawingChanges;
import org.cga.city.plane.Memo;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.formats.gis.crs.MapTransform;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.extension.Options;
import org.cga.runtime.geometry.GeometryException;

/**
 * Makes the districts that options describe, from the files that they name. It keeps the streets
 * that it has read or grown lately and the steps of their layouts, so that an edit cuts only the
 * blocks that it touches. Not thread-safe.
 */
public final class Districts {
  private static final int MOST_SOURCES = 8;

  /** One is about as large as its district. */
  private static final int MOST_MEMOS = 2;

  private record Kept(StreetSource source, List<String> warnings) {}

  /** In the order of their last use. */
  private final Map<Map<String, String>, Kept> sources = new LinkedHashMap<>();

  private final Map<Map<String, String>, Memo> memos = new LinkedHashMap<>();

  /** Forgets what was read from some files. */
  public void forget(Predicate<Path> isChanged) {
    sources
        .keySet()
        .removeIf(values -> DistrictOptions.filesIn(values).stream().anyMatch(isChanged));
  }

  /** The values are by the keys of {@link DistrictOptions}. */
  public StreetSource sourceOf(
      Map<String, String> values, ContentLoader loader, Consumer<String> warnings)
      throws IOException {
    Kept kept = sources.remove(values);
    if (kept == null) {
      List<String> said = new ArrayList<>();
      try {
        kept =
            new Kept(
                StreetSources.open(DistrictOptions.of(values), loader, warnings.andThen(said::add)),
                said);
      } catch (IllegalArgumentException wrongOption) {
        throw new FormatException(wrongOption.getMessage());
      }
    } else {
      kept.warnings.forEach(warnings);
    }
    keep(values, kept, sources, MOST_SOURCES);
    return kept.source;
  }

  private Memo memoOf(Map<String, String> values) {
    Memo memo = Objects.requireNonNullElseGet(memos.remove(values), Memo::new);
    keep(values, memo, memos, MOST_MEMOS);
    return memo;
  }

  private static <K, V> void keep(K key, V value, Map<K, V> latestLast, int most) {
    latestLast.put(key, value);
    if (latestLast.size() > most) {
      latestLast.remove(latestLast.keySet().iterator().next());
    }
  }

  /** Lays a district out, with what was drawn over its source. */
  public District layOut(
      Map<String, String> values,
      DistrictEdits edits,
      ContentLoader loader,
      Consumer<String> warnings)
      throws IOException {
    try {
      StreetSource source = sourceOf(values, loader, warnings);
      Options options = DistrictOptions.of(values);
      Optional<Drawing> edited = edited(source, edits, warnings);
      DistrictPlan plan =
          DistrictPlan.of(
              new DistrictPlan.Settings(
                  edited.map(Drawing::centreLines).orElse(source.lines()),
                  source.obstacles(),
                  options.number(DistrictOptions.SIDEWALK_WIDTH),
                  DistrictOptions.lotsIn(options),
                  DistrictOptions.seedIn(options),
                  source.place(),
                  edited.map(Drawing::shapes).orElse(source.shapes()),
                  edits.marks().over(source.marks())),
              memoOf(values));
      if (edited.isEmpty() && !DistrictOptions.isBlank(options)) {
        requireLots(plan, options, warnings);
      }
      return new District(options, source, edits, edited, plan);
    } catch (GeometryException tangled) {
      throw new FormatException("the streets cannot be laid out: " + tangled.getMessage());
    } catch (IllegalArgumentException wrong) {
      throw new FormatException(wrong.getMessage());
    }
  }

  private static Optional<Drawing> edited(
      StreetSource source, DistrictEdits edits, Consumer<String> warnings) throws FormatException {
    if (edits.changes().equals(DrawingChanges.NONE)) {
      return Optional.empty();
    }
    if (edits.crs().isPresent() && !isIn(edits.crs().get(), source)) {
      throw new FormatException(
          "its drawing was made in %s, but the scene is built in %s; give the scene that 'crs'"
              .formatted(edits.crs().get(), source.system().orElse("local coordinates")));
    }
    List<String> idle = edits.changes().withoutEffectOn(source.drawing());
    if (!idle.isEmpty()) {
      warnings.accept(
          "edits are kept but have no effect, since the district has no such nodes, streets or shapes: '"
              + idle.get(0)
              + (idle.size() > 1 ? "' and " + (idle.size() - 1) + " more" : "'"));
    }
    return Optional.of(source.drawingWith(edits));
  }

  private static boolean isIn(String system, StreetSource source) {
    CoordinateSystem map = CoordinateSystem.of(system);
    return source
        .place()
        .filter(it -> MapTransform.shareAWorld(it, new MapTransform(map, map)))
        .isPresent();
  }

  /** Of a district that was only read or grown; one that is being drawn may have none yet. */
  private static void requireLots(DistrictPlan plan, Options options, Consumer<String> warnings)
      throws FormatException {
    if (plan.shapes().isEmpty()) {
      throw new FormatException(
          DistrictOptions.grows(options)
              ? "there is no room to grow a block; give a larger extent, smaller blocks or fewer obstacles"
              : options.text(DistrictOptions.STREETS) + ": its lines are too short to be streets");
    }
    if (plan.divided().isEmpty()) {
      warnings.accept("the streets enclose no block, so there are no lots");
    }
  }
}
