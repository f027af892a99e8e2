package org.cga.releng.internal;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Publishes the update site, then installs the feature from it into a copy of the base platform, as
 * a user would into their own Eclipse.
 */
public final class BuildWorkbench {
  private static final String FEATURE = "org.cga.feature";

  private BuildWorkbench() {}

  /** Takes the root of the checkout and the version to give the feature. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path root = Path.of(arguments[0]);
    Path target = root.resolve("updatesite/target");
    List<Bundle> platform =
        Bundle.allIn(root.resolve("third-party/eclipse-platform/target/plugins"));
    Installation base = BasePlatform.of(platform, target.resolve("platform"));
    Installation workbench = base.copyTo(target.resolve("installing"));

    System.out.println("Publishing the update site");
    Path staging = Folders.emptied(target.resolve("staging"));
    stageFeature(root, arguments[1], staging);
    Repository site = new Repository(Folders.emptied(target.resolve("site")), workbench);
    site.publishBundles(staging);
    site.publishCategories(root.resolve("updatesite/category.xml"));
    Folders.delete(staging);

    System.out.println("Installing the feature from the site");
    workbench.run(
        "org.eclipse.equinox.p2.director",
        "-repository",
        site.url(),
        "-installIU",
        FEATURE + ".feature.group");
    workbench.forgetRuns();
    Folders.delete(target.resolve("workbench"));
    Files.move(workbench.folder(), target.resolve("workbench"));
  }

  private static void stageFeature(Path root, String version, Path staging) throws IOException {
    Path module = root.resolve("feature");
    List<Bundle> bundles = Bundle.allIn(module.resolve("target/plugins"));
    for (Bundle bundle : bundles) {
      bundle.copyInto(staging.resolve("plugins"));
    }
    String included =
        bundles.stream()
            .filter(bundle -> bundle.name().startsWith("org.cga."))
            .map(BuildWorkbench::pluginElement)
            .collect(joining("\n  "));
    String definition =
        Files.readString(module.resolve("feature.xml"))
            .replace("@version@", version)
            .replace("@plugins@", included);
    // p2 gives checksums only to a feature that is a jar, and warns when it installs one without.
    Path features = Files.createDirectories(staging.resolve("features"));
    try (Archive jar = new Archive(features.resolve(FEATURE + "_" + version + ".jar"), "")) {
      jar.addText(definition, "feature.xml");
      jar.add(root.resolve("LICENSE"), "LICENSE");
      jar.addText(Notices.of(Folders.jarsIn(staging.resolve("plugins")), root), Notices.FILE);
    }
  }

  private static String pluginElement(Bundle bundle) {
    return "<plugin id=\"%s\" version=\"%s\" unpack=\"false\"/>"
        .formatted(bundle.name(), bundle.version());
  }
}
