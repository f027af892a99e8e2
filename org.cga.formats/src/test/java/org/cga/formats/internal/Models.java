package org.cga.formats.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;

/** Small models in each format, written by hand from the specifications. */
final class Models {
  /** A strip of 2 by 1 in x and y; stretched by 3, mirrored, turned about z and lifted by 5. */
  static final String GLTF =
      """
      {"asset": {"version": "2.0", "extras": {"price": 12, "tags": ["a", "b"]}},
       "scenes": [{"nodes": [0]}],
       "nodes": [{"translation": [0, 5, 0], "rotation": [0, 0, 0.7071067811865476, 0.7071067811865476],
                  "children": [1]},
                 {"name": "sign", "mesh": 0, "scale": [-3, 1, 1]}],
       "meshes": [{"primitives": [{"mode": 5, "material": 0,
                                   "attributes": {"POSITION": 0, "TEXCOORD_0": 1}}]}],
       "materials": [{"alphaMode": "MASK", "pbrMetallicRoughness": {
         "baseColorFactor": [0.21404114, 0, 1, 1], "baseColorTexture": {"index": 0, "extensions":
           {"KHR_texture_transform": {"scale": [2, 4], "offset": [0.5, 0]}}}}}],
       "textures": [{"source": 0}],
       "images": [{"uri": "data:image/png;base64,%s"}],
       "accessors": [{"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"},
                     {"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC2"}],
       "bufferViews": [{"buffer": 0, "byteLength": 48, "byteStride": 12}],
       "buffers": [{"byteLength": 48, "uri": "data:application/octet-stream;base64,%s"}]}
      """
          .formatted(
              Base64.getEncoder().encodeToString(Sample.png(0x80ff0000)),
              Base64.getEncoder().encodeToString(floats(0, 0, 0, 2, 0, 0, 0, 1, 0, 2, 1, 0)));

  /** In half metres with z up: a square of 4 with a hole of 1 by 1, lifted by 2. */
  static final String COLLADA =
      """
      <COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
      <asset><unit meter="0.5"/><up_axis>Z_UP</up_axis></asset>
      <library_images><image id="i"><init_from>my%20tile.png</init_from></image></library_images>
      <library_effects><effect id="e"><profile_COMMON>
        <newparam sid="surface"><surface><init_from>i</init_from></surface></newparam>
        <newparam sid="sampler"><sampler2D><source>surface</source></sampler2D></newparam>
        <technique><lambert><diffuse><texture texture="sampler"/></diffuse>
          <transparent opaque="A_ONE"><color>1 1 1 0.5</color></transparent>
          <transparency><float>0.5</float></transparency></lambert></technique>
      </profile_COMMON></effect></library_effects>
      <library_materials><material id="m" name="Tile"><instance_effect url="#e"/></material></library_materials>
      <library_geometries><geometry id="g"><mesh>
        <source id="s"><float_array>0 0 0 4 0 0 4 4 0 0 4 0 1 1 0 2 1 0 2 2 0 1 2 0</float_array>
          <technique_common><accessor count="8" stride="3"/></technique_common></source>
        <vertices id="v"><input semantic="POSITION" source="#s"/></vertices>
        <polygons material="x"><input semantic="VERTEX" source="#v" offset="0"/>
          <ph><p>0 1 2 3</p><h>4 5 6 7</h></ph></polygons>
      </mesh></geometry></library_geometries>
      <library_nodes><node id="n" name="deck"><instance_geometry url="#g"><bind_material><technique_common>
        <instance_material symbol="x" target="#m"/></technique_common></bind_material>
      </instance_geometry></node></library_nodes>
      <library_visual_scenes><visual_scene id="scene">
        <node><translate>0 0 2</translate><rotate>0 0 1 90</rotate><instance_node url="#n"/></node>
      </visual_scene></library_visual_scenes>
      </COLLADA>
      """;

  /** In centimetres: a square of 100 in x and y, doubled about its far corner, then turned flat. */
  static final String FBX =
      """
      ; FBX 7.4.0 project file
      FBXHeaderExtension:  {
        FBXVersion: 7400
      }
      Objects:  {
        Geometry: 9007199254740993, "Geometry::", "Mesh" {
          Vertices: *12 {
            a: 0,0,0,100,0,0,
      100,100,0,0,100,0
          }
          PolygonVertexIndex: *4 {
            a: 0,1,2,-4
          }
        }
        Model: 9007199254740992, "Model::slab", "Mesh" {
          Properties70:  {
            P: "ScalingPivot", "Vector3D", "Vector", "",100,100,0
            P: "Lcl Scaling", "Lcl Scaling", "", "A",2,2,2
            P: "PreRotation", "Vector3D", "Vector", "",-90,0,0
            P: "Lcl Translation", "Lcl Translation", "", "A",0,50.0,0
          }
        }
        Material: 3, "Material::Red", "" {
          Properties70:  {
            P: "DiffuseColor", "Color", "", "A",1,0.25,0
          }
        }
      }
      Connections:  {
        C: "OO",9007199254740992,0
        C: "OO",9007199254740993,9007199254740992
        C: "OO",3,9007199254740992
      }
      """;

  static final String STL =
      """
      solid roof
      facet normal 0 0 1
       outer loop
        vertex 0 0 0
        vertex 2 0 0
        vertex 2 3 0
       endloop
      endfacet
      facet normal 0 0 1
       outer loop
        vertex 0 0 0
        vertex 2 3 0
        vertex 0 3e0 0
       endloop
      endfacet
      endsolid roof
      """;

  static final String PLY_HEADER =
      """
      ply
      format %s 1.0
      element vertex 3
      property float x
      property float y
      property float z
      element face 1
      property list uchar uchar vertex_indices
      end_header
      """;

  static final String PLY = PLY_HEADER.formatted("ascii") + "0 0 0\n4 0 0\n0 3 0\n3 0 1 2\n";

  private Models() {}

  static byte[] floats(float... numbers) {
    ByteBuffer data = ByteBuffer.allocate(numbers.length * Float.BYTES);
    data.order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().put(numbers);
    return data.array();
  }
}
