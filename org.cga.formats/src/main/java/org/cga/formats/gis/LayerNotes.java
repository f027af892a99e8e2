package org.cga.formats.gis;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What a map that was written here says of itself, as JSON. A GeoJSON file and a GeoPackage have it
 * as their layer's description, which GDAL carries from one to the other; a Shapefile has a file
 * for it.
 *
 * @param cgaLayer the version of this format
 * @param results the properties that a run reported, as opposed to those that it was given
 * @param names the property that a column stands for, if the format did not allow its name
 * @param plainMetres true for a Shapefile that has no .prj file since it has no place on earth
 */
public record LayerNotes(
    int cgaLayer, List<String> results, Map<String, String> names, boolean plainMetres) {
  private static final int VERSION = 1;

  public static final LayerNotes NONE = of(List.of(), Map.of());

  public LayerNotes {
    results = results == null ? List.of() : results.stream().filter(Objects::nonNull).toList();
    names = names == null ? Map.of() : names;
  }

  static LayerNotes of(List<String> results, Map<String, String> names) {
    return new LayerNotes(VERSION, results, names, false);
  }

  public LayerNotes inPlainMetres() {
    return new LayerNotes(cgaLayer, results, names, true);
  }

  /** Empty for any other text, such as a description that a person wrote. */
  public static Optional<LayerNotes> parse(String text) {
    try {
      return Optional.ofNullable(new Gson().fromJson(text, LayerNotes.class))
          .filter(notes -> notes.cgaLayer == VERSION);
    } catch (JsonParseException other) {
      return Optional.empty();
    }
  }

  /** Empty if there is nothing to note. */
  public Optional<String> text() {
    return equals(NONE) ? Optional.empty() : Optional.of(new Gson().toJson(this));
  }

  public String propertyOf(String column) {
    return Objects.requireNonNullElse(names.get(column), column);
  }
}
