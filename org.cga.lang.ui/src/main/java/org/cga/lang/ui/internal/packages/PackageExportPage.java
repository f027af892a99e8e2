package org.cga.lang.ui.internal.packages;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.formats.packages.PackagePlan;
import org.cga.lang.ui.dialogs.FileChooser;
import org.cga.lang.ui.dialogs.PathField;
import org.cga.lang.ui.projects.Programs;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.scene.compiled.CgbCompiler;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;

/** Asks what to pack and where, and shows the outcome before anything is written. */
final class PackageExportPage extends WizardPage {
  private static final String EXTENSION = "rpk";
  private static final long TYPING_PAUSE_MILLISECONDS = 200;

  private final Path initialRuleFile;
  private Path proposed;
  private PathField ruleFile;
  private PathField target;
  private Text includes;
  private Button allowMissing;
  private Button noSource;
  private PlanTable contents;
  private Optional<Job> planning = Optional.empty();

  /** Empty while the plan is being made. */
  private Optional<IStatus> planStatus = Optional.empty();

  PackageExportPage(Path initialRuleFile) {
    super("package");
    this.initialRuleFile = initialRuleFile;
    proposed = packageFor(initialRuleFile);
    setTitle("Export a rule package");
    setDescription(
        "Compiles a rule file as it stands in the editor, and packs it with its imports and assets.");
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
    ruleFile =
        new PathField(
            page,
            "&Rule file",
            initialRuleFile,
            start -> FileChooser.existing(getShell(), start.getParent(), List.of("cga")));
    target =
        new PathField(
            page,
            "&To file",
            proposed,
            start -> FileChooser.toSave(getShell(), start, List.of(EXTENSION)));
    new Label(page, SWT.NONE).setText("&Also include");
    includes = new Text(page, SWT.BORDER);
    includes.setMessage("Files, folders or patterns, such as assets/trees/*.glb; data");
    GridDataFactory.fillDefaults().span(2, 1).applyTo(includes);
    contents = new PlanTable(page, 3);
    allowMissing = new Button(page, SWT.CHECK);
    allowMissing.setText("Write the package even if files are &missing");
    GridDataFactory.fillDefaults().span(3, 1).applyTo(allowMissing);
    noSource = new Button(page, SWT.CHECK);
    noSource.setText("Leave out the &source");
    GridDataFactory.fillDefaults().span(3, 1).applyTo(noSource);

    ruleFile.onChange(this::followRuleFile);
    ruleFile.onChange(this::plan);
    target.onChange(this::validate);
    includes.addModifyListener(event -> plan());
    allowMissing.addListener(SWT.Selection, event -> plan());
    noSource.addListener(SWT.Selection, event -> plan());
    setControl(page);
    plan();
  }

  Path file() {
    return target.path().orElseThrow();
  }

  PackageRequest request() {
    List<String> patterns =
        Stream.of(includes.getText().split(";", -1))
            .map(String::strip)
            .filter(it -> !it.isEmpty())
            .toList();
    return new PackageRequest(
        ruleFile.path().orElseThrow(),
        patterns,
        allowMissing.getSelection(),
        !noSource.getSelection());
  }

  private static Path packageFor(Path rules) {
    return FolderWorkspace.projectOf(rules).resolve(PathField.baseName(rules) + "." + EXTENSION);
  }

  /** Of the package's folder and name, what the user has not chosen follows the rule file. */
  private void followRuleFile() {
    Optional<Path> next =
        ruleFile.path().filter(RuleFiles::isRuleFile).map(PackageExportPage::packageFor);
    Optional<Path> now = target.path();
    if (next.isPresent() && now.isPresent()) {
      Path folder = now.get().getParent().equals(proposed.getParent()) ? next.get() : now.get();
      Path name = now.get().endsWith(proposed.getFileName()) ? next.get() : now.get();
      proposed = next.get();
      target.set(folder.resolveSibling(name.getFileName()));
    }
  }

  private void plan() {
    planning.ifPresent(Job::cancel);
    planning = Optional.empty();
    contents.clear();
    setMessage(null);
    if (ruleFile.path().filter(RuleFiles::isRuleFile).filter(Files::isRegularFile).isEmpty()) {
      planStatus = Optional.of(Status.error("Choose a rule file."));
    } else {
      planStatus = Optional.empty();
      planning = Optional.of(new Planning(request()));
      planning.get().schedule(TYPING_PAUSE_MILLISECONDS);
    }
    validate();
  }

  private void validate() {
    Optional<String> problem =
        planStatus
            .filter(status -> !status.isOK())
            .map(IStatus::getMessage)
            .or(() -> target.problemAsFile(EXTENSION));
    setErrorMessage(problem.orElse(null));
    setPageComplete(planStatus.isPresent() && problem.isEmpty());
  }

  private final class Planning extends Job {
    private final PackageRequest request;

    Planning(PackageRequest request) {
      super("Finding the files of a rule package");
      this.request = request;
      setSystem(true);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      try {
        PackagePlan plan = request.plan();
        Optional<Diagnostic> missing =
            plan.problems().stream().filter(Diagnostic::isError).findFirst();
        deliver(missing.map(Programs::statusOf).orElse(Status.OK_STATUS), Optional.of(plan));
      } catch (CoreException refused) {
        deliver(refused.getStatus(), Optional.empty());
      }
      return Status.OK_STATUS;
    }

    private void deliver(IStatus status, Optional<PackagePlan> plan) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(
              () -> {
                if (!includes.isDisposed() && planning.equals(Optional.of(this))) {
                  plan.ifPresent(contents::show);
                  plan.flatMap(CgbCompiler::warningOfSourceOnly)
                      .ifPresent(warning -> setMessage(warning, WARNING));
                  planStatus = Optional.of(status);
                  validate();
                }
              });
    }
  }
}
