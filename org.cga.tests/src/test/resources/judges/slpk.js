// Prints what loaders.gl finds in a scene layer package: faces in EPSG:4978, colours and values.
const fs = require("fs");
const [folder, file] = process.argv.slice(2);
const { parse } = require(folder + "/core/dist/index.cjs");
const i3s = require(folder + "/i3s/dist/index.cjs");
const { DataViewFile } = require(folder + "/loader-utils/dist/index.cjs");

(async () => {
  const bytes = new Uint8Array(fs.readFileSync(file));
  const archive = await i3s.parseSLPKArchive(new DataViewFile(new DataView(bytes.buffer)));
  const get = (path) => archive.getFile(path, "http");
  const json = async (path) => JSON.parse(Buffer.from(await get(path)).toString());
  const layer = await json("");
  const found = { faces: [], colors: [], values: {} };
  for (const node of (await json("nodepages/0")).nodes.filter((it) => it.mesh)) {
    const place = "nodes/" + node.mesh.geometry.resource;
    const materialDefinition = layer.materialDefinitions[node.mesh.material.definition];
    const content = await parse(await get(place + "/geometries/0"), i3s.I3SContentLoader, {
      worker: false,
      i3s: {
        coordinateSystem: i3s.COORDINATE_SYSTEM.METER_OFFSETS,
        _tileOptions: { mbs: [...node.obb.center, node.obb.halfSize[0]], materialDefinition },
        _tilesetOptions: { store: layer.store },
      },
    });
    const xyz = Array.from(content.attributes.positions.value);
    for (let at = 0; at < xyz.length; at += 9) {
      found.faces.push([0, 3, 6].map((corner) => xyz.slice(at + corner, at + corner + 3)));
    }
    found.colors.push(Array.from(content.attributes.colors.value.slice(0, 3), (it) => it / 255));
    for (const field of layer.attributeStorageInfo) {
      const values = await parse(await get(`${place}/attributes/${field.key}/0`), i3s.I3SAttributeLoader, {
        attributeName: field.name,
        attributeType: field.attributeValues.valueType,
      });
      found.values[field.name] = values[field.name][0];
    }
  }
  console.log(JSON.stringify(found));
})();
