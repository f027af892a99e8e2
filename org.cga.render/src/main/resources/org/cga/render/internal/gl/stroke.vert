// Spreads a rectangle round a stroke, in the picture's pixels. The inputs are laid out by Strokes.

layout(location = 0) in vec3 start;
layout(location = 1) in vec3 end;
layout(location = 2) in vec4 penColor;
layout(location = 3) in vec2 widthAndHiddenOpacity;

uniform vec3 origin;

flat out vec4 color;
flat out vec2 pen;
flat out vec4 ends;
flat out vec2 endDepths;

// Moves a point that is behind the lens along the stroke until it is in front.
vec3 inFront(vec3 point, vec3 other) {
  float behind = point.z + depthRange.x;
  return perspective > 0.0 && behind > 0.0 ? mix(point, other, behind / (point.z - other.z)) : point;
}

vec2 toPixels(vec3 inView) {
  vec4 clip = toClip(inView);
  return (0.5 + 0.5 * clip.xy / clip.w) * pictureSize;
}

void main() {
  vec3 from = toView * vec4(start + origin, 1.0);
  vec3 to = toView * vec4(end + origin, 1.0);
  color = penColor;
  pen = widthAndHiddenOpacity;
  endDepths = -vec2(inFront(from, to).z, inFront(to, from).z);
  ends = vec4(toPixels(inFront(from, to)), toPixels(inFront(to, from)));

  vec2 along = distance(ends.xy, ends.zw) > 1e-3 ? normalize(ends.zw - ends.xy) : vec2(1.0, 0.0);
  vec2 across = vec2(-along.y, along.x) * (gl_VertexID % 2 == 0 ? 1.0 : -1.0);
  float margin = 0.5 * pen.x + 1.0;
  vec2 corner = gl_VertexID < 2 ? ends.xy + margin * (across - along) : ends.zw + margin * (across + along);
  bool isBehind = perspective > 0.0 && min(from.z, to.z) > -depthRange.x;
  gl_Position = isBehind ? vec4(2.0, 2.0, 2.0, 1.0) : vec4(2.0 * corner / pictureSize - 1.0, 0.0, 1.0);
}
