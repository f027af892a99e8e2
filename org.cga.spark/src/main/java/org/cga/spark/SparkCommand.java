package org.cga.spark;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.SparkSession;
import org.cga.runtime.resource.IoProblems;
import org.cga.scene.SettingsException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The application that {@code spark-submit} starts. Its exit status is that of {@code cga
 * generate}.
 */
@Command(
    name = "cga-spark",
    sortOptions = false,
    customSynopsis =
        "cga-spark [OPTION OF SPARK-SUBMIT... --] PACKAGE --shapes=PATH -o=TILESET [OPTION...]",
    description = "Builds 3D Tiles and a table of reports and failures with Apache Spark.")
public final class SparkCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "PACKAGE",
      description = "A rule package (.rpk) on the driver's machine.")
  private Path rules;

  @Option(
      names = "--shapes",
      required = true,
      paramLabel = "PATH",
      description = "A GeoParquet file, or a folder of them, that all executors can read.")
  private String shapes;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "TILESET",
      description = "The tileset.json to write, in a folder that all executors can write.")
  private String output;

  @Mixin private JobFlags flags;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean wantsHelp;

  private SparkCommand() {}

  public static void main(String[] arguments) {
    int status = new CommandLine(new SparkCommand()).execute(arguments);
    // On YARN, an application that calls exit counts as failed.
    if (status != 0) {
      System.exit(status);
    }
  }

  @Override
  public Integer call() {
    try {
      TileJob job =
          new TileJob(rules, output, flags, message -> System.err.println("warning: " + message));
      SparkSession spark = session();
      try {
        return show(job.run(spark, shapes));
      } finally {
        spark.stop();
      }
    } catch (SettingsException wrong) {
      return fail(wrong.messageWithFlag(), CommandLine.ExitCode.USAGE);
    } catch (IllegalArgumentException wrong) {
      return fail(wrong.getMessage(), CommandLine.ExitCode.USAGE);
    } catch (IOException refused) {
      return fail(IoProblems.describe(refused), 1);
    } catch (Exception failure) {
      // Scala declares none of its exceptions.
      if (failure instanceof SparkThrowable) {
        return fail(String.valueOf(Throwables.getRootCause(failure).getMessage()), 1);
      }
      throw failure;
    }
  }

  /**
   * Executors prefer our libraries, as the driver is started to do. A local one has the driver's
   * classes already, and would load them a second time.
   */
  private SparkSession session() {
    boolean isLocal = new SparkConf().get("spark.master", "local").matches("local(\\[.*)?");
    return SparkSession.builder()
        .appName("CGA " + rules.getFileName())
        .config("spark.executor.userClassPathFirst", !isLocal)
        .getOrCreate();
  }

  private static int show(TileJob.Totals totals) {
    totals.errors().forEach(System.err::println);
    System.err.println(
        totals.built()
            + " built, "
            + totals.failed()
            + " failed, "
            + totals.skipped()
            + " skipped");
    return totals.failed() == 0 ? 0 : 1;
  }

  private static int fail(String message, int status) {
    System.err.println("error: " + message);
    return status;
  }
}
