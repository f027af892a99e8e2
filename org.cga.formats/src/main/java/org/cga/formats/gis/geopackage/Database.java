package org.cga.formats.gis.geopackage;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Optional;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.Resource;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** A resource opened as an SQLite database, for reading only. */
final class Database implements Closeable {
  private static final byte[] SIGNATURE = "SQLite format 3".getBytes(StandardCharsets.US_ASCII);

  private final Resource file;
  private final Connection connection;

  /** SQLite needs a file on disk; this one stands in for a resource that is none. */
  private final Optional<Path> copy;

  private Database(Resource file, Connection connection, Optional<Path> copy) {
    this.file = file;
    this.connection = connection;
    this.copy = copy;
  }

  static Database open(Resource file) throws IOException {
    try (InputStream bytes = file.open()) {
      if (!Arrays.equals(bytes.readNBytes(SIGNATURE.length), SIGNATURE)) {
        throw new FormatException(
            file, "this is no GeoPackage: it does not start as an SQLite database does");
      }
    }
    Optional<Path> copy =
        "file".equals(file.uri().getScheme()) ? Optional.empty() : Optional.of(copyOf(file));
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    try {
      Path path = copy.orElseGet(() -> Path.of(file.uri()));
      StepLimit limit = new StepLimit(Files.size(path));
      Connection connection =
          config.createConnection("jdbc:sqlite:" + path.toUri().toASCIIString());
      ProgressHandler.setHandler(connection, StepLimit.STEPS_PER_CALL, limit);
      return new Database(file, connection, copy);
    } catch (SQLException failure) {
      delete(copy);
      throw failure(file, failure);
    }
  }

  /** A view is a program, and may never end. Real ones take a few steps for each byte. */
  private static final class StepLimit extends ProgressHandler {
    static final int STEPS_PER_CALL = 1000;
    private static final int STEPS_PER_BYTE = 200;

    private long stepsLeft;

    StepLimit(long bytes) {
      stepsLeft = bytes * STEPS_PER_BYTE;
    }

    @Override
    protected int progress() {
      stepsLeft -= STEPS_PER_CALL;
      return stepsLeft < 0 ? 1 : 0;
    }
  }

  private static Path copyOf(Resource file) throws IOException {
    Path copy = Files.createTempFile("cga-", ".gpkg");
    try (InputStream bytes = file.open()) {
      Files.copy(bytes, copy, StandardCopyOption.REPLACE_EXISTING);
    }
    return copy;
  }

  Resource file() {
    return file;
  }

  /** Closing the rows frees the statement too. */
  ResultSet query(String sql) throws SQLException {
    Statement statement = connection.createStatement();
    statement.closeOnCompletion();
    return statement.executeQuery(sql);
  }

  boolean has(String table, String column) throws FormatException {
    try (ResultSet found = connection.getMetaData().getColumns(null, null, table, column)) {
      return found.next();
    } catch (SQLException failure) {
      throw failure(failure);
    }
  }

  static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  FormatException failure(SQLException cause) {
    return failure(file, cause);
  }

  private static FormatException failure(Resource file, SQLException cause) {
    return new FormatException(file, "the GeoPackage cannot be read: " + reasonOf(cause), cause);
  }

  static String reasonOf(SQLException cause) {
    return cause.getErrorCode() == SQLiteErrorCode.SQLITE_INTERRUPT.code
        ? "a view in it takes too many steps"
        : String.valueOf(cause.getMessage()).replaceFirst("(?s)^\\[\\w+].*?\\((.*)\\)$", "$1");
  }

  @Override
  public void close() throws IOException {
    try {
      connection.close();
    } catch (SQLException failure) {
      throw failure(failure);
    } finally {
      delete(copy);
    }
  }

  private static void delete(Optional<Path> copy) throws IOException {
    if (copy.isPresent()) {
      Files.deleteIfExists(copy.get());
    }
  }
}
