package org.cga.lang;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.cga.lang.model.Declaration;
import org.cga.lang.model.ModelPackage;
import org.cga.lang.model.Reference;
import org.cga.lang.source.Nodes;
import org.cga.runtime.value.ValueType;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scoping, linking and validation as any Xtext host reaches them. */
class XtextServicesTest {
  private static final Injector INJECTOR =
      new CgaStandaloneSetup().createInjectorAndDoEMFRegistration();

  @TempDir Path folder;

  private XtextResource load(String main) throws IOException {
    Files.writeString(
        folder.resolve("part.cga"),
        "attr depth = 1\nextension Cap --> NIL\nCap(n) --> NIL\nstyle Old");
    String file = Files.writeString(folder.resolve("main.cga"), main).toString();
    return (XtextResource) new XtextResourceSet().getResource(URI.createFileURI(file), true);
  }

  private static List<Reference> references(XtextResource resource) {
    return EcoreUtil2.getAllContentsOfType(resource.getContents().get(0), Reference.class);
  }

  private static String link(Reference reference) {
    Declaration target = reference.getTarget();
    if (target == null) {
      return Nodes.name(reference);
    }
    return Nodes.name(reference)
        + " "
        + target.eResource().getURI().lastSegment()
        + ":"
        + NodeModelUtils.getNode(target).getStartLine();
  }

  @Test
  void linksAcrossFilesByArityAndLeavesSelectorsAlone() throws IOException {
    XtextResource resource =
        load(
            """
        @Hidden(depth) import part(Old) : "part.cga" (depth = 2, Cap --> NIL)
        Bay(x) --> split(x) { x : part.Cap(part.depth) part().Cap }
        """);
    assertThat(references(resource))
        .extracting(XtextServicesTest::link)
        .containsExactly(
            "depth part.cga:1",
            "Old part.cga:4",
            "depth part.cga:1",
            "Cap part.cga:2",
            "NIL",
            "split",
            "x",
            "x main.cga:2",
            "part.Cap part.cga:3",
            "part.depth part.cga:1",
            "part main.cga:1",
            "Cap part.cga:2");
    assertThat(resource.getErrors()).isEmpty();
  }

  @Test
  void typesDecideBetweenNamesakes() throws IOException {
    XtextResource resource =
        load(
            """
        attr height = 1
        Mass(height) --> set(height, height) extrude(height) extrude("tall")
        extrude(text) --> NIL
        """);
    assertThat(references(resource))
        .extracting(XtextServicesTest::link)
        .containsExactly(
            "set",
            "height main.cga:1",
            "height main.cga:2",
            "extrude",
            "height main.cga:2",
            "extrude main.cga:3",
            "NIL");
  }

  @Test
  void eachKindOfCheckHasItsProblems() throws IOException {
    Files.writeString(folder.resolve("bad.cga"), "a = b");
    XtextResource resource =
        load(
            """
        import bad : "bad.cga"
        start Lot --> texture("none.png") Missing
        Spare --> NIL
        """);
    assertThat(codes(resource, CheckMode.FAST_ONLY)).containsExactly("undefined-rule");
    assertThat(codes(resource, CheckMode.NORMAL_ONLY)).containsExactly("import-has-errors");
    assertThat(codes(resource, CheckMode.EXPENSIVE_ONLY))
        .containsExactlyInAnyOrder("missing-asset", "unused");
    assertThat(codes(resource, CheckMode.ALL)).hasSize(4);
  }

  private static List<String> codes(XtextResource resource, CheckMode mode) {
    return INJECTOR
        .getInstance(IResourceValidator.class)
        .validate(resource, mode, CancelIndicator.NullImpl)
        .stream()
        .map(Issue::getCode)
        .toList();
  }

  @Test
  void offersWhatIsInScope() throws IOException {
    Reference use =
        references(load("import part : \"part.cga\" f(a) with (b := a c := 1) = 0")).get(0);
    IScope scope =
        INJECTOR
            .getInstance(IScopeProvider.class)
            .getScope(use, ModelPackage.Literals.REFERENCE__TARGET);
    assertThat(scope.getAllElements())
        .extracting(found -> found.getName().toString())
        .containsExactly("a", "f", "part");
  }

  @Test
  void validatesAfterEachEdit() throws IOException {
    XtextResource resource = load("attr height = 1\nn = hieght");
    IResourceValidator validator = INJECTOR.getInstance(IResourceValidator.class);
    List<Issue> issues = validator.validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
    assertThat(issues)
        .extracting(
            issue -> issue.getCode() + " " + issue.getLineNumber() + ":" + issue.getColumn())
        .containsExactly("unknown-name 2:5");
    assertThat(issues.get(0).getData()).containsExactly("Change to 'height'", "20", "26", "height");
    resource.update(20, 6, "height");
    assertThat(validator.validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)).isEmpty();
  }

  @Test
  void aParameterHasTheTypesThatItsCallsGiveIt() {
    Set<ValueType> types =
        Project.empty()
            .analyse(
                "Lot --> A(1) A(\"a\") A(v) --> B(v) B(w) --> print(w)",
                analysis ->
                    analysis.typesOf(
                        analysis.unit().symbols().named("B").get(0).getParameters().get(0)));
    assertThat(types).containsExactly(ValueType.FLOAT, ValueType.STRING);
  }
}
