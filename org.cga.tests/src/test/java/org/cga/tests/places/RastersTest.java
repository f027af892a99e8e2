package org.cga.tests.places;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.cga.formats.raster.Raster;
import org.cga.formats.raster.RasterFiles;
import org.cga.tests.Cga;
import org.cga.tests.Outside;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** GDAL writes the rasters, from a grid of 100 by 100 cells of 10 m in Helsinki. */
class RastersTest {
  private static final String RULES = "attr h = -1\nLot --> print(h + \" \" + scope.elevation)";
  private static final int SIDE = 100;

  private Cga cga;

  @BeforeEach
  void makeFolder(@TempDir Path folder) throws IOException {
    cga = new Cga(folder);
    lots("EPSG:3067", 0, 385_490);
    // The lot lies on a plateau that is 200 m wide.
    grid((x, y) -> Math.abs(x - 50) <= 10 && Math.abs(y - 50) <= 10 ? 42 : 7);
  }

  private void grid(IntBinaryOperator cells) throws IOException {
    StringBuilder text =
        new StringBuilder("ncols 100\nnrows 100\nxllcorner 385000\nyllcorner 6672000\ncellsize 10");
    for (int cell = 0; cell < SIDE * SIDE; cell++) {
      text.append(cell % SIDE == 0 ? '\n' : ' ').append(cells.applyAsInt(cell % SIDE, cell / SIDE));
    }
    cga.write("grid.asc", text + "\n");
  }

  /** Lots of 20 by 20 units from these eastings. */
  private void lots(String system, int height, int... eastings) throws IOException {
    List<String> features = new ArrayList<>();
    for (int east : eastings) {
      features.add(
          ("{'type':'Feature','properties':{},'geometry':{'type':'Polygon','coordinates':"
                  + "[[[%1$s,6672490,%3$s],[%2$s,6672490,%3$s],[%2$s,6672510,%3$s],[%1$s,6672510,%3$s]]]}}")
              .formatted(east, east + 20, height));
    }
    cga.write(
        "lots.geojson",
        "{'type':'FeatureCollection','crs':{'type':'name','properties':{'name':'%s'}},'features':%s}"
            .formatted(system, features)
            .replace('\'', '"'));
  }

  /** Within a word, a tilde stands for a blank. */
  private void gdal(String command) throws IOException {
    Outside.run(
        cga.folder(),
        Stream.of(command.split(" +")).map(word -> word.replace('~', ' ')).toArray(String[]::new));
  }

  private void translate(String flags, String file) throws IOException {
    gdal(
        "gdal_translate "
            + (flags.contains("-a_srs") ? "" : "-a_srs EPSG:3067 ")
            + flags
            + " grid.asc "
            + file);
  }

  private Cga.Result run(String... flags) throws IOException {
    return cga.generate(
        RULES,
        Stream.concat(Stream.of("--shapes", cga.path("lots.geojson")), Stream.of(flags))
            .toArray(String[]::new));
  }

  private Cga.Result onTerrain(String file) throws IOException {
    return run("--terrain", cga.path(file));
  }

