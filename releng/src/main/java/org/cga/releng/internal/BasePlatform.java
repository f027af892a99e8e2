package org.cga.releng.internal;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Eclipse without CGA, installed by p2 so that it has the profile that later installs need. This is
 * the slow step, so its result is kept until the set of bundles changes.
 */
final class BasePlatform {
  private static final String PRODUCT = "org.cga.platform";
  private static final String SWT_PREFIX = "org.eclipse.swt.";

  private BasePlatform() {}

  /** The platform made of {@code bundles}, from the folder {@code cache} if it is there. */
  static Installation of(List<Bundle> bundles, Path cache)
      throws IOException, InterruptedException {
    String product = productDefinition(bundles);
    Path finished = cache.resolve("installed.product");
    Installation platform = new Installation(cache.resolve("eclipse"));
    if (Files.exists(finished) && Files.readString(finished).equals(product)) {
      return platform;
    }
    System.out.println("Installing the Eclipse platform");
    Path work = Files.createDirectories(Folders.emptied(cache).resolve("work"));
    Path productFile = Files.writeString(work.resolve("platform.product"), product);
    Installation tools = Installation.layOut(work.resolve("tools"), bundles);
    Repository repository = new Repository(work.resolve("repository"), tools);
    String configuration = configuration(bundles);
    repository.publishBundles(tools.folder());
    repository.publishProduct(productFile, configuration);
    install(repository, configuration, platform);
    Files.move(productFile, finished);
    Folders.delete(work);
    return platform;
  }

  private static void install(Repository repository, String configuration, Installation target)
      throws IOException, InterruptedException {
    String[] parts = configuration.split("\\.", -1);
    List<String> arguments = new ArrayList<>();
    arguments.addAll(List.of("-repository", repository.url(), "-installIU", PRODUCT));
    arguments.addAll(List.of("-destination", target.folder().toString(), "-roaming"));
    arguments.addAll(List.of("-profile", "CgaWorkbench"));
    arguments.addAll(List.of("-profileProperties", "org.eclipse.update.install.features=true"));
    arguments.addAll(List.of("-p2.ws", parts[0], "-p2.os", parts[1], "-p2.arch", parts[2]));
    repository.tools().run("org.eclipse.equinox.p2.director", arguments.toArray(String[]::new));
  }

  /** The window system, operating system and processor, as SWT's fragment names them. */
  static String configuration(List<Bundle> bundles) {
    return bundles.stream()
        .map(Bundle::name)
        .filter(name -> name.matches("org\\.eclipse\\.swt(\\.\\w+){3}"))
        .map(name -> name.substring(SWT_PREFIX.length()))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("The platform has no SWT fragment"));
  }

  private static String productDefinition(List<Bundle> bundles) {
    String plugins = bundles.stream().map(BasePlatform::pluginElement).collect(joining("\n"));
    String startLevels =
        new TreeMap<>(Bundle.START_LEVELS)
            .entrySet().stream().map(BasePlatform::startElement).collect(joining("\n"));
    return """
    <?xml version="1.0" encoding="UTF-8"?>
    <product uid="%s" name="Eclipse platform" version="1.0.0" id="org.eclipse.platform.ide"
        application="org.eclipse.ui.ide.workbench" type="bundles" includeLaunchers="false">
    <plugins>
    %s
    </plugins>
    <configurations>
    %s
    </configurations>
    </product>
    """
        .formatted(PRODUCT, plugins, startLevels);
  }

  private static String pluginElement(Bundle bundle) {
    return "<plugin id=\"%s\" version=\"%s\" fragment=\"%s\"/>"
        .formatted(bundle.name(), bundle.version(), bundle.fragment());
  }

  private static String startElement(Map.Entry<String, Integer> startLevel) {
    return "<plugin id=\"%s\" autoStart=\"true\" startLevel=\"%s\"/>"
        .formatted(startLevel.getKey(), startLevel.getValue());
  }
}
