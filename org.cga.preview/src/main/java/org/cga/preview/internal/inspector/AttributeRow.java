package org.cga.preview.internal.inspector;

import java.util.List;
import java.util.Optional;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.session.SourceLink;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.value.Value;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.services.IServiceLocator;

/** An attribute's name, its value, and where that comes from: rule, shape or user. */
final class AttributeRow {
  private static final int SOURCE_WIDTH = 48;

  private final PreviewInput input;
  private final LiveModel live;
  private final SourceLink sourceLink;

  private final AttributeGroup.Entry entry;
  private final CLabel label;
  private final ValueEditor editor;
  private final Link source;

  AttributeRow(Form form, List<String> path, AttributeGroup.Entry entry, IServiceLocator services) {
    input = services.getService(PreviewInput.class);
    live = services.getService(LiveModel.class);
    sourceLink = services.getService(SourceLink.class);

    this.entry = entry;
    label = form.addLabel(path, entry.label());
    String declaration = entry.type() + " " + entry.name();
    label.setToolTipText(Labels.plain((entry.description() + "\n" + declaration).strip()));
    label.addListener(SWT.MouseDoubleClick, event -> revealDeclaration());
    editor =
        form.addControls(
            1, cell -> ValueEditor.create(cell, entry.type(), entry.field(), this::set));
    source = new Link(form.body(), SWT.NONE);
    GridDataFactory.swtDefaults().hint(SOURCE_WIDTH, SWT.DEFAULT).applyTo(source);
    source.addListener(
        SWT.Selection,
        event -> input.changeSettings(settings -> settings.withoutAttribute(entry.name())));
    form.addControl(source);
  }

  /** Shows the user's value at once, and any other as the first initial shape had it. */
  void update(DerivedModel derived) {
    Optional<Value> chosen =
        Optional.ofNullable(input.settings().attributes().get(entry.name()))
            .flatMap(value -> value.convertTo(entry.type()));
    Optional<Value> evaluated =
        derived.models().stream().findFirst().map(model -> model.attributes().get(entry.name()));
    chosen.or(() -> evaluated).ifPresent(editor::show);

    boolean byUser = input.settings().attributes().containsKey(entry.name());
    boolean byShape =
        derived.shapes().stream()
            .limit(1)
            .anyMatch(shape -> shape.source().attributes().containsKey(entry.name()));
    if (byUser) {
      showSource("<a>user ↺</a>", "You set this value. Click to reset it.");
    } else if (byShape) {
      showSource("shape", "The value is a property of the initial shape.");
    } else {
      showSource("rule", "The value is the rule file's default.");
    }
    FontRegistry fonts = JFaceResources.getFontRegistry();
    label.setFont(byUser ? fonts.getBold(JFaceResources.DEFAULT_FONT) : null);
  }

  private void showSource(String text, String explanation) {
    if (!source.getText().equals(text)) {
      source.setText(text);
      source.setToolTipText(explanation);
      source.setEnabled(text.startsWith("<a>"));
    }
  }

  private void set(Value value) {
    input.changeSettings(settings -> settings.withAttribute(entry.name(), value));
  }

  private void revealDeclaration() {
    live.model().stream()
        .flatMap(model -> model.program().info().attributesOf(input.settings().style()).stream())
        .filter(attribute -> attribute.name().equals(entry.name()))
        .forEach(attribute -> sourceLink.reveal(attribute.span(), true));
  }
}
