// A smooth line with round ends, which fades where a surface is clearly in front of it.

flat in vec4 color;
flat in vec2 pen;
flat in vec4 ends;
flat in vec2 endDepths;

uniform sampler2D depths;
uniform float leastOpacity;

out vec4 result;

void main() {
  vec2 along = ends.zw - ends.xy;
  float share = clamp(dot(gl_FragCoord.xy - ends.xy, along) / max(dot(along, along), 1e-6), 0.0, 1.0);
  vec2 onAxis = ends.xy + share * along;
  float coverage = clamp(0.5 * pen.x + 0.5 - distance(gl_FragCoord.xy, onAxis), 0.0, 1.0);

  float depth = perspective > 0.0
      ? 1.0 / mix(1.0 / endDepths.x, 1.0 / endDepths.y, share)
      : mix(endDepths.x, endDepths.y, share);
  float stored = texture(depths, onAxis / pictureSize).r;
  bool isHidden = stored < 1.0 && depthOf(stored) < depth - 4.0 * metresPerPixel(depth);
  result = vec4(color.rgb, color.a * coverage * (isHidden ? max(pen.y, leastOpacity) : 1.0));
}
