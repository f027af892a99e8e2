package org.cga.tests;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.root.CgaCommand;

/** Runs the command line in this process, on files in a scratch folder. */
public record Cga(Path folder) {
  /** What a command gave. */
  public record Result(int status, String out, String err) {
    public List<String> lines() {
      return out.lines().toList();
    }

    /** Standard error without the line which says that the standard library was used. */
    public String errBesidesLibraryNote() {
      return err.replaceFirst(".*our standard library stands in.*\\R", "");
    }

    public JsonElement json() {
      return JsonParser.parseString(out);
    }
  }

  /** The absolute path of a file in the folder, as an argument. */
  public String path(String name) {
    return folder.resolve(name).toString();
  }

  /** Writes a file, and returns its path. */
  public String write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text).toString();
  }

  public JsonElement readJson(String name) throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve(name)));
  }

  public Result run(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = CgaCommand.run(new Console(new PrintWriter(out), new PrintWriter(err)), arguments);
    return new Result(status, out.toString(), err.toString());
  }

  /** Runs {@code generate} on a file from anywhere, and keeps its {@link #summary}. */
  public Result summarize(Path rules, String... flags) {
    Stream<String> command =
        Stream.of("generate", rules.toString(), "--summary", path("summary.json"));
    return run(Stream.concat(command, Stream.of(flags)).toArray(String[]::new));
  }

  public JsonObject summary() throws IOException {
    return readJson("summary.json").getAsJsonObject();
  }

  /** Runs {@code generate} on rule text, which is stored as {@code main.cga}. */
  public Result generate(String rules, String... flags) throws IOException {
    return run(
        Stream.concat(Stream.of("generate", write("main.cga", rules)), Stream.of(flags))
            .toArray(String[]::new));
  }
}
