package org.cga.preview.internal.inspector;

import java.util.Optional;
import java.util.Random;
import org.cga.preview.internal.session.SelectionChoices;
import org.cga.preview.internal.widgets.EntryText;
import org.cga.preview.internal.widgets.Icons;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** A seed as text, beside a button that tries another. */
final class SeedField {
  private static final int RANDOM_SEEDS = 1_000_000;

  private final SelectionChoices choices;
  private final EntryText text;

  SeedField(Composite cell, SelectionChoices choices) {
    this.choices = choices;
    text = new EntryText(cell, SWT.RIGHT, this::enter);
    Button another = new Button(cell, SWT.PUSH);
    another.setImage(Icons.image("dice"));
    another.setToolTipText("Try another seed");
    another.addListener(SWT.Selection, event -> set(new Random().nextInt(RANDOM_SEEDS)));
  }

  /** Empty if the shapes differ. */
  void show(Optional<Integer> seed) {
    seed.map(Object::toString).ifPresentOrElse(text::show, text::showMixed);
  }

  private boolean enter(String entered) {
    try {
      set(Integer.parseInt(entered.strip()));
      return true;
    } catch (NumberFormatException notWhole) {
      return false;
    }
  }

  private void set(int seed) {
    choices.change("Set Seed", old -> old.withSeed(Optional.of(seed)));
  }
}
