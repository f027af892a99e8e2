package org.cga.formats.internal.slpk;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Optional;
import org.cga.formats.internal.material.Shading;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;

/** What a package says of its layer. The text here is JSON without the quotes. */
final class LayerDocument {
  private static final List<String> IMAGE_FORMATS = List.of("jpg", "png");
  private static final String FIXED =
      """
      {id:0, version:'1', layerType:'3DObject', capabilities:[View,Query], spatialReference:{wkid:4326,latestWkid:4326},
       heightModelInfo:{heightModel:gravity_related_height,heightUnit:meter}, elevationInfo:{mode:absoluteHeight},
       nodePages:{nodesPerPage:%s,lodSelectionMetricType:maxScreenThresholdSQ},
       textureSetDefinitions:[{formats:[{name:'0',format:jpg}]},{formats:[{name:'0',format:png}]}],
       geometryDefinitions:[{topology:triangle,geometryBuffers:[{offset:8,
         position:{type:Float32,component:3}, normal:{type:Float32,component:3}, uv0:{type:Float32,component:2},
         color:{type:UInt8,component:4}, featureId:{type:UInt64,component:1,binding:'per-feature'},
         faceRange:{type:UInt32,component:2,binding:'per-feature'}}]}],
       store:{id:'0', profile:meshpyramids, version:'1.7', resourcePattern:[Attributes,Geometry], extent:[%s,%s,%s,%s],
        indexCRS:'http://www.opengis.net/def/crs/EPSG/0/4326', vertexCRS:'http://www.opengis.net/def/crs/EPSG/0/4326',
        normalReferenceFrame:'earth-centered', textureEncoding:['image/jpeg','image/png'],
        lodType:MeshPyramid, lodModel:'node-switching',
        defaultGeometrySchema:{geometryType:triangles, topology:PerAttributeArray,
         header:[{property:vertexCount,type:UInt32},{property:featureCount,type:UInt32}],
         ordering:[position,normal,uv0,color], featureAttributeOrder:[id,faceRange],
         vertexAttributes:{position:{valueType:Float32,valuesPerElement:3}, normal:{valueType:Float32,valuesPerElement:3},
          uv0:{valueType:Float32,valuesPerElement:2}, color:{valueType:UInt8,valuesPerElement:4}},
         featureAttributes:{id:{valueType:UInt64,valuesPerElement:1}, faceRange:{valueType:UInt32,valuesPerElement:2}}}}}
      """;

  private LayerDocument() {}

  static JsonObject of(String name, Bounds box, JsonArray materials, Fields fields) {
    JsonObject layer =
        JsonParser.parseString(
                FIXED.formatted(
                    NodeTree.PER_PAGE, box.min().x(), box.min().y(), box.max().x(), box.max().y()))
            .getAsJsonObject();
    layer.addProperty("name", name);
    layer.add("materialDefinitions", materials);
    fields.describeIn(layer);
    return layer;
  }

  /** The colour is left to the vertices, since readers disagree on the range of a material's. */
  static JsonElement materialOf(Material material, Optional<String> imageFormat, boolean hasHoles) {

    double opacity = Shading.opacity(material);
    Optional<Double> cutoff = Shading.cutoff(material).filter(any -> hasHoles);
    String mode = hasHoles || opacity < 1 ? "blend" : "opaque";
    return JsonParser.parseString(
        ("{alphaMode:%s,doubleSided:%s,pbrMetallicRoughness:"
                + "{metallicFactor:%s,roughnessFactor:%s%s}}")
            .formatted(
                cutoff.map(level -> "mask,alphaCutoff:" + level).orElse(mode),
                material.get(MaterialNumber.DOUBLE_SIDED) != 0,
                Shading.metallic(material),
                Shading.roughness(material),
                imageFormat
                    .map(
                        it ->
                            ",baseColorTexture:{textureSetDefinitionId:"
                                + IMAGE_FORMATS.indexOf(it)
                                + "}")
                    .orElse("")));
  }
}
