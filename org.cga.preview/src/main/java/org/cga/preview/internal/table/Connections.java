package org.cga.preview.internal.table;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.session.SelectionChoices;
import org.cga.preview.internal.session.Target;
import org.cga.runtime.Program;
import org.cga.runtime.info.AttributeInfo;
import org.cga.scene.SceneShape;
import org.cga.scene.document.Cascade;
import org.cga.scene.document.Level;
import org.cga.scene.live.DerivedShape;
import org.cga.scene.settings.ShapeChoice;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.services.IServiceLocator;

/** Connects a property to an attribute, for whole layers. */
final class Connections {
  private static final String TITLE = "Connect Property";

  private final PreviewInput input;
  private final SelectionChoices choices;

  Connections(IServiceLocator services) {
    input = services.getService(PreviewInput.class);
    choices = services.getService(SelectionChoices.class);
  }

  /** The attributes that each property is connected to, on any of the shapes. */
  Map<String, Set<String>> attributesByProperty(List<DerivedShape> shapes) {
    Map<String, Set<String>> fed = new HashMap<>();
    for (DerivedShape shape : shapes) {
      for (Cascade.Entry entry : shape.shape().cascade().entries()) {
        entry
            .choices()
            .connections()
            .forEach(
                (attribute, property) ->
                    fed.computeIfAbsent(property, any -> new TreeSet<>()).add(attribute));
      }
    }
    return fed;
  }

  /** Asks for both, and connects them in each listed layer that has both. */
  void ask(Shell shell, ShapeRows rows, Optional<String> proposal) {
    boolean canHold =
        input.scene().isPresent()
            || input.settings().shapes().base() instanceof ShapeChoice.ShapeFile;
    if (!canHold || rows.properties().isEmpty()) {
      MessageDialog.openInformation(
          shell, TITLE, "Properties can be connected in a scene, or on shapes from a map.");
    } else {
      new Question(shell, rows, proposal).open();
    }
  }

  private static Stream<SceneShape> having(ShapeRows rows, String property) {
    return rows.shapes().stream()
        .map(DerivedShape::shape)
        .filter(it -> it.hasRules() && it.source().attributes().containsKey(property));
  }

  private static Set<String> attributesOf(Program program) {
    return program.info().attributes().stream()
        .map(AttributeInfo::name)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private void connect(ShapeRows rows, String property, String attribute) {
    IdentityHashMap<Program, Boolean> declares = new IdentityHashMap<>();
    List<Target> layers =
        having(rows, property)
            .filter(
                it ->
                    declares.computeIfAbsent(
                        it.program(), own -> attributesOf(own).contains(attribute)))
            .<Target>map(it -> new Target.WholeLayer(it.key().layer(), Level.Scope.LAYER))
            .distinct()
            .toList();
    choices.change("Connect " + attribute, layers, old -> old.withConnection(attribute, property));
  }

  private final class Question extends Dialog {
    private final ShapeRows rows;
    private final Optional<String> proposal;
    private Combo property;
    private Combo attribute;

    Question(Shell shell, ShapeRows rows, Optional<String> proposal) {
      super(shell);
      this.rows = rows;
      this.proposal = proposal;
    }

    @Override
    public void create() {
      super.create();
      getShell().setText(TITLE);
      property.setItems(rows.properties().toArray(String[]::new));
      property.select(Math.max(0, proposal.map(property::indexOf).orElse(0)));
      offerAttributes();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
      Composite area = (Composite) super.createDialogArea(parent);
      ((GridLayout) area.getLayout()).numColumns = 2;
      property = addList(area, "The &property");
      attribute = addList(area, "feeds the &attribute");
      property.addListener(SWT.Selection, event -> offerAttributes());
      Label note = new Label(area, SWT.WRAP);
      note.setText(
          "This holds for whole layers, once they have rules. A shape that lacks the property takes the rule's default. The Inspector resets it.");
      GridDataFactory.fillDefaults()
          .span(2, 1)
          .hint(convertWidthInCharsToPixels(55), SWT.DEFAULT)
          .applyTo(note);
      return area;
    }

    private Combo addList(Composite area, String label) {
      new Label(area, SWT.NONE).setText(label);
      Combo list = new Combo(area, SWT.READ_ONLY);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(list);
      return list;
    }

    private void offerAttributes() {
      attribute.setItems(
          having(rows, property.getText())
              .map(SceneShape::program)
              .distinct()
              .flatMap(program -> attributesOf(program).stream())
              .distinct()
              .toArray(String[]::new));
      attribute.select(0);
      getButton(IDialogConstants.OK_ID).setEnabled(attribute.getItemCount() > 0);
    }

    @Override
    protected void okPressed() {
      connect(rows, property.getText(), attribute.getText());
      super.okPressed();
    }
  }
}
