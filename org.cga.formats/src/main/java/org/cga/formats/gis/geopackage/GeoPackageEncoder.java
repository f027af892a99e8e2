package org.cga.formats.gis.geopackage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import org.cga.formats.gis.FeatureTable;
import org.cga.formats.gis.MapEncoder;
import org.cga.runtime.encode.EncodeContext;
import org.sqlite.SQLiteConfig;

/** Writes a GeoPackage with one layer, which has the name of the file. */
public final class GeoPackageEncoder extends MapEncoder {
  /** The key column's name where a property is called fid. It is not read as a property. */
  static final String SPARE_KEY = "cga_fid";

  /** SQLite would apply those of an older file to the new one. */
  private static final List<String> JOURNALS = List.of("-wal", "-shm", "-journal");

  @Override
  public String name() {
    return "GeoPackage";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("gpkg");
  }

  @Override
  protected String columnOf(String property) {
    return property.toLowerCase(Locale.ROOT);
  }

  @Override
  protected void write(FeatureTable table, EncodeContext context) throws IOException {
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.OFF);
    config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
    Path draft = Files.createTempFile("cga-", ".gpkg");
    draft.toFile().deleteOnExit();
    try {
      try (Connection database =
          config.createConnection("jdbc:sqlite:" + draft.toUri().toASCIIString())) {
        new GeoPackageWriter(database, table, context.baseName()).write();
      } catch (SQLException failure) {
        throw table.refusal("the GeoPackage cannot be written: " + Database.reasonOf(failure));
      }
      Files.copy(draft, context.create(context.fileName()));
    } finally {
      Files.delete(draft);
    }
    for (String journal : JOURNALS) {
      context.remove(context.fileName() + journal);
    }
  }
}
