package org.cga.preview.internal.inspector;

import java.util.List;
import java.util.Optional;
import org.cga.preview.internal.session.SelectionChoices;
import org.cga.preview.internal.session.SourceLink;
import org.cga.preview.internal.widgets.Form;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.value.Value;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.ui.services.IServiceLocator;

/** An attribute's name, its value, and where that comes from. */
final class AttributeRow {
  private final SourceLink sourceLink;
  private final AttributeGroup.Entry entry;
  private final CLabel label;
  private final ValueEditor editor;
  private final OriginLink origin;
  private Optional<Inspected> inspected = Optional.empty();

  AttributeRow(Form form, List<String> path, AttributeGroup.Entry entry, IServiceLocator services) {
    SelectionChoices choices = services.getService(SelectionChoices.class);
    sourceLink = services.getService(SourceLink.class);
    this.entry = entry;

    label = form.addLabel(path, entry.label());
    String declaration = entry.type() + " " + entry.name();
    label.setToolTipText(Labels.plain((entry.description() + "\n" + declaration).strip()));
    label.addListener(SWT.MouseDoubleClick, event -> revealDeclaration());
    editor =
        form.addControls(
            1,
            cell ->
                ValueEditor.create(
                    cell,
                    entry.type(),
                    entry.field(),
                    value -> choices.setAttribute(entry.name(), value)));
    origin = new OriginLink(form, () -> choices.resetAttribute(entry.name()));
  }

  void update(Inspected shapes) {
    inspected = Optional.of(shapes);
    Shown<Value> shown =
        shapes
            .valueOf(entry.name(), entry.type())
            .orElse(new Shown<>(Optional.empty(), "", "", false));
    shown.value().ifPresentOrElse(editor::show, editor::showMixed);
    origin.show(shown);
    FontRegistry fonts = JFaceResources.getFontRegistry();
    label.setFont(shown.isOwn() ? fonts.getBold(JFaceResources.DEFAULT_FONT) : null);
  }

  private void revealDeclaration() {
    inspected.stream()
        .flatMap(shapes -> shapes.attributes().stream())
        .filter(attribute -> attribute.name().equals(entry.name()))
        .forEach(attribute -> sourceLink.reveal(attribute.span(), true));
  }
}