  private void assertGround(String file, double height) throws IOException {
    Cga.Result result = run("--terrain", cga.path(file), "--raster", "h=" + cga.path(file));
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.err()).doesNotContain("warning");
    assertThat(
            Stream.of(result.out().strip().split(" ")).mapToDouble(Double::parseDouble).toArray())
        .containsExactly(new double[] {height, height}, within(1e-4));
  }

  private static void assertRefused(Cga.Result result, String... causes) {
    assertThat(result.status()).isNotZero();
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(causes);
  }

  @ParameterizedTest
  @CsvSource({
    "-ot Int16 -co COMPRESS=LZW -co PREDICTOR=2, -1000",
    "-ot Int16 -co COMPRESS=DEFLATE -co PREDICTOR=2 -co ENDIANNESS=BIG, -1000",
    "-ot Int32 -co COMPRESS=LZMA -co BIGTIFF=YES, 2000000001",
    "-ot UInt32 -co COMPRESS=PACKBITS, 0",
    "-ot UInt16 -co NBITS=11, 0",
    "-ot Float32 -co NBITS=16, -1000",
    "-ot Float32 -of COG -co COMPRESS=DEFLATE -co PREDICTOR=YES -co BLOCKSIZE=64, -1000",
    "-ot Float32 -co COMPRESS=ZSTD -co PREDICTOR=2 -co TILED=YES -co BLOCKXSIZE=48 -co BLOCKYSIZE=32, -1000",
    "-ot Float64 -co COMPRESS=LZW -co PREDICTOR=3 -b 1 -b 1, -1000",
    "-ot Int16 -co INTERLEAVE=BAND -b 1 -b 1, -1000"
  })
  void everyCellIsReadAsItWasWritten(String flags, int least) throws IOException {
    int[] cells = new Random(1).ints(SIDE * SIDE, least, least + 2000).toArray();
    grid((x, y) -> cells[y * SIDE + x]);
    translate(flags, "map.tif");

    List<String> warnings = new ArrayList<>();
    Raster raster = RasterFiles.read(cga.folder().resolve("map.tif"), warnings::add);

    for (int cell = 0; cell < cells.length; cell++) {
      assertThat(raster.at(cell % SIDE, cell / SIDE)).isEqualTo(cells[cell]);
    }
    assertThat(warnings).hasSize(flags.contains("-b 1") ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource({
    "-ot Byte -co PHOTOMETRIC=MINISWHITE, map.tif, 42",
    "-ot Byte -co COMPRESS=JPEG -co JPEG_QUALITY=100, map.tif, 42",
    "-ot Int16 -b 1 -b 1 -co ALPHA=YES, map.tif, 42",
    "-a_scale 0.1 -a_offset 100, map.tif, 104.2",
    "-a_scale 0.1 -a_offset 100 -co PROFILE=BASELINE, map.tif, 104.2",
    "-a_scale 2 -a_srs EPSG:3067+3900, map.tif, 84",
    "-a_srs EPSG:3067+8228, map.tif, 12.8016",
    "-of PNG -ot UInt16 -a_scale 0.5, map.png, 21",
    "-of AAIGrid, map.asc, 42"
  })
  void valuesAreWhatTheFileMeans(String flags, String file, double height) throws IOException {
    translate(flags, file);
    assertGround(file, height);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:4326",
        "EPSG:3857 -co GEOTIFF_KEYS_FLAVOR=ESRI_PE",
        "ESRI:54009",
        "+proj=tmerc~+lon_0=25~+x_0=1000~+ellps=GRS80",
        "+proj=lcc~+lat_1=59~+lat_2=62~+lat_0=58~+lon_0=20~+x_0=5000~+datum=WGS84",
        "+proj=stere~+lat_0=90~+lat_ts=70~+lon_0=10~+datum=WGS84",
        "+proj=laea~+lat_0=52~+lon_0=11~+y_0=700~+ellps=GRS80",
        "+proj=utm~+zone=35~+ellps=intl~+towgs84=-187,-98,-121"
      })
  void aRasterInAnotherSystemIsFound(String system) throws IOException {
    gdal("gdalwarp -s_srs EPSG:3067 -t_srs " + system + " grid.asc map.tif");
    assertGround("map.tif", 42);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Area", "Point"})
  void cellsLieAlikeWhetherTheyAreAreasOrPoints(String kind) throws IOException {
    grid((x, y) -> x);
    translate("-mo AREA_OR_POINT=" + kind, "map.tif");
    // The lot's west side lies between the centres of the cells 48 and 49.
    assertThat(
            cga.generate(
                    "Lot --> extrude(world.up.flatTop, 1) print(scope.elevation)",
                    "--shapes",
                    cga.path("lots.geojson"),
                    "--terrain",
                    cga.path("map.tif"))
                .out()
                .strip())
        .isEqualTo("48.5");
  }

  @ParameterizedTest
  @CsvSource({
    "-9999, -ot Float32 -a_nodata -9999",
    "-32768, -ot Int16",
    "255, -ot Byte -a_nodata 255",
    "-1, -ot Float32 -scale -1 0 -3.4028234663852886e38 0 -exponent 1 -a_nodata none",
    "0, -ot Byte -mask 1 --config GDAL_TIFF_INTERNAL_MASK YES",
    "0, -ot Byte -mask 1 --config GDAL_TIFF_INTERNAL_MASK NO",
    "0, -ot Int16 -b 1 -b 1 -colorinterp_2 alpha"
  })
  void aGapInTheTerrainIsBridgedWithAWarning(int mark, String flags) throws IOException {
    grid((x, y) -> Math.abs(x - 50) <= 4 && Math.abs(y - 50) <= 4 ? mark : 42);
    translate(flags, "map.tif");

    Cga.Result result = onTerrain("map.tif");

    assertThat(Double.parseDouble(result.out().strip().split(" ", -1)[1]))
        .isCloseTo(mark == -1 ? 0 : 42, within(1e-6));
    assertThat(result.err()).contains("heights are guessed", "1 of 1");
  }

  @Test
  void heightsUnderFeetNeedTheirUnit() throws IOException {
    String feet = "+proj=utm +zone=35 +datum=WGS84 +units=ft";
    lots(feet, 0, 385_490);
    translate("-a_srs " + feet.replace(' ', '~'), "map.tif");

    assertRefused(onTerrain("map.tif"), "does not say whether its heights are", ":ft");
    assertGround("map.tif:ft", 42 * 0.3048);
    assertGround("map.tif:m", 42);
  }

  @Test
  void theKeywordsOfArcInfoNameASystem() throws IOException {
    cga.write(
        "grid.prj", "Projection UTM\r\nZone 35\r\nDatum WGS84\r\nUnits METERS\r\nZunits NO\r\n");
    assertGround("grid.asc", 42);
    cga.write("grid.prj", "Projection STATEPLANE\nFipszone 3104\nDatum NAD83\n");
    assertRefused(onTerrain("grid.asc"), "grid.prj", "STATEPLANE");
  }

  @Test
  void aRasterThatNoShapeTouchesIsRefusedWithBothExtents() throws IOException {
    lots("EPSG:3067", 0, 400_000, 400_100);
    for (Cga.Result result :
        List.of(onTerrain("grid.asc"), run("--raster", "h=" + cga.path("grid.asc")))) {
      assertRefused(result, "no shape touches it", "x 385000 to 386000", "x 400000 to 400120");
    }
  }

  @Test
  void aRasterOfObstaclesMustTouchItsDistrict() {
    assertRefused(
        cga.run(
            "lots",
            "--grow",
            "grid",
            "--obstacles",
            cga.path("grid.asc"),
            "-o",
            cga.path("town.geojson")),
        "no shape touches it",
        "--center");
  }

  @Test
  void aShapeOutsideTheRasterFailsAlone() throws IOException {
    lots("EPSG:3067", 0, 400_000, 385_490);

    Cga.Result result = onTerrain("grid.asc");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.lines()).containsExactly("-1 42");
    assertThat(result.err()).contains("lies outside grid.asc");
  }

  @Test
  void aShapeOnTheGroundIsNotRaisedAgain() throws IOException {
    lots("EPSG:3067", 42, 385_490);
    assertRefused(onTerrain("grid.asc"), "would raise it again");
  }

  @ParameterizedTest
  @CsvSource({
    "-co COMPRESS=LERC, compression LERC is not supported",
    "-ot CFloat32, complex numbers",
    "-ot Byte -b 1 -b 1 -b 1 -b mask -co COMPRESS=JPEG, JPEG with further bands",
    "-gcp 0 0 1 1 -gcp 9 0 5 1 -gcp 0 9 1 7, control points",
    "-a_srs +proj=robin, cannot be used",
    "-a_srs +proj=utm~+zone=35~+ellps=intl, no shift from the datum"
  })
  void whatCannotBeReadIsRefusedWithItsCause(String flags, String cause) throws IOException {
    translate(flags, "map.tif");
    assertRefused(onTerrain("map.tif"), "map.tif", cause);
  }

  @Test
  void aRasterPastTheLimitIsRefusedByItsHeader() throws IOException {
    gdal("gdal_create -outsize 9000 9000 -co SPARSE_OK=YES map.tif");
    assertThat(Files.size(cga.folder().resolve("map.tif"))).isLessThan(1_000_000);
    assertRefused(onTerrain("map.tif"), "9000 by 9000 cells, but the limit is");
  }
}
