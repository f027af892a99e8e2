<?xml version="1.0" encoding="UTF-8"?>
<plugin>

  <extension point="org.eclipse.ui.views">
    <category id="org.cga.preview.views" name="CGA"/>
    <view id="org.cga.preview.views.preview" name="3D Preview" icon="icons/preview.svg"
        category="org.cga.preview.views" class="org.cga.preview.internal.view.PreviewView"/>
    <view id="org.cga.preview.views.hierarchy" name="Model Hierarchy" icon="icons/hierarchy.svg"
        category="org.cga.preview.views" class="org.cga.preview.internal.hierarchy.HierarchyView"/>
    <view id="org.cga.preview.views.inspector" name="Inspector" icon="icons/inspector.svg"
        category="org.cga.preview.views" class="org.cga.preview.internal.inspector.InspectorView"/>
    <view id="org.cga.preview.views.shape" name="Shape" icon="icons/shape.svg"
        category="org.cga.preview.views" class="org.cga.preview.internal.hierarchy.ShapeView"/>
    <view id="org.cga.preview.views.console" name="CGA Console" icon="icons/console.svg"
        category="org.cga.preview.views" class="org.cga.preview.internal.output.ConsoleView"/>
    <view id="org.cga.preview.views.reports" name="Reports" icon="icons/reports.svg"
        category="org.cga.preview.views" class="org.cga.preview.internal.output.ReportsView"/>
  </extension>

  <extension point="org.eclipse.ui.exportWizards">
    <wizard id="org.cga.preview.exportModel" name="Model" icon="icons/export.svg"
        category="org.cga.lang.ui.exports" class="org.cga.preview.internal.export.ModelExportWizard">
      <description>Write the previewed model or its reports to a file.</description>
    </wizard>
  </extension>

  <!-- The mark on the source of the selected shape -->

  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.cga.preview.shapeSource"/>
  </extension>

  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.cga.preview.shapeSource" label="Source of the selected CGA shape"
        icon="icons/leaf.svg" presentationLayer="5" includeOnPreferencePage="true"
        colorPreferenceKey="cgaShapeSourceColor" colorPreferenceValue="255,214,140"
        highlightPreferenceKey="cgaShapeSourceHighlight" highlightPreferenceValue="true"
        textPreferenceKey="cgaShapeSourceText" textPreferenceValue="false"
        overviewRulerPreferenceKey="cgaShapeSourceOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="cgaShapeSourceRuler" verticalRulerPreferenceValue="true"/>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- Preview This File -->

  <extension point="org.eclipse.ui.commands">
    <command id="org.cga.preview.previewFile" name="Preview This File"
        description="Show the model of this rule file, even if the file shown imports it"
        defaultHandler="org.cga.preview.internal.view.PreviewFileHandler"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#GenericEditorContext?after=additions">
      <command commandId="org.cga.preview.previewFile" icon="icons/preview.svg">
        <visibleWhen>
          <with variable="activeEditorId"><equals value="org.cga.lang.ui.editor"/></with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

</plugin>
