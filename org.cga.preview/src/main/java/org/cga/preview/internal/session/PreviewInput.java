package org.cga.preview.internal.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cga.preview.internal.session.DerivationQueue.Cause;
import org.cga.preview.internal.session.PreviewEvents.Change;
import org.cga.scene.settings.RuleSettings;

/** What is to be previewed: a rule file, the settings stored for it, and which variants. */
public final class PreviewInput {
  private final PreviewEvents events;
  private final List<Runnable> resets = new ArrayList<>();
  private final List<Consumer<Cause>> followers = new ArrayList<>();
  private Optional<StoredSettings> stored = Optional.empty();
  private Variants variants = Variants.ONE;

  public PreviewInput(PreviewEvents events) {
    this.events = events;
  }

  public Optional<Path> ruleFile() {
    return stored.map(StoredSettings::ruleFile);
  }

  /** Shows this rule file from now on, with the settings stored for it. */
  public void show(Path file) {
    if (!ruleFile().equals(Optional.of(file))) {
      clear();
      stored = Optional.of(new StoredSettings(file));
      changed(Cause.NEW_FILE);
    }
  }

  /** Shows nothing. */
  public void clear() {
    stored.ifPresent(StoredSettings::save);
    stored = Optional.empty();
    resets.forEach(Runnable::run);
    Stream.of(Change.values()).forEach(events::fire);
  }

  public RuleSettings settings() {
    return stored.map(StoredSettings::current).orElse(RuleSettings.DEFAULT);
  }

  /** Why the settings file cannot be read or written, if that is so. */
  public Optional<String> settingsProblem() {
    return stored.flatMap(StoredSettings::problem);
  }

  public void changeSettings(UnaryOperator<RuleSettings> change) {
    RuleSettings changed = change.apply(settings());
    if (stored.isPresent() && !changed.equals(settings())) {
      stored.get().replace(changed, () -> events.fire(Change.INPUT));
      changed(Cause.SETTING);
    }
  }

  public Variants variants() {
    return variants;
  }

  public void setVariants(Variants wanted) {
    variants = wanted;
    changed(Cause.SETTING);
  }

  void settingsFileChanged() {
    if (stored.isPresent() && stored.get().reload()) {
      changed(Cause.SETTING);
    }
  }

  /** For state that belongs to one rule file. All of it is reset before any listener is told. */
  void onClear(Runnable reset) {
    resets.add(reset);
  }

  void onChange(Consumer<Cause> follower) {
    followers.add(follower);
  }

  private void changed(Cause cause) {
    events.fire(Change.INPUT);
    followers.forEach(follower -> follower.accept(cause));
  }
}
