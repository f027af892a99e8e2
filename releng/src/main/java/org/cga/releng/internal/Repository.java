package org.cga.releng.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A p2 repository in a folder, filled by the publishers of the installation {@code tools}. */
record Repository(Path folder, Installation tools) {
  String url() {
    return urlOf(folder);
  }

  /** p2 escapes the path itself, so a space must not be escaped before. */
  private static String urlOf(Path path) {
    return "file:" + path.toUri().getPath();
  }

  /** Publishes the {@code plugins} and {@code features} folders under {@code source}. */
  void publishBundles(Path source) throws IOException, InterruptedException {
    publish("FeaturesAndBundlesPublisher", "-source", source.toString(), "-publishArtifacts");
  }

  void publishCategories(Path definition) throws IOException, InterruptedException {
    publish("CategoryPublisher", "-categoryDefinition", urlOf(definition));
  }

  /** Publishes a product for one configuration, such as {@code gtk.linux.x86_64}. */
  void publishProduct(Path product, String configuration) throws IOException, InterruptedException {
    publish(
        "ProductPublisher",
        "-productFile",
        product.toString(),
        "-flavor",
        "tooling",
        "-configs",
        configuration);
  }

  private void publish(String publisher, String... arguments)
      throws IOException, InterruptedException {
    List<String> all = new ArrayList<>(List.of(arguments));
    all.addAll(List.of("-metadataRepository", url(), "-artifactRepository", url()));
    all.addAll(List.of("-metadataRepositoryName", "CGA Workbench", "-append", "-compress"));
    tools.run("org.eclipse.equinox.p2.publisher." + publisher, all.toArray(String[]::new));
  }
}
