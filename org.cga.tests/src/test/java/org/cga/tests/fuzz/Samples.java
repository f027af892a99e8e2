package org.cga.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.root.CgaCommand;
import org.cga.tests.Checkout;

/** Small sound files of every kind that is read, all named {@code sample}. */
final class Samples {
  private Samples() {}

  /** Copies the written ones, and makes the others with our own encoders. */
  static void writeTo(Path folder) throws IOException, SQLException {
    try (Stream<Path> written =
        Files.list(Checkout.file("org.cga.tests/src/test/resources/fuzz"))) {
      for (Path file : written.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    String sample = folder.resolve("sample").toString();
    List<String> generate =
        new ArrayList<>(List.of("generate", sample + ".cga", "--shapes", sample + ".geojson"));
    for (String extension :
        List.of(
            ".obj",
            ".glb",
            ".gltf",
            ".dae",
            ".fbx",
            ".stl",
            ".shp",
            ".city.json",
            ".ifc",
            ".usda",
            ".usdz")) {
      generate.addAll(List.of("-o", sample + extension));
    }
    generate.addAll(List.of("--option", "origin=local"));
    run(generate);
    run(List.of("pack", sample + ".cga", "-o", sample + ".rpk"));
    writeGeoPackage(sample + ".gpkg");
    writeBinaryPly(folder.resolve("sample-binary.ply"));
    BufferedImage image = new BufferedImage(5, 4, BufferedImage.TYPE_3BYTE_BGR);
    image.setRGB(1, 2, 0x336699);
    for (String extension : List.of("png", "jpg", "tif")) {
      assertThat(ImageIO.write(image, extension, new File(sample + "." + extension))).isTrue();
    }
  }

  private static void writeBinaryPly(Path file) throws IOException {
    String header =
        """
        ply
        format binary_big_endian 1.0
        element vertex 3
        property float x
        property float y
        property float z
        element face 1
        property list int int vertex_indices
        end_header
        """;
    try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
      out.writeBytes(header);
      for (float coordinate : new float[] {0, 0, 0, 9, 0, 0, 0, 0, -9}) {
        out.writeFloat(coordinate);
      }
      for (int countThenIndex : new int[] {3, 0, 1, 2}) {
        out.writeInt(countThenIndex);
      }
    }
  }

  private static void run(List<String> arguments) {
    StringWriter messages = new StringWriter();
    Console console = new Console(new PrintWriter(messages), new PrintWriter(messages));
    int status = CgaCommand.run(console, arguments.toArray(String[]::new));
    assertThat(status).as(messages.toString()).isZero();
  }

  static void writeGeoPackage(String path) throws SQLException {
    ByteBuffer blob = ByteBuffer.allocate(85).put(new byte[] {'G', 'P', 0, 0}).putInt(3067);
    int polygon = 3;
    blob.put((byte) 0).putInt(polygon).putInt(1).putInt(4);
    DoubleStream.of(0, 0, 9, 0, 0, 9, 0, 0).forEach(blob::putDouble);
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + path);
        Statement statement = connection.createStatement()) {
      statement.executeUpdate(
          """
          pragma page_size = 512;
          create table gpkg_spatial_ref_sys (srs_name, srs_id, organization, organization_coordsys_id, definition);
          insert into gpkg_spatial_ref_sys values ('TM35', 3067, 'EPSG', 3067, 'undefined');
          create table gpkg_contents (table_name, data_type, srs_id);
          insert into gpkg_contents values ('lots', 'features', 3067);
          create table gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id, z, m);
          insert into gpkg_geometry_columns values ('lots', 'geom', 'POLYGON', 3067, 0, 0);
          create table lots (fid integer primary key, geom blob, height real, name text);
          insert into lots values (1, x'%s', 12.5, 'mill');
          """
              .formatted(HexFormat.of().formatHex(blob.array())));
    }
  }
}
