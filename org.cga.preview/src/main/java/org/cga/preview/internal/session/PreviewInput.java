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
import org.cga.scene.document.SceneDocument;
import org.cga.scene.settings.RuleSettings;

/** What is to be previewed: a scene, or a rule file with the settings stored for it. */
public final class PreviewInput {
  private final PreviewEvents events;
  private final List<Runnable> resets = new ArrayList<>();
  private final List<Consumer<Cause>> followers = new ArrayList<>();
  private final Runnable sceneListener = this::edited;

  private Optional<Subject> subject = Optional.empty();
  private Variants variants = Variants.ONE;

  public PreviewInput(PreviewEvents events) {
    this.events = events;
  }

  public Optional<Subject> subject() {
    return subject;
  }

  /** The scene or the rule file. */
  public Optional<Path> file() {
    return subject.map(Subject::file);
  }

  /** Empty while a scene is shown. */
  public Optional<Path> ruleFile() {
    return stored().map(Subject::file);
  }

  public Optional<OpenScene> scene() {
    return subject.filter(OpenScene.class::isInstance).map(OpenScene.class::cast);
  }

  public SceneDocument document() {
    return subject.map(Subject::document).orElse(SceneDocument.EMPTY);
  }

  /** The one that is shown and edited; empty for the base. */
  public Optional<String> scenario() {
    return subject.flatMap(Subject::scenario);
  }

  /** Shows this rule file on its own from now on, with the settings stored for it. */
  public void show(Path file) {
    if (!ruleFile().equals(Optional.of(file))) {
      clear();
      subject =
          Optional.of(new StoredSettings(file, this::edited, () -> events.fire(Change.INPUT)));
      changed(Cause.NEW_FILE);
    }
  }

  public void show(OpenScene scene) {
    if (!scene().equals(Optional.of(scene))) {
      clear();
      subject = Optional.of(scene);
      scene.addListener(sceneListener);
      changed(Cause.NEW_FILE);
    }
  }

  /** Shows nothing. */
  public void clear() {
    stored().ifPresent(StoredSettings::save);
    scene().ifPresent(scene -> scene.removeListener(sceneListener));
    subject = Optional.empty();
    resets.forEach(Runnable::run);
    Stream.of(Change.values()).forEach(events::fire);
  }

  /** Those of a rule file that is shown on its own. */
  public RuleSettings settings() {
    return stored().map(StoredSettings::current).orElse(RuleSettings.DEFAULT);
  }

  /** Why the settings file or the scene cannot be read or written, if that is so. */
  public Optional<String> settingsProblem() {
    return subject.flatMap(Subject::problem);
  }

  public void changeSettings(UnaryOperator<RuleSettings> change) {
    changeSettings("Change of Settings", change);
  }

  void changeSettings(String label, UnaryOperator<RuleSettings> change) {
    stored().ifPresent(stored -> stored.replace(label, change.apply(stored.current())));
  }

  /** A scene has scenarios in their place. */
  public Variants variants() {
    return scene().isPresent() ? Variants.ONE : variants;
  }

  public void setVariants(Variants wanted) {
    variants = wanted;
    edited();
  }

  void settingsFileChanged() {
    if (stored().filter(StoredSettings::reload).isPresent()) {
      edited();
    }
  }

  /** For state that belongs to one file. All of it is reset before any listener is told. */
  void onClear(Runnable reset) {
    resets.add(reset);
  }

  void onChange(Consumer<Cause> follower) {
    followers.add(follower);
  }

  private Optional<StoredSettings> stored() {
    return subject.filter(StoredSettings.class::isInstance).map(StoredSettings.class::cast);
  }

  private void edited() {
    changed(Cause.SETTING);
  }

  private void changed(Cause cause) {
    events.fire(Change.INPUT);
    followers.forEach(follower -> follower.accept(cause));
  }
}
