<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Plans and projects -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.graceful.ui.plan" name="Graceful Plan" base-type="org.eclipse.core.runtime.text"
        file-extensions="gnl"  describer="org.graceful.ui.builder.PlanDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.graceful.ui.plan" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.graceful.ui.plan" icon="icons/plan.svg"/>
  </extension>
  <extension id="nature" name="Graceful" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.graceful.ui.workspace.PlanNature"/></runtime>
    <builder id="org.graceful.ui.builder"/>
  </extension>
  <extension id="builder" name="Graceful Plan Builder" point="org.eclipse.core.resources.builders">
    <builder hasNature="true" callOnEmptyDelta="true"><run class="org.graceful.ui.builder.PlanBuilder"/></builder>
  </extension>
  <extension id="problem" name="Plan Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <attribute name="change"/>
    <persistent value="true"/>
  </extension>
  <extension id="tableProblem" name="Traffic Table Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
  </extension>

  <!-- Product, perspective and views -->
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Graceful" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Graceful"/>
      <property name="windowImages" value="icons/graceful-16.svg,icons/graceful-48.svg,icons/graceful-128.svg"/>
      <property name="aboutImage" value="icons/graceful-128.svg"/>
      <property name="aboutText" value="Graceful&#x0A;&#x0A;Finds the order of OSPF and IS-IS changes that keeps links from overloading.&#x0A;&#x0A;Licensed under the Eclipse Public License 2.0."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="applicationXMI" value="org.eclipse.platform/LegacyIDE.e4xmi"/>
      <property name="lifeCycleURI" value="bundleclass://org.graceful.ui/org.graceful.ui.product.ProductStart"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.graceful.ui.product.Startup"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.graceful.ui.perspective" name="Graceful" icon="icons/graceful-16.svg" class="org.graceful.ui.product.PlanPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.graceful.ui.perspective">
      <viewShortcut id="org.graceful.ui.schedule"/>
      <viewShortcut id="org.graceful.ui.network"/>
      <viewShortcut id="org.graceful.ui.details"/>
      <viewShortcut id="org.eclipse.ui.navigator.ProjectExplorer"/>
      <viewShortcut id="org.eclipse.ui.views.ContentOutline"/>
      <viewShortcut id="org.eclipse.ui.views.ProblemView"/>
      <viewShortcut id="org.eclipse.ui.views.ProgressView"/>
      <newWizardShortcut id="org.graceful.ui.newProject"/>
      <newWizardShortcut id="org.graceful.ui.newExample"/>
      <newWizardShortcut id="org.graceful.ui.newChange"/>
      <newWizardShortcut id="org.eclipse.ui.wizards.new.folder"/>
      <newWizardShortcut id="org.eclipse.ui.wizards.new.file"/>
      <actionSet id="org.eclipse.ui.NavigateActionSet"/>
      <hiddenMenuItem id="org.eclipse.ui.cheatsheets.actions.CheatSheetHelpMenuAction"/>
      <!-- Restarting needs a native launcher, which the product does not have. -->
      <hiddenMenuItem id="org.eclipse.ui.file.restartWorkbench"/>
      <!-- Nor has it a site to update from. -->
      <hiddenMenuItem id="org.eclipse.equinox.p2.ui.sdk.update"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.graceful.ui.category" name="Graceful"/>
    <view id="org.graceful.ui.schedule" name="Schedule" icon="icons/schedule.svg" category="org.graceful.ui.category" class="org.graceful.ui.schedule.ScheduleView"/>
    <view id="org.graceful.ui.network" name="Network" icon="icons/network.svg" category="org.graceful.ui.category" class="org.graceful.ui.map.NetworkView"/>
    <view id="org.graceful.ui.details" name="Details" icon="icons/details.svg" category="org.graceful.ui.category" class="org.graceful.ui.explore.DetailsView"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.graceful.ui.preferences" name="Graceful" class="org.graceful.ui.preferences.SearchPreferencePage"/>
  </extension>

  <!-- Wizards -->
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.graceful.ui.category" name="Graceful"/>
    <wizard id="org.graceful.ui.importNetwork" name="Network from Configs or a Topology" icon="icons/network.svg"
        category="org.graceful.ui.category" class="org.graceful.ui.wizards.ImportNetworkWizard">
      <description>Make a network file from router configs, GraphML, GML, REPETITA or a table of links.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.graceful.ui.category" name="Graceful"/>
    <wizard id="org.graceful.ui.newProject" name="Graceful Project" project="true" icon="icons/graceful-16.svg"
        category="org.graceful.ui.category" class="org.graceful.ui.wizards.NewProjectWizard">
      <description>Create a project for plans, in a new folder or in a config repo.</description>
    </wizard>
    <wizard id="org.graceful.ui.newExample" name="Graceful Example Project" project="true" icon="icons/network.svg"
        category="org.graceful.ui.category" class="org.graceful.ui.wizards.ExampleProjectWizard">
      <description>Create a project with networks and changes to try out.</description>
    </wizard>
    <wizard id="org.graceful.ui.newChange" name="Graceful Change" icon="icons/plan.svg"
        category="org.graceful.ui.category" class="org.graceful.ui.wizards.NewChangeWizard">
      <description>Create a plan for one change.</description>
    </wizard>
  </extension>

  <!-- Commands and menus -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.graceful.ui.planEditorActive">
      <with variable="activeEditorInput">
        <or>
          <adapt type="org.eclipse.core.resources.IResource">
            <test property="org.eclipse.core.resources.extension" value="gnl"/>
          </adapt>
          <and>
            <instanceof value="org.eclipse.ui.IURIEditorInput"/>
            <test property="org.graceful.ui.isPlan"/>
          </and>
        </or>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.graceful.ui.planInput" namespace="org.graceful.ui" properties="isPlan"
        type="org.eclipse.ui.IEditorInput" class="org.graceful.ui.workbench.PlanInputTester"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.graceful.ui.category" name="Graceful"/>
    <command id="org.graceful.ui.applyBestOrder" name="Apply Best Order" categoryId="org.graceful.ui.category"
        description="Write the best order into the change at the caret"/>
    <command id="org.graceful.ui.addTemporaryWeights" name="Add Temporary Weights" categoryId="org.graceful.ui.category"
        description="Write the temporary weights and the order with which the change keeps its limits"/>
    <command id="org.graceful.ui.searchLonger" name="Search Longer" categoryId="org.graceful.ui.category"
        description="Search for a better order with more effort"/>
    <command id="org.graceful.ui.enableNature" name="Enable Graceful" categoryId="org.graceful.ui.category"
        description="Check and solve the project's plans on every save" defaultHandler="org.graceful.ui.workspace.NatureHandler"/>
    <command id="org.graceful.ui.disableNature" name="Disable Graceful" categoryId="org.graceful.ui.category"
        description="Stop checking the project's plans" defaultHandler="org.graceful.ui.workspace.NatureHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.graceful.ui.applyBestOrder" icon="icons/apply-best.svg"/>
    <image commandId="org.graceful.ui.addTemporaryWeights" icon="icons/temporary-weights.svg"/>
    <image commandId="org.graceful.ui.searchLonger" icon="icons/search-longer.svg"/>
    <image commandId="org.graceful.ui.createTicket" icon="icons/ticket.svg"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.graceful.ui.applyBestOrder" class="org.graceful.ui.schedule.OrderHandler:APPLY_BEST">
      <activeWhen><reference definitionId="org.graceful.ui.planEditorActive"/></activeWhen>
    </handler>
    <handler commandId="org.graceful.ui.addTemporaryWeights" class="org.graceful.ui.schedule.OrderHandler:ADD_TEMPORARY_WEIGHTS">
      <activeWhen><reference definitionId="org.graceful.ui.planEditorActive"/></activeWhen>
    </handler>
    <handler commandId="org.graceful.ui.searchLonger" class="org.graceful.ui.schedule.OrderHandler:SEARCH_LONGER">
      <activeWhen><reference definitionId="org.graceful.ui.planEditorActive"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.graceful.ui.applyBestOrder" sequence="M1+M3+B" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.graceful.ui.plan" label="Plan" mnemonic="l">
        <command commandId="org.graceful.ui.applyBestOrder" mnemonic="B"/>
        <command commandId="org.graceful.ui.addTemporaryWeights" mnemonic="m"/>
        <command commandId="org.graceful.ui.searchLonger" mnemonic="L"/>
        <separator name="review" visible="true"/>
        <separator name="tuning" visible="true"/>
        <visibleWhen>
          <or>
            <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.graceful.ui.perspective"/></with>
            <reference definitionId="org.graceful.ui.planEditorActive"/>
          </or>
        </visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=additions">
      <menu id="org.graceful.ui.planPopup" label="Plan" mnemonic="l">
        <command commandId="org.graceful.ui.applyBestOrder" mnemonic="B"/>
        <command commandId="org.graceful.ui.addTemporaryWeights" mnemonic="m"/>
        <command commandId="org.graceful.ui.searchLonger" mnemonic="L"/>
        <separator name="review" visible="true"/>
        <separator name="tuning" visible="true"/>
        <visibleWhen><reference definitionId="org.graceful.ui.planEditorActive"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.graceful.ui.schedule?after=additions">
      <command commandId="org.graceful.ui.createTicket" tooltip="Create Ticket"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.graceful.ui.enableNature" icon="icons/graceful-16.svg">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.open"/>
              <not><test property="org.eclipse.core.resources.projectNature" value="org.graceful.ui.nature"/></not>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
      <command commandId="org.graceful.ui.disableNature">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.projectNature" value="org.graceful.ui.nature"/>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Review and tickets -->
  <extension point="org.eclipse.ui.commands">
    <command id="org.graceful.ui.approve" name="Approve" categoryId="org.graceful.ui.category"
        description="Record that the change at the caret has been reviewed"/>
    <command id="org.graceful.ui.createTicket" name="Create Ticket" categoryId="org.graceful.ui.category"
        description="Write the ticket for the change at the caret"/>
    <command id="org.graceful.ui.markDone" name="Mark Done" categoryId="org.graceful.ui.category"
        description="Record that the change at the caret was carried out, and update its network"/>
    <command id="org.graceful.ui.showStatus" name="Status of Changes" categoryId="org.graceful.ui.category"
        description="List every change of the project with its state"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.graceful.ui.approve" class="org.graceful.ui.tickets.ApproveHandler">
      <activeWhen><reference definitionId="org.graceful.ui.planEditorActive"/></activeWhen>
    </handler>
    <handler commandId="org.graceful.ui.markDone" class="org.graceful.ui.tickets.MarkDoneHandler">
      <activeWhen><reference definitionId="org.graceful.ui.planEditorActive"/></activeWhen>
    </handler>
    <handler commandId="org.graceful.ui.showStatus" class="org.graceful.ui.tickets.StatusHandler">
      <activeWhen><reference definitionId="org.graceful.ui.planEditorActive"/></activeWhen>
    </handler>
    <handler commandId="org.graceful.ui.createTicket" class="org.graceful.ui.tickets.CreateTicketHandler">
      <activeWhen><reference definitionId="org.graceful.ui.planEditorActive"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.graceful.ui.plan?after=review">
      <command commandId="org.graceful.ui.approve" label="Approve..." mnemonic="A"/>
      <command commandId="org.graceful.ui.createTicket" label="Create Ticket..." mnemonic="T"/>
      <command commandId="org.graceful.ui.markDone" label="Mark Done..." mnemonic="D"/>
      <command commandId="org.graceful.ui.showStatus" label="Status of Changes..." mnemonic="S"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.graceful.ui.planPopup?after=review">
      <command commandId="org.graceful.ui.approve" label="Approve..." mnemonic="A"/>
      <command commandId="org.graceful.ui.createTicket" label="Create Ticket..." mnemonic="T"/>
      <command commandId="org.graceful.ui.markDone" label="Mark Done..." mnemonic="D"/>
      <command commandId="org.graceful.ui.showStatus" label="Status of Changes..." mnemonic="S"/>
    </menuContribution>
  </extension>

  <!-- Weights and traffic -->
  <extension point="org.eclipse.ui.commands">
    <command id="org.graceful.ui.optimizeWeights" name="Optimize Weights" categoryId="org.graceful.ui.category"
        description="Find better link weights and write a change that migrates to them"/>
    <command id="org.graceful.ui.generateTraffic" name="Generate Traffic" categoryId="org.graceful.ui.category"
        description="Make a traffic matrix from a model, or scale and perturb one"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.graceful.ui.optimizeWeights" class="org.graceful.ui.tuning.TuningHandler:OPTIMIZE">
      <activeWhen><reference definitionId="org.graceful.ui.planEditorActive"/></activeWhen>
    </handler>
    <handler commandId="org.graceful.ui.generateTraffic" class="org.graceful.ui.tuning.TuningHandler:GENERATE">
      <activeWhen><reference definitionId="org.graceful.ui.planEditorActive"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.graceful.ui.plan?after=tuning">
      <command commandId="org.graceful.ui.optimizeWeights" label="Optimize Weights..." mnemonic="W"/>
      <command commandId="org.graceful.ui.generateTraffic" label="Generate Traffic..." mnemonic="G"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.graceful.ui.planPopup?after=tuning">
      <command commandId="org.graceful.ui.optimizeWeights" label="Optimize Weights..." mnemonic="W"/>
      <command commandId="org.graceful.ui.generateTraffic" label="Generate Traffic..." mnemonic="G"/>
    </menuContribution>
  </extension>

  <!-- Counters and the week -->
  <extension point="org.eclipse.ui.views">
    <view id="org.graceful.ui.week" name="Week" icon="icons/week.svg" category="org.graceful.ui.category" class="org.graceful.ui.window.WeekView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.graceful.ui.estimateTraffic" name="Estimate Traffic from Counters" categoryId="org.graceful.ui.category"
        description="Fit a traffic matrix to the rates of the routers' interfaces"/>
    <command id="org.graceful.ui.findHours" name="Find the Hours That Fit" categoryId="org.graceful.ui.category"
        description="Plan the change for each starting hour of the week, and show a heat map"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.graceful.ui.estimateTraffic" class="org.graceful.ui.tuning.TuningHandler:ESTIMATE">
      <activeWhen><reference definitionId="org.graceful.ui.planEditorActive"/></activeWhen>
    </handler>
    <handler commandId="org.graceful.ui.findHours" class="org.graceful.ui.window.FindHoursHandler">
      <activeWhen><reference definitionId="org.graceful.ui.planEditorActive"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.graceful.ui.plan?after=tuning">
      <command commandId="org.graceful.ui.estimateTraffic" label="Estimate Traffic from Counters..." mnemonic="E"/>
      <command commandId="org.graceful.ui.findHours" label="Find the Hours That Fit" mnemonic="H"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.graceful.ui.planPopup?after=tuning">
      <command commandId="org.graceful.ui.estimateTraffic" label="Estimate Traffic from Counters..." mnemonic="E"/>
      <command commandId="org.graceful.ui.findHours" label="Find the Hours That Fit" mnemonic="H"/>
    </menuContribution>
  </extension>

  <!-- Editor: colours -->
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.graceful.ui.plan" class="org.graceful.ui.editor.display.Highlighter"/>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.graceful.ui.colours" label="Graceful"/>
    <colorDefinition id="org.graceful.ui.colour.keyword" label="Keyword" value="127,0,85" categoryId="org.graceful.ui.colours"/>
    <colorDefinition id="org.graceful.ui.colour.declaration" label="Declared name" value="0,92,112" categoryId="org.graceful.ui.colours"/>
    <colorDefinition id="org.graceful.ui.colour.reference" label="Used name" value="0,60,170" categoryId="org.graceful.ui.colours"/>
    <colorDefinition id="org.graceful.ui.colour.number" label="Number" value="150,75,0" categoryId="org.graceful.ui.colours"/>
    <colorDefinition id="org.graceful.ui.colour.string" label="Text in quotes" value="20,115,40" categoryId="org.graceful.ui.colours"/>
    <colorDefinition id="org.graceful.ui.colour.comment" label="Comment" value="100,108,116" categoryId="org.graceful.ui.colours"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/editor-dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <!-- Editor: problems, figures and structure -->
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.graceful.ui.plan" class="org.graceful.ui.editor.display.LiveProblems"/>
    <reconciler contentType="org.graceful.ui.plan" class="org.graceful.ui.editor.assist.AssistInstaller"/>
  </extension>
  <!-- LiveProblems underlines what is wrong now, so the saved file's markers get a type that is not drawn. -->
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.graceful.ui.savedProblem" markerType="org.graceful.ui.problem"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.graceful.ui.savedProblem" label="Problems of the saved plan"
        includeOnPreferencePage="false" contributesToHeader="false"
        colorPreferenceKey="savedPlanProblemColor" colorPreferenceValue="128,128,128"
        textPreferenceKey="savedPlanProblemInText" textPreferenceValue="false"
        overviewRulerPreferenceKey="savedPlanProblemInOverviewRuler" overviewRulerPreferenceValue="false"
        verticalRulerPreferenceKey="savedPlanProblemInVerticalRuler" verticalRulerPreferenceValue="false"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.graceful.ui.stepFigures" label="MLU after each step" class="org.graceful.ui.editor.display.StepFigures">
      <enabledWhen><with variable="editorInput"><test property="org.graceful.ui.isPlan"/></with></enabledWhen>
    </codeMiningProvider>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.graceful.ui.plan" class="org.graceful.ui.editor.display.Occurrences"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.graceful.ui.plan" class="org.graceful.ui.editor.display.Folding"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.graceful.ui.editor.outline.OutlineFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <!-- Editor: typing, completion, hovers and quick fixes -->
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.graceful.ui.plan" class="org.graceful.ui.editor.typing.AutoIndent"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <matcher contentType="org.graceful.ui.plan" class="org.graceful.ui.editor.typing.Braces"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.textDoubleClickStrategies">
    <textDoubleClickStrategy contentType="org.graceful.ui.plan" class="org.graceful.ui.editor.typing.WordSelection"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.graceful.ui.plan" class="org.graceful.ui.editor.assist.CompletionProcessor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.graceful.ui.hover" contentType="org.graceful.ui.plan" class="org.graceful.ui.editor.assist.PlanHover"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.graceful.ui.problem" class="org.graceful.ui.editor.assist.MarkerFixes"/>
  </extension>

  <!-- Editor: commands -->
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.graceful.ui.declarations" name="Plan Declarations" activate="true"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.graceful.ui.editor.navigation.DeclarationLinks"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.graceful.ui.toggleComment" name="Toggle Comment" categoryId="org.graceful.ui.category"
        description="Comment or uncomment the selected lines of a plan"/>
    <command id="org.graceful.ui.format" name="Format" categoryId="org.graceful.ui.category"
        description="Tidy the layout of a plan"/>
    <command id="org.graceful.ui.rename" name="Rename..." categoryId="org.graceful.ui.category"
        description="Rename what is at the caret in all plans and traffic tables"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.graceful.ui.toggleComment" class="org.graceful.ui.editor.typing.ToggleComment">
      <activeWhen><reference definitionId="org.graceful.ui.planEditorActive"/></activeWhen>
    </handler>
    <handler commandId="org.graceful.ui.format" class="org.graceful.ui.editor.typing.FormatHandler">
      <activeWhen><reference definitionId="org.graceful.ui.planEditorActive"/></activeWhen>
    </handler>
    <handler commandId="org.graceful.ui.rename" class="org.graceful.ui.editor.navigation.RenameHandler">
      <activeWhen><reference definitionId="org.graceful.ui.planEditorActive"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.graceful.ui.editor.navigation.FindUses">
      <activeWhen><reference definitionId="org.graceful.ui.planEditorActive"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.graceful.ui.toggleComment" sequence="M1+/"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.graceful.ui.toggleComment" sequence="M1+M2+C"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.graceful.ui.format" sequence="M1+M2+F"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.graceful.ui.rename" sequence="M2+M3+R"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?before=additions">
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Open Declaration">
        <visibleWhen><reference definitionId="org.graceful.ui.planEditorActive"/></visibleWhen>
      </command>
      <command commandId="org.graceful.ui.rename">
        <visibleWhen><reference definitionId="org.graceful.ui.planEditorActive"/></visibleWhen>
      </command>
      <command commandId="org.graceful.ui.toggleComment">
        <visibleWhen><reference definitionId="org.graceful.ui.planEditorActive"/></visibleWhen>
      </command>
      <command commandId="org.graceful.ui.format">
        <visibleWhen><reference definitionId="org.graceful.ui.planEditorActive"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Renaming, moving and deleting files -->
  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="org.graceful.ui.renamedFiles" name="Paths in plans" class="org.graceful.ui.files.RenamedFiles">
      <enablement><with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with></enablement>
    </renameParticipant>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.moveParticipants">
    <moveParticipant id="org.graceful.ui.movedFiles" name="Paths in plans" class="org.graceful.ui.files.MovedFiles">
      <enablement><with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with></enablement>
    </moveParticipant>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.deleteParticipants">
    <deleteParticipant id="org.graceful.ui.deletedFiles" name="Paths in plans" class="org.graceful.ui.files.DeletedFiles">
      <enablement><with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with></enablement>
    </deleteParticipant>
  </extension>

  <!-- Editor: references and the quick outline -->
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="org.graceful.ui.uses" class="org.graceful.ui.editor.navigation.UseSearchPage"
        searchResultClass="org.graceful.ui.editor.navigation.UseSearch$Result"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.graceful.ui.quickOutline" name="Quick Outline" categoryId="org.graceful.ui.category"
        description="Go to a declaration, a job or a step of the plan"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.graceful.ui.quickOutline" class="org.graceful.ui.editor.outline.QuickOutline">
      <activeWhen><reference definitionId="org.graceful.ui.planEditorActive"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.graceful.ui.quickOutline" sequence="M1+O"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <!-- Git -->
  <extension point="org.eclipse.ui.decorators">
    <decorator id="org.graceful.ui.changedFiles" label="Changed Files in Graceful Projects" lightweight="true" state="true" adaptable="true"
        class="org.graceful.ui.git.ChangedFiles">
      <description>Puts &gt; before files that are new or differ from the last git commit.</description>
      <enablement><objectClass name="org.eclipse.core.resources.IResource"/></enablement>
    </decorator>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.graceful.ui.compareWithHead" name="Compare with HEAD" categoryId="org.graceful.ui.category"
        description="Show how a file differs from the last git commit" defaultHandler="org.graceful.ui.git.CompareWithHead"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.graceful.ui.plan?after=review">
      <command commandId="org.graceful.ui.compareWithHead" mnemonic="C"/>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=additions">
      <command commandId="org.graceful.ui.compareWithHead">
        <visibleWhen><reference definitionId="org.graceful.ui.inPerspective"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <command commandId="org.graceful.ui.compareWithHead">
        <visibleWhen>
          <and>
            <count value="1"/>
            <iterate><adapt type="org.eclipse.core.resources.IFile"/></iterate>
            <reference definitionId="org.graceful.ui.inPerspective"/>
          </and>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- The start page, the manual and tickets -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.graceful.ui.inPerspective">
      <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.graceful.ui.perspective"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.graceful.ui.start" name="Graceful Start Page" icon="icons/graceful-16.svg" class="org.graceful.ui.pages.StartPage"/>
    <editor id="org.graceful.ui.webPage" name="Graceful Web Page" icon="icons/ticket.svg" class="org.graceful.ui.pages.WebPageEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.graceful.ui.startPage" name="Graceful Start Page" categoryId="org.graceful.ui.category"
        description="Show what the folder holds, and the next step" defaultHandler="org.graceful.ui.pages.StartHandler"/>
    <command id="org.graceful.ui.manual" name="Graceful Manual" categoryId="org.graceful.ui.category"
        description="Open the manual" defaultHandler="org.graceful.ui.pages.ManualHandler"/>
    <command id="org.graceful.ui.help" name="Help on This View" categoryId="org.graceful.ui.category"
        description="Open the manual at the active view or editor"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.graceful.ui.help" class="org.graceful.ui.pages.ManualHandler">
      <activeWhen><reference definitionId="org.graceful.ui.inPerspective"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.graceful.ui.help" sequence="F1" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=group.main">
      <command commandId="org.graceful.ui.startPage" mnemonic="S"/>
      <command commandId="org.graceful.ui.manual" mnemonic="M"/>
      <command commandId="org.graceful.ui.help" mnemonic="H">
        <visibleWhen><reference definitionId="org.graceful.ui.inPerspective"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
