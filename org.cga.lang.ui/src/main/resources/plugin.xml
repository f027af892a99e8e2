<?xml version="1.0" encoding="UTF-8"?>
<plugin>

  <!-- The product that 'cga ide' starts -->

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="CGA Workbench" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="CGA Workbench"/>
      <property name="aboutText"
          value="CGA Workbench&#10;&#10;Write, preview and debug CGA rules.&#10;Not affiliated with Esri."/>
      <property name="aboutImage" value="icons/workbench.svg"/>
      <property name="windowImages" value="icons/rule-file.svg,icons/workbench.svg"/>
      <property name="preferenceCustomization" value="product-preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationXMI" value="org.eclipse.ui.workbench/LegacyIDE.e4xmi"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.cga.lang.ui.internal.product.OpenOnStartup"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.cga.lang.ui.perspective" name="CGA" icon="icons/rule-file.svg"
        class="org.cga.lang.ui.internal.product.CgaPerspective"/>
  </extension>

  <!-- Rule packages -->

  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.cga.lang.ui.exports" name="CGA"/>
    <wizard id="org.cga.lang.ui.exportPackage" name="Rule Package (.rpk)" icon="icons/package.svg"
        category="org.cga.lang.ui.exports" class="org.cga.lang.ui.internal.packages.PackageExportWizard">
      <description>Pack a rule file with its imports and assets.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.importWizards">
    <category id="org.cga.lang.ui.imports" name="CGA"/>
    <wizard id="org.cga.lang.ui.importPackage" name="Rule Package (.rpk)" icon="icons/package.svg"
        category="org.cga.lang.ui.imports" class="org.cga.lang.ui.internal.packages.PackageImportWizard">
      <description>Unpack a rule package into a project.</description>
    </wizard>
  </extension>

  <!-- CityGen files open as text, and the preview follows them. -->

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.cga.lang.ui.citygen" name="CityGen construction file" file-extensions="xml"
        base-type="org.eclipse.core.runtime.xml">
      <describer class="org.eclipse.core.runtime.content.XMLRootElementContentDescriber2"
          plugin="org.eclipse.core.contenttype">
        <parameter name="element" value="CityGen"/>
      </describer>
    </content-type>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.cga.lang.ui.citygen"
        editorId="org.eclipse.ui.DefaultTextEditor"/>
  </extension>

  <!-- The editor -->

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.cga.lang.ui.rules" name="CGA rule file" file-extensions="cga"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8" priority="high"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.cga.lang.ui.editor" name="CGA Editor" icon="icons/rule-file.svg" default="true"
        class="org.eclipse.ui.genericeditor/org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.cga.lang.ui.rules"/>
    </editor>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.cga.lang.ui.rules" icon="icons/rule-file.svg"/>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.cga.lang.ui.rules"
        class="org.cga.lang.ui.internal.editor.Colouring"/>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconcilingStrategy contentType="org.cga.lang.ui.rules"
        class="org.cga.lang.ui.internal.editor.ProblemsAsYouType"/>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.cga.lang.ui.rules"
        class="org.cga.lang.ui.internal.editor.Completion"/>
  </extension>

  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.cga.lang.ui.colours" label="CGA"/>
    <colorDefinition id="org.cga.lang.ui.colours.keyword" categoryId="org.cga.lang.ui.colours"
        label="Keywords" value="127,0,85"/>
    <colorDefinition id="org.cga.lang.ui.colours.rule" categoryId="org.cga.lang.ui.colours"
        label="Rules" value="0,98,122"/>
    <colorDefinition id="org.cga.lang.ui.colours.operation" categoryId="org.cga.lang.ui.colours"
        label="Operations and functions" value="0,51,179"/>
    <colorDefinition id="org.cga.lang.ui.colours.annotation" categoryId="org.cga.lang.ui.colours"
        label="Annotations" value="140,110,20"/>
    <colorDefinition id="org.cga.lang.ui.colours.number" categoryId="org.cga.lang.ui.colours"
        label="Numbers" value="23,80,235"/>
    <colorDefinition id="org.cga.lang.ui.colours.string" categoryId="org.cga.lang.ui.colours"
        label="Strings" value="6,125,23"/>
    <colorDefinition id="org.cga.lang.ui.colours.comment" categoryId="org.cga.lang.ui.colours"
        label="Comments" value="110,118,128"/>
  </extension>

</plugin>
