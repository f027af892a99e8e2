package org.cga.preview.internal.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cga.scene.settings.RuleSettings;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.Widget;

/**
 * The one model that the workbench shows. It follows the rule file being edited, derives again
 * after each change, and keeps the last good result meanwhile. It works only while a view is
 * attached. Call it on the UI thread, where it also tells its listeners.
 */
public final class LiveModel {
  /** What listeners are told about. */
  public enum Change {
    /** The rule file or its settings. */
    INPUT,
    STATE,
    MODEL,
    SELECTION,
    DEPTH,
    /** Where the debugger rests. */
    PAUSE
  }

  /** The depth limit that shows the finished model. */
  public static final int ALL_DEPTHS = Integer.MAX_VALUE;

  private static final LiveModel INSTANCE = new LiveModel();

  private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
  private final DerivationQueue queue = new DerivationQueue(this::accept);
  private final EditorFollower follower = new EditorFollower(this);
  private final SourceLink sourceLink = new SourceLink(this);

  private Optional<StoredSettings> stored = Optional.empty();
  private Variants variants = Variants.ONE;
  private ModelState state = new ModelState.NoFile();
  private Optional<DerivedModel> model = Optional.empty();
  private Selection selection = Selection.NONE;
  private int depthLimit = ALL_DEPTHS;
  private boolean pinned;
  private Optional<Integer> traced = Optional.empty();
  private volatile Optional<Pause> pause = Optional.empty();

  private LiveModel() {}

  public static LiveModel get() {
    return INSTANCE;
  }

  /** Tells the listener of everything at once, then of each change until the widget is gone. */
  public void attach(Widget owner, Consumer<Change> listener) {
    owner.addDisposeListener(event -> detach(listener));
    attach(listener);
  }

  /** The same, until the listener is detached. */
  public void attach(Consumer<Change> listener) {
    boolean first = listeners.isEmpty();
    listeners.add(listener);
    Stream.of(Change.values()).forEach(listener);
    if (first) {
      follower.start();
    }
  }

  public void detach(Consumer<Change> listener) {
    listeners.remove(listener);
    if (listeners.isEmpty()) {
      follower.stop();
      clear();
    }
  }

  public Optional<Path> ruleFile() {
    return stored.map(StoredSettings::ruleFile);
  }

  /** Shows this rule file from now on, with the settings stored for it. */
  public void show(Path file) {
    if (!ruleFile().equals(Optional.of(file))) {
      clear();
      stored = Optional.of(new StoredSettings(file));
      fire(Change.INPUT);
      derive(DerivationQueue.Cause.NEW_FILE);
    }
  }

  /** Shows nothing. */
  public void clear() {
    queue.cancel();
    stored.ifPresent(StoredSettings::save);
    stored = Optional.empty();
    state = new ModelState.NoFile();
    model = Optional.empty();
    selection = Selection.NONE;
    depthLimit = ALL_DEPTHS;
    traced = Optional.empty();
    pause = Optional.empty();
    Stream.of(Change.values()).forEach(this::fire);
  }

  /** Whether the rule file stays when another editor comes to the front. */
  public boolean isPinned() {
    return pinned;
  }

  public void setPinned(boolean stay) {
    pinned = stay;
    follower.followActiveEditor();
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
      stored.get().replace(changed, () -> fire(Change.INPUT));
      fire(Change.INPUT);
      derive(DerivationQueue.Cause.SETTING);
    }
  }

  public Variants variants() {
    return variants;
  }

  public void setVariants(Variants wanted) {
    variants = wanted;
    fire(Change.INPUT);
    derive(DerivationQueue.Cause.SETTING);
  }

  /** Derives again because rules or assets have changed. */
  public void sourcesChanged() {
    derive(DerivationQueue.Cause.EDIT);
  }

  void settingsFileChanged() {
    if (stored.isPresent() && stored.get().reload()) {
      fire(Change.INPUT);
      derive(DerivationQueue.Cause.SETTING);
    }
  }

  /** Gives up the derivation that is under way. */
  public void stop() {
    if (state instanceof ModelState.Deriving) {
      queue.cancel();
      state = new ModelState.Failed("Stopped. The next change derives again.");
      fire(Change.STATE);
    }
  }

  public ModelState state() {
    return state;
  }

  /** The last model that was derived. It is that of the present text only if the state says so. */
  public Optional<DerivedModel> model() {
    return model;
  }

  public Selection selection() {
    return selection;
  }

  public void select(Selection chosen) {
    selection = chosen;
    fire(Change.SELECTION);
  }

  /** How many steps of the derivation are shown. */
  public int depthLimit() {
    return depthLimit;
  }

  public void setDepthLimit(int limit) {
    depthLimit = limit;
    fire(Change.DEPTH);
  }

  /** The position of the initial shape whose steps are recorded for the debugger. */
  public Optional<Integer> traced() {
    return traced;
  }

  /** While a shape is traced, the rule file stays as if it were pinned. */
  public void setTraced(Optional<Integer> position) {
    boolean isNew = position.isPresent() && !position.equals(traced);
    traced = position;
    if (isNew) {
      derive(DerivationQueue.Cause.SETTING);
    }
  }

  /** Where the debugger rests. This alone may be asked on any thread. */
  public Optional<Pause> pause() {
    return pause;
  }

  public void setPause(Optional<Pause> place) {
    pause = place;
    fire(Change.PAUSE);
  }

  public SourceLink sourceLink() {
    return sourceLink;
  }

  private void derive(DerivationQueue.Cause cause) {
    ruleFile()
        .ifPresent(
            file -> {
              queue.submit(new DerivationRequest(file, settings(), variants, traced), cause);
              state = new ModelState.Deriving();
              fire(Change.STATE);
            });
  }

  private void accept(ModelState outcome, boolean latest) {
    state = latest ? outcome : state;
    if (outcome instanceof ModelState.Derived derived) {
      selection = model.map(old -> selection.carriedOver(old, derived.model())).orElse(selection);
      model = Optional.of(derived.model());
      fire(Change.MODEL);
      fire(Change.SELECTION);
    }
    fire(Change.STATE);
  }

  private void fire(Change change) {
    sourceLink.update(change);
    listeners.forEach(listener -> SafeRunner.run(() -> listener.accept(change)));
  }
}
