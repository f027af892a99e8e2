package org.cga.preview.internal.faces;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cga.lang.ide.assets.AssetList;
import org.cga.lang.ide.faces.NewRule;
import org.cga.lang.ide.faces.Spot;
import org.cga.lang.ide.faces.Treatment;
import org.cga.lang.ide.refactor.RefusedException;
import org.cga.lang.ide.text.Edit;
import org.cga.preview.internal.widgets.Labels;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks what a new rule shall do. The text and the model follow each change, until it is closed. */
final class FaceDialog extends Dialog {
  private static final int WIDTH = 380;
  private static final int MARGIN = 12;

  /** The assets are those that the command can use. */
  record Subject(NewRule rule, List<Spot> spots, List<AssetList.Entry> assets) {}

  private final FaceCommand command;
  private final Subject subject;
  private final Consumer<List<Edit>> writer;
  private Spot spot;
  private Text name;
  private Composite fields;
  private Label note;
  private Optional<Supplier<Treatment>> treatment = Optional.empty();

  FaceDialog(Shell parent, FaceCommand command, Subject subject, Consumer<List<Edit>> writer) {
    super(parent);
    this.command = command;
    this.subject = subject;
    this.writer = writer;
    spot = subject.spots.get(0);
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(command.title());
  }

  /** In the window's lower right corner it hides neither the text nor the model. */
  @Override
  protected Point getInitialLocation(Point size) {
    Rectangle window = getParentShell().getBounds();
    return new Point(
        window.x + window.width - size.x - MARGIN, window.y + window.height - size.y - 5 * MARGIN);
  }

  @Override
  protected Control createContents(Composite parent) {
    Control contents = super.createContents(parent);
    showFields();
    return contents;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(MARGIN, MARGIN).applyTo(area);
    Fields head = new Fields(area, this::write);
    if (subject.spots.size() > 1) {
      head.choice(
          "&For",
          subject.spots,
          it ->
              it.faces().map(kind -> "The " + kind.selector() + " faces").orElse("The whole body"),
          spot,
          chosen -> {
            spot = chosen;
            showFields();
            getShell().pack();
          });
    }
    name = head.text("New &rule", "");
    fields = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(fields);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(fields);
    note = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(WIDTH, convertHeightInCharsToPixels(3))
        .applyTo(note);
    return area;
  }

  private void showFields() {
    treatment = Optional.empty();
    Stream.of(fields.getChildren()).forEach(Control::dispose);
    name.setText(subject.rule.suggestedName(spot));
    name.setEnabled(!subject.rule.isNamed(spot));
    Fields form = new Fields(fields, this::write);
    treatment =
        Optional.of(
            switch (command) {
              case SPLIT -> new SplitFields(form, subject.rule, spot, name::getText);
              case EXTRUDE -> extrusion(form);
              case INSERT -> insertion(form);
              case TEXTURE -> texture(form);
              case COLOUR -> colour(form);
            });
    fields.layout();
    write();
  }

  private Supplier<Treatment> extrusion(Fields form) {
    Text distance = form.text("&Distance", spot.upright().isPresent() ? "0.3" : "3");
    return () -> new Treatment.Extrude(distance.getText());
  }

  private Supplier<Treatment> insertion(Fields form) {
    Supplier<String> path = form.asset("&Model", subject.assets, subject.rule.source().file());
    return () -> new Treatment.Insert(path.get());
  }

  private Supplier<Treatment> texture(Fields form) {
    Supplier<String> path = form.asset("&Picture", subject.assets, subject.rule.source().file());
    Text width = form.text("Tile &width", "2");
    Text height = form.text("Tile &height", "2");
    return () -> new Treatment.Texture(path.get(), spot.axes(), width.getText(), height.getText());
  }

  private static Supplier<Treatment> colour(Fields form) {
    Text hex = form.colour("&Colour", "#b5705a");
    return () -> new Treatment.Colour(hex.getText().strip());
  }

  private void write() {
    if (treatment.isEmpty()) {
      return;
    }
    boolean isSound = true;
    try {
      writer.accept(subject.rule.edits(spot, name.getText().strip(), treatment.get().get()));
      note.setText(hint());
    } catch (RefusedException refused) {
      isSound = false;
      note.setText(Labels.plain(refused.getMessage()));
    }
    getButton(IDialogConstants.OK_ID).setEnabled(isSound);
  }

  private String hint() {
    return switch (command) {
      case SPLIT ->
          "Sizes are metres. ~ lets a part give way, and '0.5 is half. Each part goes on to the rule that it names; NIL leaves a hole.";
      case EXTRUDE -> "In metres. A negative distance goes inwards.";
      case INSERT -> "The model is scaled to fill the shape.";
      case TEXTURE -> "In metres. '1 stretches the picture over the shape.";
      case COLOUR -> "Red, green and blue, from 00 to ff each.";
    };
  }
}
