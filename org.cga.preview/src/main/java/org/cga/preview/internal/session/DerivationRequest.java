package org.cga.preview.internal.session;

import java.nio.file.Path;
import java.util.Optional;
import org.cga.scene.settings.RuleSettings;

/**
 * Everything that decides a live model, besides the content of files.
 *
 * @param traced the id of the initial shape that is being debugged
 */
public record DerivationRequest(
    Path ruleFile, RuleSettings settings, Variants variants, Optional<String> traced) {
  /** Whether both stand on the same ground, so that one camera suits both. */
  public boolean hasSameGround(DerivationRequest other) {
    return ruleFile.equals(other.ruleFile)
        && settings.shapes().equals(other.settings.shapes())
        && variants == other.variants;
  }
}
