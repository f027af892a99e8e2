package org.cga.preview.internal.scenes;

import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.cga.preview.internal.session.OpenScene;
import org.cga.preview.internal.widgets.Labels;
import org.cga.scene.document.SceneDocument;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;

/** Makes the editor's changes to a scene, and asks for the names that they need. */
final class Editing {
  private final OpenScene scene;
  private final Shell shell;
  private final Consumer<Optional<String>> refusals;

  /** {@code refusals} is told why a change was not made, and nothing once one is. */
  Editing(OpenScene scene, Shell shell, Consumer<Optional<String>> refusals) {
    this.scene = scene;
    this.shell = shell;
    this.refusals = refusals;
  }

  /** Tells whether the change was made. */
  boolean attempt(String label, UnaryOperator<SceneDocument> change) {
    Optional<String> refusal = refusalOf(() -> scene.edit(label, change));
    refusals.accept(refusal);
    return refusal.isEmpty();
  }

  /** Makes a change with a name that the user enters, and gives that name. */
  Optional<String> withName(
      String title, String proposal, BiFunction<SceneDocument, String, SceneDocument> change) {
    InputDialog dialog =
        new InputDialog(
            shell,
            title,
            "Name:",
            proposal,
            name ->
                refusalOf(
                        () -> Objects.requireNonNull(change.apply(scene.document(), name.strip())))
                    .orElse(null));
    return Optional.of(dialog)
        .filter(it -> it.open() == Window.OK)
        .map(it -> it.getValue().strip())
        .filter(name -> attempt(title, old -> change.apply(old, name)));
  }

  private static Optional<String> refusalOf(Runnable work) {
    try {
      work.run();
      return Optional.empty();
    } catch (IllegalArgumentException refused) {
      return Optional.of(Labels.sentence(refused.getMessage()));
    }
  }
}
