// Faces and their edges. The inputs are laid out by Batch and Draw.

layout(location = 0) in vec4 positionAndWidth;
layout(location = 1) in vec3 vertexNormal;
layout(location = 2) in vec4 vertexColor;
layout(location = 3) in vec4 vertexRuleColor;
layout(location = 4) in mat4x3 placement;
layout(location = 8) in vec4 instanceColor;
layout(location = 9) in vec4 instanceRuleColor;
layout(location = 10) in vec4 vertexUvs01;
layout(location = 11) in vec4 vertexUvs23;
layout(location = 12) in vec4 vertexUvs45;
layout(location = 13) in vec4 vertexUvs67;

uniform vec3 origin;

flat out vec4 color;
#ifdef EDGES
flat out float faceWidthInPixels;
#else
out vec3 position;
out vec3 smoothNormal;
out vec4 uvs01;
out vec4 uvs23;
out vec4 uvs45;
out vec4 uvs67;
#endif

void main() {
  vec3 placed = mat3(placement) * positionAndWidth.xyz + (placement[3] + origin);
  vec3 inView = toView * vec4(placed, 1.0);
  gl_Position = toClip(inView);

  // Cofactors map normals even where the placement flattens or mirrors.
  mat3 cofactors = mat3(
      cross(placement[1], placement[2]),
      cross(placement[2], placement[0]),
      cross(placement[0], placement[1]));
  vec3 normal = cofactors * vertexNormal;
  color = vertexColor * instanceColor;
#ifdef RULE_COLORS
  color.rgb = vertexRuleColor.rgb * instanceRuleColor.rgb;
#endif

#ifdef EDGES
  faceWidthInPixels = positionAndWidth.w * sqrt(length(normal)) / abs(metresPerPixel(-inView.z));
#else
  position = placed;
  smoothNormal = normal / max(length(normal), 1e-20);
  uvs01 = vertexUvs01;
  uvs23 = vertexUvs23;
  uvs45 = vertexUvs45;
  uvs67 = vertexUvs67;
#endif
}
