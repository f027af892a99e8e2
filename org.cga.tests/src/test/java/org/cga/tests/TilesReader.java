package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Vec3;

/** Has Cesium's validator judge tilesets, and glTF Transform, which comes with it, unpack them. */
final class TilesReader {
  private static final String SCRIPT =
      """
      const fs = require('fs'), path = require('path'), Module = require('module');
      const [validator, ...files] = process.argv.slice(1), load = Module._load;
      // This image library installs only from outside npm, and no check of ours needs it.
      Module._load = (name, ...rest) =>
        name === 'sharp' ? () => { throw Error('sharp is needed'); } : load(name, ...rest);
      const use = Module.createRequire(validator + '/package.json');
      const {Validators} = use(validator), {NodeIO, MathUtils} = use('@gltf-transform/core');
      const {MeshoptDecoder} = use('meshoptimizer');
      const io = new NodeIO().registerExtensions(use('@gltf-transform/extensions').ALL_EXTENSIONS)
        .registerDependencies({'meshopt.decoder': MeshoptDecoder}).setLogger({warn() {}, debug() {}});
      const times = (m, p) => [0, 1, 2].map(i => m[i] * p[0] + m[4 + i] * p[1] + m[8 + i] * p[2] + m[12 + i]);

      function rowsOf({json, resources}) {
        const bin = Buffer.from(resources['@glb.bin']), meta = json.extensions.EXT_structural_metadata;
        const view = i => bin.subarray(json.bufferViews[i].byteOffset), [table] = meta.propertyTables;
        return Array.from({length: table.count}, (_, row) => Object.fromEntries(
          Object.entries(table.properties).flatMap(([name, column]) => {
            const at = i => view(column.stringOffsets).readUInt32LE(4 * i);
            const {type, noData} = meta.schema.classes[table.class].properties[name];
            const value = type === 'STRING' ? view(column.values).toString('utf8', at(row), at(row + 1))
              : view(column.values).readDoubleLE(8 * row);
            return value === noData ? [] : [[name, value]];
          })));
      }

      async function tilesOf(tile, folder) {
        const source = await io.readAsJSON(path.join(folder, tile.content.uri));
        const features = rowsOf(source).map(properties => ({properties, points: [], colors: []}));
        let instances = 0;
        for (const node of (await io.readJSON(source)).getRoot().listNodes()) {
          const many = node.getExtension('EXT_mesh_gpu_instancing');
          const of = (name, i) => many.getAttribute(name).getElement(i, []);
          const count = many ? many.getAttribute('SCALE').getCount() : 1;
          instances += many ? count : 0;
          for (const part of node.getMesh()?.listPrimitives() ?? []) for (let i = 0; i < count; i++) {
            const own = many && MathUtils.compose(of('TRANSLATION', i), of('ROTATION', i), of('SCALE', i), []);
            for (const vertex of new Set(part.getIndices().getArray())) {
              const get = name => part.getAttribute(name).getElement(vertex, []);
              const feature = features[(many ? of('_FEATURE_ID_0', i) : get('_FEATURE_ID_0'))[0]];
              const [x, y, z] = times(node.getWorldMatrix(), many ? times(own, get('POSITION')) : get('POSITION'));
              feature.points.push({x, y: -z, z: y});
              feature.colors.push((([x, y, z]) => ({x, y, z}))(get('COLOR_0')));
            }
          }
        }
        const below = await Promise.all((tile.children ?? []).map(child => tilesOf(child, folder)));
        return [{error: tile.geometricError, region: tile.boundingVolume.region, instances, features,
          images: (source.json.images ?? []).map(image => image.uri),
          required: source.json.extensionsRequired}, ...below.flat()];
      }

      (async () => {
        await MeshoptDecoder.ready;
        const all = [];
        for (const file of files) {
          const result = await Validators.validateTilesetFile(file);
          if (result.numErrors + result.numWarnings > 0) throw Error(result.serialize());
          all.push(await tilesOf(JSON.parse(fs.readFileSync(file)).root, path.dirname(file)));
        }
        console.log(JSON.stringify(all));
      })();
      """;

  /** The region is in radians and metres, as in the file. */
  record Tile(
      double error,
      List<Double> region,
      int instances,
      List<Feature> features,
      List<String> images,
      List<String> required) {}

  /** The points are in EPSG:4978, and each has a linear colour. */
  record Feature(Map<String, Object> properties, List<Vec3> points, List<Vec3> colors) {
    double distanceTo(Vec3 point) {
      return points.stream().mapToDouble(point::distanceTo).min().orElseThrow();
    }
  }

  private TilesReader() {}

  /**
   * Asserts that no tileset has an error or a warning, and gives the tiles of each, the root first.
   */
  static List<List<Tile>> read(Path folder, String... tilesets) throws IOException {
    String validator = Outside.npmPackage("3d-tiles-validator").toString();
    Stream<String> command =
        Stream.concat(Stream.of("node", "-e", SCRIPT, validator), Stream.of(tilesets));
    List<List<Tile>> all =
        new Gson()
            .fromJson(
                Outside.run(folder, command.toArray(String[]::new)),
                new TypeToken<List<List<Tile>>>() {});
    assertThat(all).hasSameSizeAs(tilesets);
    return all;
  }

  /** Has PROJ convert points between systems that are given by their parameters. */
  static List<Vec3> convert(Path folder, String from, String to, List<Vec3> points)
      throws IOException {
    Files.write(
        folder.resolve("points.txt"),
        points.stream().map(it -> it.x() + " " + it.y() + " " + it.z()).toList());
    String command = "cs2cs -f %.10f " + from + " +to " + to + " points.txt";
    return Outside.run(folder, command.split(" "))
        .lines()
        .map(line -> Stream.of(line.split("\\s+")).mapToDouble(Double::parseDouble).toArray())
        .map(it -> new Vec3(it[0], it[1], it[2]))
        .toList();
  }
}
