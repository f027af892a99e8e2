package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import javax.imageio.ImageIO;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.scene.settings.ShapeChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;
import org.sqlite.SQLiteConfig;

/** Libraries that load natives, data or services can break inside OSGi alone. */
class LibrariesTest {
  @TempDir Path folder;

  @Test
  void mapCoordinatesAreProjected() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("lot.geojson"),
            """
            {"type": "Feature", "properties": {}, "geometry": {"type": "Polygon",
             "coordinates": [[[3, 0], [3.001, 0], [3.001, 0.001], [3, 0.001], [3, 0]]]}}
            """);

    // At the equator a thousandth of a degree is 111.32 m by 110.57 m; UTM shrinks each by 0.9996.
    assertThat(areaOfFirstShape(file)).isCloseTo(111.32 * 110.57 * 0.9992, within(5.0));
  }

  @Test
  void aGeoPackageIsRead() throws Exception {
    Path file = folder.resolve("lots.gpkg");
    byte[] outline =
        new WKBWriter().write(new WKTReader().read("POLYGON ((0 0, 20 0, 20 10, 0 0))"));
    execute(
        file,
        "CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition)",
        "INSERT INTO gpkg_spatial_ref_sys VALUES (32635, 'EPSG', 32635, 'undefined')",
        "CREATE TABLE gpkg_contents (table_name, data_type, identifier, description, srs_id)",
        "INSERT INTO gpkg_contents VALUES ('lots', 'features', 'lots', '', 32635)",
        "CREATE TABLE gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id)",
        "INSERT INTO gpkg_geometry_columns VALUES ('lots', 'geom', 'POLYGON', 32635)",
        "CREATE TABLE lots (fid INTEGER PRIMARY KEY, geom BLOB)",
        "INSERT INTO lots VALUES (1, x'4750000000000000"
            + HexFormat.of().formatHex(outline)
            + "')");

    assertThat(areaOfFirstShape(file)).isCloseTo(100, within(1e-6));
  }

  @Test
  void aTiffIsRead() throws IOException {
    BufferedImage picture = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    picture.setRGB(0, 0, 0x336699);
    Path file = folder.resolve("wall.tif");
    ImageIO.write(picture, "tiff", file.toFile());

    assertThat(ContentLoader.standard().image(FolderWorkspace.open(file)).pixel(0, 0))
        .isEqualTo(0xff336699);
  }

  private static void execute(Path file, String... statements) throws SQLException {
    try (Connection database = new SQLiteConfig().createConnection("jdbc:sqlite:" + file);
        Statement sql = database.createStatement()) {
      for (String statement : statements) {
        sql.executeUpdate(statement);
      }
    }
  }

  private static double areaOfFirstShape(Path file) throws IOException {
    try (ShapeSource shapes =
        new ShapeChoice.ShapeFile(file).open(ContentLoader.standard(), warning -> {})) {
      return shapes.iterator().next().geometry().area();
    }
  }
}
