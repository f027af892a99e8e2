package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tutorial.md as a reader would: types in each piece of CGA and runs each command. */
class TutorialTest {
  private static final Pattern CODE_BLOCK = Pattern.compile("(?s)```(cga|sh)\\R(.*?)```");
  private static final Pattern DEFINED_NAME = Pattern.compile("(?m)^(?:attr |// )?(\\w+)");
  private static final Pattern PATH_ARGUMENT = Pattern.compile("rules|.*\\.(cga|rpk|glb)");

  /** The paragraphs of the reader's file, by the name that each defines. */
  private final Map<String, String> definitions = new LinkedHashMap<>();

  private final List<Integer> shopCounts = new ArrayList<>();
  private final StringBuilder commandOutput = new StringBuilder();

  @Test
  void everyStepRunsAndTheBugShowsAsDescribed(@TempDir Path workspace) throws IOException {
    Path project = workspace.resolve("Harbour");
    Files.createDirectories(project.resolve("assets"));
    Files.copy(Checkout.file("examples/assets/brick.jpg"), project.resolve("assets/brick.jpg"));
    Cga cga = new Cga(project);

    String page = Files.readString(Checkout.file("docs/tutorial.md"));
    for (MatchResult block : CODE_BLOCK.matcher(page).results().toList()) {
      if (block.group(1).equals("cga")) {
        typeIn(cga, block.group(2));
      } else {
        block.group(2).lines().forEach(line -> run(cga, line));
      }
    }

    // One shop on each of four floors of four facades; then one in each bay of the ground floor.
    assertThat(shopCounts).containsExactly(4 * 4, 34, 34);
    assertThat(commandOutput).contains("1 passed", "brick.jpg");
    assertThat(project.resolve("block.glb")).isNotEmptyFile();
  }

  private void typeIn(Cga cga, String code) throws IOException {
    for (String paragraph : code.split("\\R\\R")) {
      Matcher name = DEFINED_NAME.matcher(paragraph);
      assertThat(name.find()).as(paragraph).isTrue();
      definitions.put(name.group(1), paragraph);
    }
    String file = cga.write("rules/main.cga", String.join("\n\n", definitions.values()));
    Cga.Result result = cga.summarize(Path.of(file));
    assertThat(result.err()).as(code).doesNotContain("warning", "error");
    JsonObject shops = cga.summary().getAsJsonObject("reports").getAsJsonObject("Shops");
    if (shops != null) {
      shopCounts.add(shops.get("sum").getAsInt());
    }
  }

  private void run(Cga cga, String commandLine) {
    String[] arguments =
        Arrays.stream(commandLine.split(" "))
            .skip(1)
            .map(word -> PATH_ARGUMENT.matcher(word).matches() ? cga.path(word) : word)
            .toArray(String[]::new);
    Cga.Result result = cga.run(arguments);
    assertThat(result.status()).as(commandLine + "\n" + result.out() + result.err()).isZero();
    commandOutput.append(result.out()).append(result.err());
  }
}
