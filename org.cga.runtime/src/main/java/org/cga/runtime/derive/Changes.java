package org.cga.runtime.derive;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.cga.runtime.closure.Rule;
import org.cga.runtime.closure.UnchangedRule;

/** What has changed between earlier generations and this one, found once. Thread-safe. */
final class Changes {
  private record Pair(Rule earlier, Rule later) {}

  private final AssetLibrary assets;
  private final Map<Pair, Optional<UnchangedRule>> rules = new ConcurrentHashMap<>();
  private final Map<AssetLibrary, Boolean> libraries = new ConcurrentHashMap<>();

  Changes(AssetLibrary assets) {
    this.assets = assets;
  }

  /** Empty if the rule has changed. */
  Optional<UnchangedRule> compare(Rule earlier, Rule later) {
    return rules.computeIfAbsent(
        new Pair(earlier, later), pair -> UnchangedRule.of(earlier, later));
  }

  /** Whether every file that an earlier generation looked for is as it was then. */
  boolean sparedFilesOf(AssetLibrary earlier) {
    return libraries.computeIfAbsent(earlier, assets::takeOver);
  }
}
