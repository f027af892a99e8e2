// How much of the sky nearby surfaces take from each pixel, judged by the depth buffer. The pixels
// of each four by four block look in different directions, and combine.frag averages them.

uniform sampler2D depths;

// The occlusion, and the depth at which it holds.
out vec2 result;

const int PROBES = 8;
const float RADIUS_PER_HEIGHT = 0.06;
const float GOLDEN_ANGLE = 2.39996;

vec3 pointAt(vec2 pixel) {
  vec2 size = pictureSize * samplesPerSide;
  vec2 texel = clamp(floor(pixel * samplesPerSide), vec2(0.0), size - 1.0);
  float stored = texelFetch(depths, ivec2(texel), 0).r;
  vec2 place = 2.0 * (texel + 0.5) / size - 1.0;
  float behind = hasGround > 0.0 ? groundDepth(place) : NO_GROUND;
  return inViewAt(place, stored < 1.0 ? depthOf(stored) : min(behind, 1e9));
}

// The step to the neighbour that is more likely on the same surface.
vec3 surfaceStep(vec3 point, vec2 offset) {
  vec3 ahead = pointAt(gl_FragCoord.xy + offset) - point;
  vec3 behind = point - pointAt(gl_FragCoord.xy - offset);
  bool takesAhead = behind == vec3(0.0) || (ahead != vec3(0.0) && abs(ahead.z) < abs(behind.z));
  return normalize(takesAhead ? ahead : behind);
}

void main() {
  vec3 point = pointAt(gl_FragCoord.xy);
  vec3 normal = normalize(cross(surfaceStep(point, vec2(1.0, 0.0)), surfaceStep(point, vec2(0.0, 1.0))));
  float radiusInPixels = RADIUS_PER_HEIGHT * pictureSize.y;
  float pixel = metresPerPixel(-point.z);
  float radius = radiusInPixels * pixel;

  vec2 inBlock = mod(floor(gl_FragCoord.xy), 4.0);
  float turn = inBlock.x + 4.0 * inBlock.y;
  vec2 direction = vec2(cos(turn * GOLDEN_ANGLE), sin(turn * GOLDEN_ANGLE));
  mat2 nextDirection = mat2(cos(GOLDEN_ANGLE), sin(GOLDEN_ANGLE), -sin(GOLDEN_ANGLE), cos(GOLDEN_ANGLE));
  float sum = 0.0;
  for (int probe = 0; probe < PROBES; probe++) {
    float share = (float(probe) + (turn + 0.5) / 16.0) / float(PROBES);
    vec3 toOther = pointAt(gl_FragCoord.xy + direction * (1.5 + share * share * radiusInPixels)) - point;
    float apart = length(toOther) + 1e-9;
    float rise = (dot(toOther, normal) - 0.15 * pixel) / apart;
    sum += max(rise - 0.1, 0.0) * (1.0 - smoothstep(0.7 * radius, 2.2 * radius, apart));
    direction = nextDirection * direction;
  }
  result = vec2(sum > 0.0 ? sum / float(PROBES) : 0.0, -point.z);
}
