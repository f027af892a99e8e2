package org.cga.formats.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cga.formats.gis.MapFiles.feature;
import static org.cga.formats.gis.MapFiles.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Expected places are the defined origins of the systems, and lengths on the WGS 84 ellipsoid. */
class MapPlacementTest {
  /** A thousandth of a degree each way at 45 degrees north: 78.847 m by 111.132 m. */
  private static final String PLOT =
      feature("", "[[[9,45],[9.001,45],[9.001,45.001],[9,45.001],[9,45]]]");

  private static final double PLOT_AREA = 78.847 * 111.132;
  private static final String DEGREES =
      "PRIMEM['Greenwich',0.0],UNIT['Degree',0.0174532925199433]]";

  private MapFiles files;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    files = new MapFiles(folder);
  }

  @Test
  void degreesAreProjectedToTheirUtmZone() throws IOException {
    MapFiles.Reading reading = read(files.geoJson("", PLOT));
    Georeference place = reading.only().georeference().orElseThrow();
    Bounds box = reading.only().geometry().bounds();
    assertThat(reading.warnings()).isEmpty();
    assertThat(place.map().code()).contains("EPSG:32632");
    assertThat(place.source().code()).contains("EPSG:4326");
    assertThat(box.min().x()).isCloseTo(500_000, within(0.001));
    assertThat(box.max().z()).isCloseTo(-0.9996 * 4_984_944.378, within(0.001));
    assertThat(reading.only().geometry().area())
        .isCloseTo(PLOT_AREA * 0.9996 * 0.9996, within(0.2));
    assertThat(place.toSource(new Vec3(box.min().x(), 0, box.max().z())))
        .isEqualTo(new Vec3(9, 45, 0));
  }

  @Test
  void aChosenSystemMovesTheShapeButKeepsItsSeed() throws IOException {
    Path file = files.geoJson("urn:ogc:def:crs:OGC:1.3:CRS84", PLOT);
    InitialShape shape = read(file, "crs", "+proj=tmerc +lat_0=45 +lon_0=9 +datum=WGS84").only();
    assertThat(shape.geometry().bounds().min().x()).isCloseTo(0, within(0.001));
    assertThat(shape.geometry().area()).isCloseTo(PLOT_AREA, within(0.2));
    assertThat(shape.seed()).isEqualTo(read(file).only().seed());
  }

  @Test
  void webMercatorIsNotTakenForMetres() throws IOException {
    double radius = 6_378_137;
    List<List<Double>> ring =
        Stream.of(
                new Vec2(9, 45), new Vec2(9.001, 45), new Vec2(9.001, 45.001), new Vec2(9, 45.001))
            .map(
                it ->
                    List.of(
                        radius * Math.toRadians(it.x()),
                        radius * Math.log(Math.tan(Math.toRadians(45 + it.y() / 2)))))
            .toList();
    Path file = files.geoJson("urn:ogc:def:crs:EPSG::3857", feature("", "[" + ring + "]"));
    assertThat(read(file).only().geometry().bounds().max().z())
        .isCloseTo(-0.9996 * 4_984_944.378, within(0.01));
    assertThat(read(file).only().geometry().area()).isCloseTo(PLOT_AREA, within(10.0));
    assertThatThrownBy(() -> read(file, "crs", "EPSG:3857")).hasMessageContaining("distorts");
  }

  @Test
  void feetBecomeMetres() throws IOException {
    InitialShape shape =
        inEsriSystem(
            984_250,
            0,
            "PROJCS['Long_Island',GEOGCS['GCS_North_American_1983',DATUM['D_North_American_1983',SPHEROID['GRS_1980',6378137.0,298.257222101]],"
                + DEGREES
                + ",PROJECTION['Lambert_Conformal_Conic'],PARAMETER['False_Easting',984250.0],PARAMETER['False_Northing',0.0],PARAMETER['Central_Meridian',-74.0],PARAMETER['Standard_Parallel_1',40.6666666667],PARAMETER['Standard_Parallel_2',41.0333333333],PARAMETER['Latitude_Of_Origin',40.1666666667],UNIT['Foot_US',0.3048006096012192]]");
    assertThat(shape.geometry().bounds().size().x()).isCloseTo(100 * 1200 / 3937.0, within(1e-6));
    assertThat(shape.georeference().orElseThrow().toMap(shape.geometry().positions().get(0)).x())
        .isCloseTo(984_250, within(1e-6));
    assertThat(degreesOf(shape).distanceTo(new Vec2(-74, 40.1666667))).isLessThan(1e-6);
  }

  @Test
  void aDatumIsShiftedByItsEsriName() throws IOException {
    InitialShape shape =
        inEsriSystem(
            155_000,
            463_000,
            "PROJCS['RD_New',GEOGCS['GCS_Amersfoort',DATUM['D_Amersfoort',SPHEROID['Bessel_1841',6377397.155,299.1528128]],"
                + DEGREES
                + ",PROJECTION['Double_Stereographic'],PARAMETER['False_Easting',155000.0],PARAMETER['False_Northing',463000.0],PARAMETER['Central_Meridian',5.38763888888889],PARAMETER['Scale_Factor',0.9999079],PARAMETER['Latitude_Of_Origin',52.1561605555556],UNIT['Meter',1.0]]");
    assertThat(degreesOf(shape).distanceTo(new Vec2(5.387206, 52.155174))).isLessThan(1e-5);
  }

  @Test
  void aCodeInWellKnownTextOfEitherVersionCounts() throws IOException {
    for (String text :
        List.of(
            "COMPD_CS['both',PROJCS['L93',AUTHORITY['EPSG','2154']],VERT_CS['up']]",
            "PROJCRS['L93',ID['EPSG',2154]]")) {
      assertThat(degreesOf(inEsriSystem(700_000, 6_600_000, text)).distanceTo(new Vec2(3, 46.5)))
          .isLessThan(1e-7);
    }
  }

  @Test
  void anUnknownProjectionStillGivesItsUnit() throws IOException {
    files.write("map.prj", "PROJCS[\"odd\",PROJECTION[\"Bonne\"],UNIT[\"Foot\",0.3048]]");
    MapFiles.Reading reading = read(files.shp("0 0, 0 100, 100 100, 100 0"));
    assertThat(reading.only().geometry().area()).isCloseTo(30.48 * 30.48, within(1e-9));
    assertThat(reading.only().georeference().orElseThrow().toLongitudeLatitude(Vec3.ZERO))
        .isEmpty();
    assertThat(reading.warnings()).anyMatch(it -> it.contains("Bonne is not supported"));
  }

  @Test
  void aPlanDrawnFromTheOriginIsInMetresWithAWarning() throws IOException {
    MapFiles.Reading metres =
        read(files.geoJson("", feature("", "[[[0,0],[30,0],[30,20],[0,20]]]")));
    assertThat(metres.only().geometry().area()).isEqualTo(600);
    assertThat(metres.only().georeference()).isEmpty();
    assertThat(metres.warnings()).singleElement().asString().contains("taken as metres");
  }

  @Test
  void aWrongSystemIsRefusedAndCanBeOverridden() throws IOException {
    Path file =
        files.geoJson(
            "EPSG:4326", feature("", "[[[700000,6600000],[700030,6600000],[700000,6600010]]]"));
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining("--source-crs");
    assertThatThrownBy(() -> read(file, "crs", "EPSG:99999"))
        .hasMessageContaining("EPSG:99999 is not known");
    assertThat(read(file, "source-crs", "2154").only().geometry().area()).isEqualTo(150);
  }

  @Test
  void aStrayFeatureDoesNotChooseTheZone() throws IOException {
    MapFiles.Reading reading =
        read(
            files.geoJson(
                "",
                feature("", "[[[-20,0],[-20.001,0],[-20,0.001]]]"),
                PLOT,
                PLOT.replace("45", "46")));
    assertThat(reading.shapes().get(1).georeference().orElseThrow().map().code())
        .contains("EPSG:32632");
    assertThat(reading.shapes())
        .extracting(shape -> shape.failure().isPresent())
        .containsExactly(true, false, false);
  }

  /** A plot of 100 by 50 units whose first corner is at a place. */
  private InitialShape inEsriSystem(int east, int north, String text) throws IOException {
    files.write("map.prj", text.replace('\'', '"'));
    return read(files.shp(
            "%s %s, %s %2$s, %3$s %s, %1$s %4$s".formatted(east, north, east + 100, north + 50)))
        .only();
  }

  private static Vec2 degreesOf(InitialShape shape) {
    return shape
        .georeference()
        .orElseThrow()
        .toLongitudeLatitude(shape.geometry().positions().get(0))
        .orElseThrow();
  }
}
