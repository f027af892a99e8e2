package org.cga.preview.internal.session;

import java.nio.file.Path;
import org.cga.formats.settings.RuleSettings;

/** Everything that decides a live model, besides the content of files. */
public record DerivationRequest(Path ruleFile, RuleSettings settings, Variants variants) {
  /** Whether both stand on the same ground, so that one camera suits both. */
  public boolean hasSameGround(DerivationRequest other) {
    return ruleFile.equals(other.ruleFile)
        && settings.shapes().equals(other.settings.shapes())
        && variants == other.variants;
  }
}
