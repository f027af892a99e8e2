<?xml version="1.0" encoding="UTF-8"?>
<plugin>

  <extension point="org.eclipse.ui.services">
    <serviceFactory factoryClass="org.cga.preview.internal.PreviewServices">
      <service serviceClass="org.cga.preview.internal.session.PreviewEvents"/>
      <service serviceClass="org.cga.preview.internal.session.PreviewInput"/>
      <service serviceClass="org.cga.preview.internal.session.LiveModel"/>
      <service serviceClass="org.cga.preview.internal.session.ShapeSelection"/>
      <service serviceClass="org.cga.preview.internal.session.SelectionChoices"/>
      <service serviceClass="org.cga.preview.internal.session.ShownDepth"/>
      <service serviceClass="org.cga.preview.internal.analysis.LiveAnalysis"/>
      <service serviceClass="org.cga.preview.internal.session.DebugState"/>
      <service serviceClass="org.cga.preview.internal.session.SourceLink"/>
      <service serviceClass="org.cga.preview.internal.session.SourceEdits"/>
      <service serviceClass="org.cga.preview.internal.session.EditorFollower"/>
      <service serviceClass="org.cga.preview.internal.debug.Debugger"/>
      <service serviceClass="org.cga.runtime.decode.ContentLoader"/>
    </serviceFactory>
  </extension>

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
    <view id="org.cga.preview.views.shapeTable" name="Shape Table" icon="icons/table.svg"
        category="org.cga.preview.views" class="org.cga.preview.internal.table.ShapeTableView"/>
    <view id="org.cga.preview.views.console" name="CGA Console" icon="icons/console.svg"
        category="org.cga.preview.views" class="org.cga.preview.internal.output.ConsoleView"/>
    <view id="org.cga.preview.views.reports" name="Reports" icon="icons/reports.svg"
        category="org.cga.preview.views" class="org.cga.preview.internal.reports.ReportsView"/>
    <view id="org.cga.preview.views.analysis" name="Analysis" icon="icons/analysis.svg"
        category="org.cga.preview.views" class="org.cga.preview.internal.analysis.AnalysisView"/>
    <view id="org.cga.preview.views.why" name="Why" icon="icons/why.svg"
        category="org.cga.preview.views" class="org.cga.preview.internal.debug.why.WhyView"/>
    <view id="org.cga.preview.views.profiler" name="Profiler" icon="icons/profiler.svg"
        category="org.cga.preview.views" class="org.cga.preview.internal.profile.ProfilerView"/>
  </extension>

  <extension point="org.eclipse.ui.exportWizards">
    <wizard id="org.cga.preview.exportModel" name="Model" icon="icons/export.svg"
        category="org.cga.lang.ui.exports" class="org.cga.preview.internal.export.ModelExportWizard">
      <description>Write the previewed model or its reports to a file.</description>
    </wizard>
  </extension>

  <!-- Scenes -->

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.cga.preview.scene" name="CGA scene" file-patterns="*.scene.json"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8" priority="high"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.cga.preview.sceneEditor" name="CGA Scene Editor" icon="icons/scene.svg" default="true"
        class="org.cga.preview.internal.scenes.SceneEditor"
        contributorClass="org.cga.preview.internal.scenes.SceneEditorContributor">
      <contentTypeBinding contentTypeId="org.cga.preview.scene"/>
    </editor>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.cga.preview.newScene" name="CGA Scene" icon="icons/scene.svg"
        category="org.cga.lang.ui.new" class="org.cga.preview.internal.scenes.NewSceneWizard">
      <description>Create a scene, whose shapes each have their own rules and values.</description>
    </wizard>
  </extension>

  <!-- The marks on the source of the selected shape, and on the number that a grip changes -->

  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.cga.preview.shapeSource"/>
    <type name="org.cga.preview.gripNumber"/>
  </extension>

  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.cga.preview.shapeSource" label="Source of the selected CGA shape"
        icon="icons/leaf.svg" presentationLayer="5" includeOnPreferencePage="true"
        colorPreferenceKey="cgaShapeSourceColor" colorPreferenceValue="255,214,140"
        highlightPreferenceKey="cgaShapeSourceHighlight" highlightPreferenceValue="true"
        textPreferenceKey="cgaShapeSourceText" textPreferenceValue="false"
        overviewRulerPreferenceKey="cgaShapeSourceOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="cgaShapeSourceRuler" verticalRulerPreferenceValue="true"/>
    <specification annotationType="org.cga.preview.gripNumber" label="Number that a CGA grip changes"
        presentationLayer="6" includeOnPreferencePage="true"
        colorPreferenceKey="cgaGripNumberColor" colorPreferenceValue="200,226,255"
        highlightPreferenceKey="cgaGripNumberHighlight" highlightPreferenceValue="true"
        textPreferenceKey="cgaGripNumberText" textPreferenceValue="false"
        overviewRulerPreferenceKey="cgaGripNumberOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="cgaGripNumberRuler" verticalRulerPreferenceValue="false"/>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>

  <!-- The graph of the rules -->

  <extension point="org.eclipse.ui.views">
    <view id="org.cga.preview.views.graph" name="Rule Graph" icon="icons/graph.svg"
        category="org.cga.preview.views" class="org.cga.preview.internal.graph.GraphView"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.cga.lang.ui.editor.EditorContext?after=additions">
      <command commandId="org.eclipse.ui.views.showView" label="Show Rule Graph" icon="icons/graph.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.cga.preview.views.graph"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.cga.preview.graphTools">
        <command commandId="org.eclipse.ui.views.showView" label="Rule Graph" tooltip="Show the Rule Graph"
            icon="icons/graph.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.cga.preview.views.graph"/>
        </command>
      </toolbar>
    </menuContribution>
  </extension>

  <!-- Assets -->

  <extension point="org.eclipse.ui.services">
    <serviceFactory factoryClass="org.cga.preview.internal.assets.AssetServices">
      <service serviceClass="org.cga.preview.internal.assets.Studio"/>
      <service serviceClass="org.cga.lang.ui.editor.Illustrator"/>
    </serviceFactory>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.cga.preview.views.assets" name="Assets" icon="icons/assets.svg"
        category="org.cga.preview.views" class="org.cga.preview.internal.assets.AssetsView"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.cga.preview.imageViewer" name="Image Viewer" icon="icons/assets.svg" default="true"
        extensions="png,jpg,jpeg,tif,tiff,tga,gif,bmp" class="org.cga.preview.internal.assets.ImageViewer"/>
    <editor id="org.cga.preview.modelViewer" name="Model Viewer" icon="icons/leaf.svg" default="true"
        extensions="obj,glb,gltf,dae,kmz,zae,fbx,stl,ply,ifc,usd,usda,usdc,usdz" class="org.cga.preview.internal.assets.ModelViewer"/>
    <editor id="org.cga.preview.materialViewer" name="Material Viewer" icon="icons/colours.svg" default="true"
        extensions="cgamat,mtl" class="org.cga.preview.internal.assets.ModelViewer"/>
    <editor id="org.cga.preview.packageViewer" name="Package Viewer" default="true" extensions="rpk"
        icon="platform:/plugin/org.cga.lang.ui/icons/package.svg" class="org.cga.preview.internal.assets.PackageViewer"/>
  </extension>

  <!-- Python scripts -->

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.cga.preview.script" name="Python script" file-extensions="py"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8" priority="low"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.cga.preview.runScript" name="Run Python Script" categoryId="org.eclipse.debug.ui.category.run"
        description="Run a Python script on the open scene"
        defaultHandler="org.cga.preview.internal.scripts.RunScriptHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.cga.preview.runScript" icon="icons/script.svg"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.run?after=debugGroup">
      <command commandId="org.cga.preview.runScript"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <command commandId="org.cga.preview.runScript">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IResource">
              <test property="org.eclipse.core.resources.extension" value="py"/>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:#AbstractTextEditorContext?after=additions">
      <command commandId="org.cga.preview.runScript">
        <visibleWhen>
          <with variable="activeEditorInput">
            <adapt type="org.eclipse.core.resources.IResource">
              <test property="org.eclipse.core.resources.extension" value="py"/>
            </adapt>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.console.consolePageParticipants">
    <consolePageParticipant id="org.cga.preview.scriptButtons"
        class="org.cga.preview.internal.scripts.ConsoleButtons">
      <enablement><instanceof value="org.cga.preview.internal.scripts.ScriptConsole"/></enablement>
    </consolePageParticipant>
  </extension>

  <!-- Preview This File -->

  <extension point="org.eclipse.ui.commands">
    <command id="org.cga.preview.previewFile" name="Preview This File"
        description="Show the model of this rule file, even if the file shown imports it"
        defaultHandler="org.cga.preview.internal.view.PreviewFileHandler"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.cga.lang.ui.editor.EditorContext?after=additions">
      <command commandId="org.cga.preview.previewFile" icon="icons/preview.svg">
        <visibleWhen>
          <with variable="activeEditorId"><equals value="org.cga.lang.ui.editor"/></with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- The debugger on the platform -->

  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.cga.preview.launch" name="CGA" modes="debug" public="false"
        delegate="org.cga.preview.internal.debug.commands.Relaunch"/>
  </extension>

  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.cga.preview.launchImage" configTypeID="org.cga.preview.launch"
        icon="icons/debug.svg"/>
  </extension>

  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.cga.preview.debugAs" label="CGA Rules" modes="debug" icon="icons/debug.svg"
        class="org.cga.preview.internal.debug.commands.DebugShortcut">
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.eclipse.core.resources.extension" value="cga"/>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>

  <extension point="org.eclipse.debug.ui.debugModelPresentations">
    <debugModelPresentation id="org.cga.preview.debug" class="org.cga.preview.internal.debug.model.DebugLabels"/>
  </extension>

  <extension point="org.eclipse.debug.core.watchExpressionDelegates">
    <watchExpressionDelegate debugModel="org.cga.preview.debug"
        delegateClass="org.cga.preview.internal.debug.model.WatchEvaluator"/>
  </extension>

  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.jface.text.IDocument" class="org.cga.preview.internal.debug.ValueHover">
      <adapter type="org.cga.lang.ui.editor.HoverNotes"/>
    </factory>
  </extension>

  <!-- What the platform offers for other languages, and has no meaning for rules -->
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.cga.lang.ui.perspective">
      <hiddenToolBarItem id="org.eclipse.debug.ui.commands.Suspend"/>
      <hiddenToolBarItem id="org.eclipse.debug.ui.commands.Disconnect"/>
      <hiddenToolBarItem id="org.eclipse.debug.ui.commands.DropToFrame"/>
      <hiddenToolBarItem id="org.eclipse.debug.ui.commands.ToggleStepFilters"/>
      <hiddenToolBarItem id="org.eclipse.debug.ui.commands.RunToLine"/>
      <hiddenMenuItem id="org.eclipse.debug.ui.commands.Suspend"/>
      <hiddenMenuItem id="org.eclipse.debug.ui.commands.Disconnect"/>
      <hiddenMenuItem id="org.eclipse.debug.ui.commands.ToggleStepFilters"/>
      <hiddenMenuItem id="org.eclipse.debug.ui.commands.RunToLine"/>
      <hiddenMenuItem id="org.eclipse.debug.ui.commands.ToggleLineBreakpoint"/>
      <hiddenMenuItem id="org.eclipse.debug.ui.commands.ToggleMethodBreakpoint"/>
      <hiddenMenuItem id="org.eclipse.debug.ui.commands.ToggleWatchpoint"/>
      <hiddenMenuItem id="breakpointTypes"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.cga.preview.currentStep"/>
    <type name="org.cga.preview.callingStep"/>
  </extension>

  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.cga.preview.currentStep" label="Next CGA step"
        icon="icons/current-step.svg" presentationLayer="9" includeOnPreferencePage="true"
        colorPreferenceKey="cgaCurrentStepColor" colorPreferenceValue="176,226,150"
        highlightPreferenceKey="cgaCurrentStepHighlight" highlightPreferenceValue="true"
        textPreferenceKey="cgaCurrentStepText" textPreferenceValue="false"
        overviewRulerPreferenceKey="cgaCurrentStepOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="cgaCurrentStepRuler" verticalRulerPreferenceValue="true"/>
    <specification annotationType="org.cga.preview.callingStep" label="Calling CGA step"
        icon="icons/calling-step.svg" presentationLayer="8" includeOnPreferencePage="true"
        colorPreferenceKey="cgaCallingStepColor" colorPreferenceValue="226,240,216"
        highlightPreferenceKey="cgaCallingStepHighlight" highlightPreferenceValue="true"
        textPreferenceKey="cgaCallingStepText" textPreferenceValue="false"
        overviewRulerPreferenceKey="cgaCallingStepOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="cgaCallingStepRuler" verticalRulerPreferenceValue="true"/>
  </extension>

  <!-- Breakpoints -->

  <extension id="breakpoint" name="CGA Breakpoint" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.debug.core.lineBreakpointMarker"/>
    <persistent value="true"/>
  </extension>

  <extension point="org.eclipse.debug.core.breakpoints">
    <breakpoint id="org.cga.preview.breakpoint" name="CGA Breakpoints" markerType="org.cga.preview.breakpoint"
        class="org.cga.preview.internal.debug.breakpoints.RuleBreakpoint"/>
  </extension>

  <extension point="org.eclipse.debug.ui.toggleBreakpointsTargetFactories">
    <toggleTargetFactory id="org.cga.preview.breakpoints"
        class="org.cga.preview.internal.debug.breakpoints.BreakpointToggler">
      <enablement><instanceof value="org.eclipse.ui.texteditor.ITextEditor"/></enablement>
    </toggleTargetFactory>
  </extension>

  <extension point="org.eclipse.ui.editorActions">
    <editorContribution id="org.cga.preview.ruler" targetID="org.cga.lang.ui.editor">
      <action id="org.cga.preview.rulerDoubleClick" actionID="RulerDoubleClick" label="Toggle Breakpoint"
          class="org.eclipse.debug.ui.actions.RulerToggleBreakpointActionDelegate"/>
    </editorContribution>
  </extension>

  <extension point="org.eclipse.ui.popupMenus">
    <viewerContribution id="org.cga.preview.rulerMenu" targetID="org.cga.lang.ui.editor.RulerContext">
      <action id="org.cga.preview.rulerEnable" label="Disable Breakpoint" menubarPath="debug"
          class="org.eclipse.debug.ui.actions.RulerEnableDisableBreakpointActionDelegate"/>
      <action id="org.cga.preview.rulerToggle" label="Toggle Breakpoint" menubarPath="debug"
          class="org.eclipse.debug.ui.actions.RulerToggleBreakpointActionDelegate"/>
    </viewerContribution>
  </extension>

  <!-- The debugger's commands -->

  <extension point="org.eclipse.ui.contexts">
    <context id="org.cga.preview.debugging" name="Debugging CGA" parentId="org.eclipse.debug.ui.debugging"/>
  </extension>

  <extension point="org.eclipse.debug.ui.debugModelContextBindings">
    <modelContextBinding contextId="org.cga.preview.debugging" debugModelId="org.cga.preview.debug"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.cga.preview.debugging">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false"><equals value="org.cga.preview.debugging"/></iterate>
      </with>
    </definition>
    <definition id="org.cga.preview.editingRules">
      <with variable="activeEditorId"><equals value="org.cga.lang.ui.editor"/></with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.cga.preview.debug" name="Debug Rules" categoryId="org.eclipse.debug.ui.category.run"
        description="Step through the rule file as it is previewed"
        defaultHandler="org.cga.preview.internal.debug.commands.DebugHandler"/>
    <command id="org.cga.preview.debugShape" name="Debug This Shape" categoryId="org.eclipse.debug.ui.category.run"
        description="Stop at the step that made the selected shape"
        defaultHandler="org.cga.preview.internal.debug.commands.DebugShapeHandler"/>
    <command id="org.cga.preview.stepBack" name="Step Back" categoryId="org.eclipse.debug.ui.category.run"
        description="Go to the previous step of this rule or function"/>
    <command id="org.cga.preview.stepBackInto" name="Step Back Into" categoryId="org.eclipse.debug.ui.category.run"
        description="Go to the very step before this one"/>
    <command id="org.cga.preview.backToScopeChange" name="Back to Scope Change"
        categoryId="org.eclipse.debug.ui.category.run"
        description="Go back to the operation that last moved, turned or resized this shape"/>
    <command id="org.cga.preview.resumeBackwards" name="Resume Backwards"
        categoryId="org.eclipse.debug.ui.category.run" description="Go back to the previous breakpoint"/>
    <command id="org.cga.preview.why" name="Why This Value?" categoryId="org.eclipse.debug.ui.category.run"
        description="Unfold the selected expression into its causes"/>
    <command id="org.cga.preview.runToLine" name="Run to Line" categoryId="org.eclipse.debug.ui.category.run"
        description="Go on to the line with the caret"/>
    <command id="org.cga.preview.operationBreakpoint" name="Toggle Operation Breakpoint"
        categoryId="org.eclipse.debug.ui.category.run" description="Stop at the operation or successor at the caret"/>
    <command id="org.cga.preview.breakpointCondition" name="Breakpoint Condition…"
        categoryId="org.eclipse.debug.ui.category.run" description="Give a breakpoint a condition or a hit count"
        defaultHandler="org.cga.preview.internal.debug.breakpoints.ConditionHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.cga.preview.debug" icon="icons/debug.svg"/>
    <image commandId="org.cga.preview.debugShape" icon="icons/debug.svg"/>
    <image commandId="org.cga.preview.why" icon="icons/why.svg"/>
    <image commandId="org.cga.preview.stepBack" icon="icons/step-back.svg"/>
    <image commandId="org.cga.preview.backToScopeChange" icon="icons/scope-change.svg"/>
    <image commandId="org.cga.preview.resumeBackwards" icon="icons/resume-backwards.svg"/>
    <image commandId="org.cga.preview.breakpointCondition" icon="icons/conditional-breakpoint.svg"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.debug.ui.commands.DebugLast"
        class="org.cga.preview.internal.debug.commands.DebugHandler">
      <activeWhen>
        <or>
          <reference definitionId="org.cga.preview.editingRules"/>
          <with variable="activeEditorId"><equals value="org.cga.preview.sceneEditor"/></with>
        </or>
      </activeWhen>
    </handler>
    <handler commandId="org.cga.preview.why" class="org.cga.preview.internal.debug.why.WhyHandler">
      <enabledWhen><reference definitionId="org.cga.preview.debugging"/></enabledWhen>
    </handler>
    <handler commandId="org.cga.preview.runToLine"
        class="org.cga.preview.internal.debug.commands.RunToLineHandler">
      <enabledWhen><reference definitionId="org.cga.preview.debugging"/></enabledWhen>
    </handler>
    <handler commandId="org.cga.preview.operationBreakpoint"
        class="org.cga.preview.internal.debug.breakpoints.OperationBreakpointHandler">
      <activeWhen><reference definitionId="org.cga.preview.editingRules"/></activeWhen>
    </handler>
    <handler commandId="org.cga.preview.stepBack" class="org.cga.preview.internal.debug.commands.BackwardsHandler:BACK">
      <enabledWhen><reference definitionId="org.cga.preview.debugging"/></enabledWhen>
    </handler>
    <handler commandId="org.cga.preview.stepBackInto" class="org.cga.preview.internal.debug.commands.BackwardsHandler:BACK_INTO">
      <enabledWhen><reference definitionId="org.cga.preview.debugging"/></enabledWhen>
    </handler>
    <handler commandId="org.cga.preview.backToScopeChange"
        class="org.cga.preview.internal.debug.commands.BackwardsHandler:BACK_TO_SCOPE_CHANGE">
      <enabledWhen><reference definitionId="org.cga.preview.debugging"/></enabledWhen>
    </handler>
    <handler commandId="org.cga.preview.resumeBackwards" class="org.cga.preview.internal.debug.commands.BackwardsHandler:RESUME_BACKWARDS">
      <enabledWhen><reference definitionId="org.cga.preview.debugging"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.cga.preview.why" sequence="M1+M2+I" contextId="org.cga.preview.debugging"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.cga.preview.runToLine" sequence="M1+R" contextId="org.cga.preview.debugging"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.cga.preview.stepBackInto" sequence="M2+F5" contextId="org.cga.preview.debugging"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.cga.preview.stepBack" sequence="M2+F6" contextId="org.cga.preview.debugging"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.cga.preview.backToScopeChange" sequence="M2+F7" contextId="org.cga.preview.debugging"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.cga.preview.resumeBackwards" sequence="M2+F8" contextId="org.cga.preview.debugging"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.cga.preview.operationBreakpoint" sequence="M2+F9" contextId="org.cga.lang.ui.editorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.debug.ui.main.toolbar?before=breakpointGroup">
      <command commandId="org.cga.preview.debug" tooltip="Debug Rules (F11)"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.debug.ui.main.toolbar?after=emptyStepGroup">
      <command commandId="org.cga.preview.stepBack"/>
      <command commandId="org.cga.preview.backToScopeChange"/>
      <command commandId="org.cga.preview.resumeBackwards"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.run?after=emptyStepGroup">
      <command commandId="org.cga.preview.why"/>
      <command commandId="org.cga.preview.runToLine"/>
      <command commandId="org.cga.preview.stepBack"/>
      <command commandId="org.cga.preview.stepBackInto"/>
      <command commandId="org.cga.preview.backToScopeChange"/>
      <command commandId="org.cga.preview.resumeBackwards"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.run?after=debugGroup">
      <command commandId="org.cga.preview.debug"/>
      <command commandId="org.cga.preview.debugShape"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.run?after=lineBreakpointBeforeGroup">
      <command commandId="org.cga.preview.operationBreakpoint"/>
      <command commandId="org.cga.preview.breakpointCondition"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.cga.lang.ui.editor.EditorContext?after=additions">
      <command commandId="org.cga.preview.why">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.cga.preview.operationBreakpoint"/>
      <command commandId="org.cga.preview.breakpointCondition"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.cga.lang.ui.editor.RulerContext?endof=debug">
      <command commandId="org.cga.preview.breakpointCondition"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.debug.ui.BreakpointView?after=additions">
      <command commandId="org.cga.preview.breakpointCondition">
        <visibleWhen>
          <iterate ifEmpty="false">
            <instanceof value="org.cga.preview.internal.debug.breakpoints.RuleBreakpoint"/>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

</plugin>
