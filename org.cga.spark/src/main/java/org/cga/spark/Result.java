package org.cga.spark;

import java.io.Serializable;
import org.apache.spark.sql.Row;
import org.cga.formats.tiles.Contribution;

/** What building gives. All of it is data, so a task that is run twice counts once. */
sealed interface Result extends Serializable {
  /** A model's part of the tiles. */
  record Part(Contribution contribution) implements Result {}

  /** A row of the {@link ReportTable}. */
  record Line(Row row) implements Result {}

  record Warning(String message) implements Result {}

  /** A reason to write nothing. */
  record Refusal(String message) implements Result {}
}
