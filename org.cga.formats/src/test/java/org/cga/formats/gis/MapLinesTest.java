package org.cga.formats.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cga.runtime.decode.ShapeDecoder;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.extension.Options;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.resource.FolderWorkspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapLinesTest {
  private static final List<Vec2> BEND =
      List.of(new Vec2(385000, 6672000), new Vec2(385100, 6672000), new Vec2(385100, 6672050));

  @TempDir Path folder;

  private static MapLines read(Path file) throws IOException {
    MapDecoder decoder =
        (MapDecoder)
            Extensions.installed().forFile(ShapeDecoder.class, file.toString()).orElseThrow();
    return decoder.lines(
        FolderWorkspace.open(file),
        Options.of(decoder, Map.of()),
        properties -> false,
        warning -> {});
  }

  @Test
  void geoJsonGivesEachPartOfALineAndCountsTheRest() throws IOException {
    MapLines map =
        read(
            new MapFiles(folder)
                .geoJson(
                    "EPSG:3067",
                    "{'geometry':{'type':'MultiLineString','coordinates':[[[385000,6672000],[385100,6672000],[385100,6672050]],[[385000,6672000],[385000,6672100]]]}}",
                    "{'geometry':{'type':'LineString','coordinates':[[385000,6672000]]}}",
                    MapFiles.feature("", "[[[0,0],[1,0],[1,1]]]")));

    assertThat(map.lines()).hasSize(2).first().extracting(MapLines.Line::points).isEqualTo(BEND);
    assertThat(map.skipped()).isEqualTo(2);
  }

  @Test
  void aGeoPackageGivesItsLayerOfLines() throws Exception {
    MapFiles files = new MapFiles(folder);
    files.geoPackage("houses", 3067, "POLYGON ((0 0, 9 0, 9 9, 0 0))");

    MapLines map =
        read(
            files.geoPackage(
                "roads", 3067, "LINESTRING (385000 6672000, 385100 6672000, 385100 6672050)"));

    assertThat(map.lines()).extracting(MapLines.Line::points).containsExactly(BEND);
  }

  @Test
  void aShapefileMustHoldLines() throws IOException {
    Path file = new MapFiles(folder).shp("385000 6672000, 385100 6672000, 385100 6672050");
    assertThatThrownBy(() -> read(file))
        .hasMessageContaining("it holds polygons, but streets are lines");

    // A file of lines differs only in the type, in its header and in each record.
    Files.write(
        file,
        ByteBuffer.wrap(Files.readAllBytes(file))
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(32, 13)
            .putInt(108, 13)
            .array());

    assertThat(read(file).lines()).extracting(MapLines.Line::points).containsExactly(BEND);
  }
}
