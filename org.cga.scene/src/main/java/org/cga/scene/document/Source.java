package org.cga.scene.document;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Vec3;
import org.cga.scene.district.DistrictEdits;
import org.cga.scene.district.DistrictOptions;
import org.cga.scene.district.GivenBlocks;
import org.cga.scene.district.SiteLayers.RasterLayer;
import org.cga.scene.settings.ShapeChoice;
import org.cga.scene.settings.TestLot;

/**
 * The kind of a layer, and where its content comes from. Paths are absolute. The {@code options} of
 * a file are those of its decoder, such as {@code id} and {@code source-crs}.
 */
public sealed interface Source {
  /** The files that it reads. None of them is ever written. */
  List<Path> files();

  /** The values for the options of its decoder or its district; none for the other kinds. */
  default Map<String, String> options() {
    return Map.of();
  }

  /** Whether it gives initial shapes for rules. */
  default boolean takesRules() {
    return this instanceof Shapes
        || this instanceof Lot
        || this instanceof Streets
        || this instanceof Blocks;
  }

  /** Whether it changes the shapes of other layers. */
  default boolean liesUnder() {
    return this instanceof Raster || this instanceof Zones || this instanceof Terrain;
  }

  /**
   * The shapes of a map or a 3D file.
   *
   * @param fronts centre lines, which give the shapes their street edges
   */
  record Shapes(Path file, Map<String, String> options, Optional<Path> fronts) implements Source {
    public Shapes {
      file = absolute(file);
      options = Maps.sorted(options);
      fronts = fronts.map(Source::absolute);
    }

    public Shapes(Path file) {
      this(file, Map.of(), Optional.empty());
    }

    @Override
    public List<Path> files() {
      return Stream.concat(Stream.of(file), fronts.stream()).toList();
    }
  }

  /** A built-in test lot. */
  record Lot(TestLot lot, Optional<Path> fronts) implements Source {
    public Lot {
      fronts = fronts.map(Source::absolute);
    }

    @Override
    public List<Path> files() {
      return fronts.stream().toList();
    }
  }

  /**
   * A street network with its blocks and lots.
   *
   * @param options values by the keys of {@link DistrictOptions}
   */
  record Streets(Map<String, String> options, DistrictEdits edits) implements Source {
    /** Throws an {@link IllegalArgumentException} for the user, if they make no district. */
    public Streets {
      options = new ShapeChoice.District(options).options();
    }

    public Streets(Map<String, String> options) {
      this(options, DistrictEdits.NONE);
    }

    public Streets withOptions(Map<String, String> newOptions) {
      return new Streets(newOptions, edits);
    }

    @Override
    public List<Path> files() {
      return DistrictOptions.filesIn(options);
    }
  }

  /**
   * The polygons of a map, each divided into lots.
   *
   * @param division values by the keys of {@link DistrictOptions}, such as {@code max-lot-area}
   * @param divisions the same for single blocks, by their ids, over {@code division}
   */
  record Blocks(
      Path file,
      Map<String, String> options,
      Optional<Path> fronts,
      Map<String, String> division,
      Map<String, Map<String, String>> divisions)
      implements Source {
    /** Throws an {@link IllegalArgumentException} for the user, if a division cannot be. */
    public Blocks {
      file = absolute(file);
      options = Maps.sorted(options);
      fronts = fronts.map(Source::absolute);
      division = Maps.sorted(division);
      divisions = Maps.sorted(divisions);
      GivenBlocks.check(division);
      for (Map<String, String> own : divisions.values()) {
        GivenBlocks.check(over(own, division));
      }
    }

    public Map<String, String> divisionOf(String block) {
      return over(divisions.getOrDefault(block, Map.of()), division);
    }

    private static Map<String, String> over(Map<String, String> own, Map<String, String> usual) {
      Map<String, String> all = new HashMap<>(usual);
      all.putAll(own);
      return all;
    }

    @Override
    public List<Path> files() {
      return Stream.concat(Stream.of(file), fronts.stream()).toList();
    }
  }

  /**
   * A 3D file that is shown as it is: scaled, turned about the vertical, then moved.
   *
   * @param position in world coordinates
   * @param rotation in degrees, anticlockwise as seen from above
   */
  record StaticModel(Path file, Vec3 position, double rotation, double scale) implements Source {
    public StaticModel {
      file = absolute(file);
      if (!(scale > 0)) {
        throw new IllegalArgumentException("the scale of a model must be more than 0");
      }
    }

    @Override
    public List<Path> files() {
      return List.of(file);
    }
  }

  /**
   * The ground, on which all shapes lie.
   *
   * @param exported whether written models have it too
   */
  record Terrain(RasterLayer heights, boolean exported) implements Source {
    @Override
    public List<Path> files() {
      return List.of(heights.path());
    }
  }

  /** A georeferenced picture on the ground. */
  record Backdrop(Path file) implements Source {
    public Backdrop {
      file = absolute(file);
    }

    @Override
    public List<Path> files() {
      return List.of(file);
    }
  }

  /** A raster that gives each shape a property: its value at the shape's middle. */
  record Raster(String attribute, RasterLayer values) implements Source {
    @Override
    public List<Path> files() {
      return List.of(values.path());
    }
  }

  /**
   * Polygons that give their properties to the shapes in them.
   *
   * @param cuts whether a lot that lies in several is cut at their borders
   */
  record Zones(Path file, Map<String, String> options, boolean cuts) implements Source {
    public Zones {
      file = absolute(file);
      options = Maps.sorted(options);
    }

    @Override
    public List<Path> files() {
      return List.of(file);
    }
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
