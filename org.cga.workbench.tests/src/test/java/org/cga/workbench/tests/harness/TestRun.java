package org.cga.workbench.tests.harness;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** Finds this bundle's test classes, runs them and prints the totals in Surefire's words. */
final class TestRun {
  private static final int STACK_LINES = 12;

  private TestRun() {}

  /** Whether there were tests and all of them passed. */
  static boolean run() {
    LauncherConfig configuration =
        LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .addTestEngines(new JupiterTestEngine())
            .build();
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    LauncherFactory.create(configuration)
        .execute(
            LauncherDiscoveryRequestBuilder.request().selectors(testClasses()).build(), listener);

    TestExecutionSummary summary = listener.getSummary();
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    summary.printFailuresTo(out, STACK_LINES);
    long failed = summary.getTotalFailureCount();
    long passed = summary.getTestsSucceededCount();
    out.printf("Tests run: %d, Failures: %d, Errors: 0, Skipped: 0%n", passed + failed, failed);
    return failed == 0 && passed > 0;
  }

  private static List<ClassSelector> testClasses() {
    Pattern wanted = Pattern.compile(System.getProperty("cga.tests.pattern"));
    BundleWiring wiring = FrameworkUtil.getBundle(TestRun.class).adapt(BundleWiring.class);
    int options = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
    return wiring.listResources("org/cga", "*Test.class", options).stream()
        .map(resource -> resource.replace(".class", "").replace('/', '.'))
        .filter(name -> wanted.matcher(name).find())
        .sorted()
        .map(name -> DiscoverySelectors.selectClass(wiring.getClassLoader(), name))
        .toList();
  }
}
