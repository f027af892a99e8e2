<?xml version="1.0" encoding="UTF-8"?>
<plugin>

  <!-- The product that 'cga ide' starts -->

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.cga.lang.ui.internal.product.WorkbenchApplication"/></application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="CGA Workbench" application="org.cga.lang.ui.application">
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

  <extension point="org.eclipse.ui.startup">
    <startup class="org.cga.lang.ui.internal.product.ThemeGuard"/>
  </extension>

  <!-- The platform offers Cheat Sheets whether or not their bundle is there. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.cga.lang.ui.cheatSheets" name="Cheat Sheets">
      <enabledWhen>
        <with variable="org.eclipse.core.runtime.Platform">
          <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.eclipse.ui.cheatsheets"/>
        </with>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.cga.lang.ui.cheatSheets"
        pattern="org\.eclipse\.platform/org\.eclipse\.ui\.cheatsheets\..*"/>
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
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8" priority="high">
      <describer class="org.cga.lang.ui.projects.RuleFileDescriber" plugin="org.cga.lang.ui"/>
    </content-type>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.cga.lang.ui.editor" name="CGA Editor" icon="icons/rule-file.svg" default="true"
        extensions="vcga" class="org.cga.lang.ui.editor.RuleEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.cga.lang.ui.rules"/>
    </editor>
    <editor id="org.cga.lang.ui.compiledRules" name="Compiled Rules" icon="icons/package.svg" default="true"
        extensions="cgb" class="org.cga.lang.ui.editor.CompiledRulesEditor"/>
    <editor id="org.cga.lang.ui.cityEngineScene" name="CityEngine Scene" icon="icons/file.svg" default="true"
        extensions="cej" class="org.cga.lang.ui.editor.CityEngineSceneEditor"/>
  </extension>

  <extension point="org.eclipse.compare.contentMergeViewers">
    <viewer id="org.cga.lang.ui.compare" label="CGA Compare" extensions="cga"
        class="org.cga.lang.ui.editor.RuleCompareViewer$Creator"/>
    <contentTypeBinding contentTypeId="org.cga.lang.ui.rules" contentMergeViewerId="org.cga.lang.ui.compare"/>
  </extension>

  <extension point="org.eclipse.ui.actionSetPartAssociations">
    <actionSetPartAssociation targetID="org.eclipse.ui.edit.text.actionSet.annotationNavigation">
      <part id="org.cga.lang.ui.editor"/>
    </actionSetPartAssociation>
    <actionSetPartAssociation targetID="org.eclipse.ui.edit.text.actionSet.navigation">
      <part id="org.cga.lang.ui.editor"/>
    </actionSetPartAssociation>
  </extension>

  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.cga.lang.ui.occurrence"/>
  </extension>

  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.cga.lang.ui.occurrence" label="CGA Occurrences" presentationLayer="3"
        colorPreferenceKey="cgaOccurrenceColor" colorPreferenceValue="225,225,225"
        highlightPreferenceKey="cgaOccurrenceHighlighting" highlightPreferenceValue="true"
        overviewRulerPreferenceKey="cgaOccurrenceInOverviewRuler" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="cgaOccurrenceInVerticalRuler" verticalRulerPreferenceValue="false"
        textPreferenceKey="cgaOccurrenceInText" textPreferenceValue="false"/>
  </extension>

  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.cga.lang.ui.colours" label="CGA"/>
    <colorDefinition id="org.cga.lang.ui.colours.keyword" categoryId="org.cga.lang.ui.colours"
        label="Keywords" value="127,0,85"/>
    <colorDefinition id="org.cga.lang.ui.colours.rule" categoryId="org.cga.lang.ui.colours"
        label="Rules" value="0,110,130"/>
    <colorDefinition id="org.cga.lang.ui.colours.undefinedRule" categoryId="org.cga.lang.ui.colours"
        label="Rules without a definition" value="200,50,40"/>
    <colorDefinition id="org.cga.lang.ui.colours.operation" categoryId="org.cga.lang.ui.colours"
        label="Operations" value="0,51,179"/>
    <colorDefinition id="org.cga.lang.ui.colours.builtinFunction" categoryId="org.cga.lang.ui.colours"
        label="Functions and shape attributes" value="121,94,38"/>
    <colorDefinition id="org.cga.lang.ui.colours.attribute" categoryId="org.cga.lang.ui.colours"
        label="Attributes and constants" value="125,50,170"/>
    <colorDefinition id="org.cga.lang.ui.colours.variable" categoryId="org.cga.lang.ui.colours"
        label="Parameters, local variables and import prefixes" value="80,80,95"/>
    <colorDefinition id="org.cga.lang.ui.colours.selector" categoryId="org.cga.lang.ui.colours"
        label="Selectors" value="190,90,0"/>
    <colorDefinition id="org.cga.lang.ui.colours.annotation" categoryId="org.cga.lang.ui.colours"
        label="Annotations" value="130,125,15"/>
    <colorDefinition id="org.cga.lang.ui.colours.number" categoryId="org.cga.lang.ui.colours"
        label="Numbers" value="23,80,235"/>
    <colorDefinition id="org.cga.lang.ui.colours.string" categoryId="org.cga.lang.ui.colours"
        label="Strings" value="6,125,23"/>
    <colorDefinition id="org.cga.lang.ui.colours.comment" categoryId="org.cga.lang.ui.colours"
        label="Comments" value="110,118,128"/>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- The editor's commands -->

  <extension point="org.eclipse.ui.contexts">
    <context id="org.cga.lang.ui.editorScope" name="Editing CGA" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.cga.lang.ui.inEditor">
      <with variable="activeEditorId"><equals value="org.cga.lang.ui.editor"/></with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.cga.lang.ui.editing" name="CGA Editor"/>
    <command id="org.cga.lang.ui.openDefinition" categoryId="org.cga.lang.ui.editing" name="Open Definition"/>
    <command id="org.cga.lang.ui.findReferences" categoryId="org.cga.lang.ui.editing" name="Find References"/>
    <command id="org.cga.lang.ui.callHierarchy" categoryId="org.cga.lang.ui.editing" name="Open Call Hierarchy"/>
    <command id="org.cga.lang.ui.quickOutline" categoryId="org.cga.lang.ui.editing" name="Go to Definition in File..."/>
    <command id="org.cga.lang.ui.matchingBracket" categoryId="org.cga.lang.ui.editing" name="Go to Matching Bracket"/>
    <command id="org.cga.lang.ui.toggleComment" categoryId="org.cga.lang.ui.editing" name="Toggle Comment"/>
    <command id="org.cga.lang.ui.format" categoryId="org.cga.lang.ui.editing" name="Format"/>
    <command id="org.cga.lang.ui.toggleHints" categoryId="org.cga.lang.ui.editing" name="Toggle Parameter Names"/>
    <command id="org.cga.lang.ui.toggleCompiledForms" categoryId="org.cga.lang.ui.editing"
        name="Toggle Warnings for Esri's Runtime"/>
    <command id="org.cga.lang.ui.rename" categoryId="org.cga.lang.ui.editing" name="Rename..."/>
    <command id="org.cga.lang.ui.extractRule" categoryId="org.cga.lang.ui.editing" name="Extract Rule..."/>
    <command id="org.cga.lang.ui.extractAttribute" categoryId="org.cga.lang.ui.editing" name="Extract Attribute..."/>
    <command id="org.cga.lang.ui.convertDesign" categoryId="org.cga.lang.ui.editing" name="Convert to Rule File"
        defaultHandler="org.cga.lang.ui.internal.wizards.ConvertDesignHandler"/>
    <command id="org.cga.lang.ui.openSymbol" categoryId="org.cga.lang.ui.editing" name="Open CGA Definition..."
        defaultHandler="org.cga.lang.ui.internal.search.SymbolChooser"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.cga.lang.ui.openDefinition" sequence="F3" contextId="org.cga.lang.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.cga.lang.ui.findReferences" sequence="M1+M2+G" contextId="org.cga.lang.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.cga.lang.ui.callHierarchy" sequence="CTRL+ALT+H" contextId="org.cga.lang.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.cga.lang.ui.quickOutline" sequence="M1+O" contextId="org.cga.lang.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.cga.lang.ui.matchingBracket" sequence="M1+M2+P" contextId="org.cga.lang.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.cga.lang.ui.toggleComment" sequence="M1+/" contextId="org.cga.lang.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.cga.lang.ui.format" sequence="M1+M2+F" contextId="org.cga.lang.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.cga.lang.ui.rename" sequence="M2+M3+R" contextId="org.cga.lang.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.cga.lang.ui.extractRule" sequence="M2+M3+M" contextId="org.cga.lang.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.cga.lang.ui.extractAttribute" sequence="M2+M3+L" contextId="org.cga.lang.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.cga.lang.ui.openSymbol" sequence="M1+M2+T" contextId="org.cga.lang.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.cga.lang.ui.toggleComment" sequence="M1+7" contextId="org.cga.lang.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.cga.lang.ui.source" label="Source">
        <visibleWhen><reference definitionId="org.cga.lang.ui.inEditor"/></visibleWhen>
        <command commandId="org.cga.lang.ui.toggleComment"/>
        <command commandId="org.cga.lang.ui.format"/>
        <command commandId="org.cga.lang.ui.toggleHints"/>
        <command commandId="org.cga.lang.ui.toggleCompiledForms"/>
      </menu>
      <menu id="org.cga.lang.ui.refactor" label="Refactor">
        <visibleWhen><reference definitionId="org.cga.lang.ui.inEditor"/></visibleWhen>
        <command commandId="org.cga.lang.ui.rename"/>
        <command commandId="org.cga.lang.ui.extractRule"/>
        <command commandId="org.cga.lang.ui.extractAttribute"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:navigate?after=open.ext">
      <command commandId="org.cga.lang.ui.openDefinition"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.cga.lang.ui.findReferences"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.cga.lang.ui.callHierarchy"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.cga.lang.ui.quickOutline"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.cga.lang.ui.matchingBracket"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.cga.lang.ui.openSymbol"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <command commandId="org.cga.lang.ui.convertDesign">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IResource">
              <test property="org.eclipse.core.resources.extension" value="vcga"/>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=group.open">
      <command commandId="org.cga.lang.ui.convertDesign">
        <visibleWhen>
          <with variable="activeEditorInput">
            <adapt type="org.eclipse.core.resources.IResource">
              <test property="org.eclipse.core.resources.extension" value="vcga"/>
            </adapt>
          </with>
        </visibleWhen>
      </command>
      <command commandId="org.cga.lang.ui.openDefinition"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.cga.lang.ui.findReferences"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.cga.lang.ui.callHierarchy"><visibleWhen checkEnabled="true"/></command>
      <!-- With the id of the Source menu that Eclipse gives every text editor, the two become one. -->
      <menu id="org.eclipse.ui.genericeditor.source.menu" label="Source">
        <visibleWhen><reference definitionId="org.cga.lang.ui.inEditor"/></visibleWhen>
        <command commandId="org.cga.lang.ui.toggleComment"/>
        <command commandId="org.cga.lang.ui.format"/>
        <command commandId="org.cga.lang.ui.toggleHints"/>
        <command commandId="org.cga.lang.ui.toggleCompiledForms"/>
      </menu>
      <menu id="org.cga.lang.ui.refactor" label="Refactor">
        <visibleWhen><reference definitionId="org.cga.lang.ui.inEditor"/></visibleWhen>
        <command commandId="org.cga.lang.ui.rename"/>
        <command commandId="org.cga.lang.ui.extractRule"/>
        <command commandId="org.cga.lang.ui.extractAttribute"/>
      </menu>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.cga.lang.ui.views.calls" name="CGA Calls" icon="icons/rule.svg" category="org.eclipse.ui"
        class="org.cga.lang.ui.internal.search.CallHierarchyView"/>
  </extension>

  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="org.cga.lang.ui.references" class="org.cga.lang.ui.internal.search.ReferencesPage"
        searchResultClass="org.cga.lang.ui.internal.search.ReferenceSearch$Result"/>
  </extension>

  <!-- Paths follow the files that are renamed or moved. -->

  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="org.cga.lang.ui.renameFiles" name="Update CGA paths"
        class="org.cga.lang.ui.internal.refactor.FileFollowers$Renaming">
      <enablement>
        <with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with>
      </enablement>
    </renameParticipant>
  </extension>

  <extension point="org.eclipse.ltk.core.refactoring.moveParticipants">
    <moveParticipant id="org.cga.lang.ui.moveFiles" name="Update CGA paths"
        class="org.cga.lang.ui.internal.refactor.FileFollowers$Moving">
      <enablement>
        <with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with>
      </enablement>
    </moveParticipant>
  </extension>

  <!-- Help. In an Eclipse of the user's own, that one's entries and F1 keep their meaning outside our editor. -->

  <extension point="org.eclipse.ui.views">
    <view id="org.cga.lang.ui.views.help" name="CGA Manual" icon="icons/manual.svg" category="org.eclipse.ui"
        class="org.cga.lang.ui.internal.help.HelpView"/>
  </extension>

  <extension point="org.eclipse.ui.helpSupport">
    <config class="org.cga.lang.ui.internal.help.HelpSupport"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.cga.lang.ui.tutorial" categoryId="org.eclipse.ui.category.help" name="CGA Tutorial"
        defaultHandler="org.cga.lang.ui.internal.help.HelpHandler"/>
    <command id="org.cga.lang.ui.reference" categoryId="org.eclipse.ui.category.help" name="CGA Reference"
        defaultHandler="org.cga.lang.ui.internal.help.HelpHandler"/>
    <command id="org.cga.lang.ui.helpHere" categoryId="org.eclipse.ui.category.help" name="CGA Help for This Place"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.cga.lang.ui.helpHere" class="org.cga.lang.ui.internal.help.HelpHandler">
      <activeWhen>
        <or>
          <with variable="org.eclipse.core.runtime.Platform">
            <test property="org.eclipse.core.runtime.product" value="org.cga.lang.ui.product"/>
          </with>
          <with variable="activePartId"><equals value="org.cga.lang.ui.editor"/></with>
        </or>
      </activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.cga.lang.ui.helpHere" sequence="F1" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=group.tutorials">
      <command commandId="org.cga.lang.ui.tutorial"/>
      <command commandId="org.cga.lang.ui.reference"/>
    </menuContribution>
  </extension>

  <!-- Problems -->

  <extension point="org.eclipse.ui.startup">
    <startup class="org.cga.lang.ui.internal.problems.RuleBuilder$Startup"/>
  </extension>

  <extension id="problem" name="CGA Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.cga.lang.ui.problem" class="org.cga.lang.ui.editor.MarkerFixes"/>
  </extension>

  <!-- Preferences -->

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.cga.lang.ui.preferences" name="CGA" class="org.cga.lang.ui.internal.preferences.LibrariesPage">
      <keywordReference id="org.cga.lang.ui.libraryWords"/>
    </page>
    <page id="org.cga.lang.ui.preferences.limits" name="Limits" category="org.cga.lang.ui.preferences"
        class="org.cga.lang.ui.internal.preferences.LimitsPage"/>
    <page id="org.cga.lang.ui.preferences.python" name="Python" category="org.cga.lang.ui.preferences"
        class="org.cga.lang.ui.internal.preferences.PythonPage"/>
    <page id="org.cga.lang.ui.preferences.warnings" name="Warnings" category="org.cga.lang.ui.preferences"
        class="org.cga.lang.ui.internal.preferences.WarningsPage"/>
  </extension>

  <extension point="org.eclipse.ui.keywords">
    <keyword id="org.cga.lang.ui.libraryWords" label="library libraries ESRI.lib"/>
  </extension>

  <!-- New projects and files -->

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.cga.lang.ui.new" name="CGA"/>
    <wizard id="org.cga.lang.ui.newProject" name="CGA Project" icon="icons/rule-file.svg" project="true"
        category="org.cga.lang.ui.new" class="org.cga.lang.ui.internal.wizards.NewProjectWizard">
      <description>Create a project with folders for rules and assets.</description>
    </wizard>
    <wizard id="org.cga.lang.ui.newRuleFile" name="CGA Rule File" icon="icons/rule-file.svg"
        category="org.cga.lang.ui.new" class="org.cga.lang.ui.internal.wizards.NewRuleFileWizard">
      <description>Create a rule file from a template.</description>
    </wizard>
  </extension>

</plugin>
