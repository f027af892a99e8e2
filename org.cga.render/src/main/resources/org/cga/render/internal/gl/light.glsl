// Sun, sky and ground, for every fragment stage. Light adds up in linear space. Squares stand in
// for the sRGB curve: they are much cheaper, and a fully lit colour still comes out as it went in.

uniform vec3 sun;
uniform float groundLevel;
uniform float hasGround;
uniform float darkness;

const vec3 SUNLIGHT = vec3(0.7, 0.66, 0.58);
const vec3 HIGHLIGHT_COLOR = vec3(1.0, 0.56, 0.1);

vec3 toLinear(vec3 color) {
  return color * color;
}

// Bright light is rolled off, so that white keeps its form.
vec3 toDisplay(vec3 light) {
  vec3 excess = max(light - 0.8, 0.0);
  return sqrt(max(light - excess + excess / (1.0 + 5.0 * excess), 0.0));
}

// Light from the sky and the ground, with a fill from the side that tells shaded walls apart.
vec3 ambientLight(vec3 normal) {
  vec3 fill = normalize(vec3(sun.z - 0.4 * sun.x, 0.001, -sun.x - 0.4 * sun.z));
  vec3 around = mix(vec3(0.32, 0.31, 0.3), vec3(0.41, 0.46, 0.54), 0.5 + 0.5 * normal.y);
  return around * (1.0 + 0.2 * dot(normal, fill)) + 0.06 * SUNLIGHT * dot(normal.xz, sun.xz);
}

vec3 horizonColor() {
  return mix(vec3(0.925, 0.94, 0.96), vec3(0.2, 0.215, 0.245), darkness);
}

float chance(vec2 cell) {
  vec2 stirred = 37.0 * fract(cell * vec2(0.317, 0.713) + 0.41);
  return fract(stirred.x * stirred.y * (stirred.x + stirred.y) * 0.1);
}

// Varies smoothly between 0 and 1, over distances of about 1.
float patches(vec2 place) {
  vec2 cell = floor(place);
  vec2 share = smoothstep(0.0, 1.0, place - cell);
  return mix(
      mix(chance(cell), chance(cell + vec2(1.0, 0.0)), share.x),
      mix(chance(cell + vec2(0.0, 1.0)), chance(cell + 1.0), share.x),
      share.y);
}

// What a surface mirrors in a direction. A MIRROR shows clouds, a skyline and their like below.
vec3 surroundings(vec3 direction) {
  vec3 sky = mix(vec3(0.85, 0.9, 0.95), vec3(0.25, 0.42, 0.75), sqrt(max(direction.y, 0.0)));
#ifdef MIRROR
  vec2 onPlane = 3.0 * direction.xz / (abs(direction.y) + 0.3);
  float cover = 0.65 * patches(onPlane) + 0.35 * patches(2.7 * onPlane);
  sky = mix(sky, vec3(0.95), smoothstep(0.45, 0.75, cover));
  float block = chance(vec2(floor(36.0 * atan(direction.x, direction.z + 1e-6)), 3.0));
  vec3 town = mix(vec3(0.16, 0.2, 0.26), vec3(0.4, 0.44, 0.5), fract(7.0 * block));
  vec3 ground = mix(vec3(0.17, 0.22, 0.28), vec3(0.38, 0.45, 0.55), smoothstep(0.2, 0.8, cover));
  vec3 below = mix(ground, town, smoothstep(-0.12, -0.02, direction.y));
  return direction.y > 0.01 + 0.07 * block * block ? sky : below;
#else
  return mix(vec3(0.2, 0.22, 0.25), sky, smoothstep(-0.7, 0.05, direction.y));
#endif
}

#ifdef SHADOWS
uniform mat4x3 toShadowMap;
uniform float shadowTexel;
uniform sampler2DShadow shadowMap;

// Each sample of a pixel looks at the map a little aside, so that their average is soft.
float sunlitShare(vec3 position, vec3 normal) {
  vec3 inMap = toShadowMap * vec4(position + normal * 1.6 * shadowTexel, 1.0);
  vec2 aside = mod(gl_FragCoord.xy, samplesPerSide) / samplesPerSide - 0.5;
  inMap.xy += 1.5 * aside / vec2(textureSize(shadowMap, 0));
  float lit = texture(shadowMap, vec3(inMap.xy, min(inMap.z, 0.9999)));
  vec2 offCentre = abs(inMap.xy - 0.5);
  return max(lit, smoothstep(0.475, 0.5, max(offCentre.x, offCentre.y)));
}
#else
float sunlitShare(vec3 position, vec3 normal) {
  return 1.0;
}
#endif

// The depth at which a place of the picture shows the ground from above; NO_GROUND where not.
const float NO_GROUND = 1e18;

float groundDepth(vec2 place) {
  vec3 up = toView[1];
  vec3 start = inViewAt(place, 0.0);
  float descent = -dot(up, inViewAt(place, 1.0) - start);
  float depth = (eye.y + dot(up, start) - groundLevel) / descent;
  return descent > 1e-5 && (depth > 0.0 || perspective == 0.0) ? depth : NO_GROUND;
}
