// A face, as SOLID, GLASS or CASTER of shadows. Each macro that ends in _MAP is an index into maps.

flat in vec4 color;
in vec3 position;
in vec3 smoothNormal;
in vec4 uvs01;
in vec4 uvs23;
in vec4 uvs45;
in vec4 uvs67;

uniform sampler2D maps[8];
uniform float cutoff;
uniform vec3 glow;
uniform float bump;
uniform vec3 specular;
uniform float shininess;
uniform float reflectivity;
uniform float metallic;
uniform float roughness;

// SOLID: the colour, and how much occlusion may darken it. GLASS: sums that combine.frag divides.
layout(location = 0) out vec4 result;
#ifdef GLASS
layout(location = 1) out vec4 weightSum;
#endif

#define UV(map) vec2[8](uvs01.xy, uvs01.zw, uvs23.xy, uvs23.zw, uvs45.xy, uvs45.zw, uvs67.xy, uvs67.zw)[map]
#define TEXEL(map) texture(maps[map], UV(map))

const float GHOST_OPACITY = 0.62;
const float ALL_BUT_SOLID = 0.9;
const vec3 BACK_FACE_COLOR = vec3(1.0, 0.1, 0.65);

// The directions on the surface in which u and v grow, and the normal.
mat3 tangentFrame(vec3 normal, vec2 uv) {
  vec3 acrossY = cross(dFdy(position), normal);
  vec3 acrossX = cross(normal, dFdx(position));
  float handedness = sign(dot(dFdx(position), acrossY));
  vec3 alongU = handedness * (acrossY * dFdx(uv.x) + acrossX * dFdy(uv.x));
  vec3 alongV = handedness * (acrossY * dFdx(uv.y) + acrossX * dFdy(uv.y));
  return mat3(alongU / max(length(alongU), 1e-20), alongV / max(length(alongV), 1e-20), normal);
}

vec3 mappedNormal(vec3 normal) {
#ifdef NORMAL_MAP
  normal = normalize(tangentFrame(normal, UV(NORMAL_MAP)) * (2.0 * TEXEL(NORMAL_MAP).xyz - 1.0));
#endif
#ifdef BUMP_MAP
  vec2 uv = UV(BUMP_MAP);
  vec2 stride = max(1.0 / vec2(textureSize(maps[BUMP_MAP], 0)), fwidth(uv));
  vec2 beside = vec2(
      dot(texture(maps[BUMP_MAP], uv + vec2(stride.x, 0.0)).rgb, LUMINANCE),
      dot(texture(maps[BUMP_MAP], uv + vec2(0.0, stride.y)).rgb, LUMINANCE));
  vec2 fall = dot(TEXEL(BUMP_MAP).rgb, LUMINANCE) - beside;
  normal = normalize(tangentFrame(normal, uv) * vec3(2.0 * bump * fall, 1.0));
#endif
  return normal;
}

vec3 baseColor() {
  vec3 base = color.rgb;
#ifdef COLOR_MAP
  base *= TEXEL(COLOR_MAP).rgb;
#endif
#ifdef DIRT_MAP
  base *= TEXEL(DIRT_MAP).rgb;
#endif
#ifdef HIGHLIGHTED
  base = mix(base, HIGHLIGHT_COLOR, 0.55);
#endif
#ifdef BACK_FACES
  base = gl_FrontFacing ? base : BACK_FACE_COLOR;
#endif
  return toLinear(base);
}

vec3 physical(vec3 base, vec3 diffuseLight, vec3 sunlight, vec3 normal, vec3 toEye) {
  float metal = metallic;
  float rough = roughness;
  vec3 emitted = glow;
#ifdef METALLIC_MAP
  metal *= TEXEL(METALLIC_MAP).b;
#endif
#ifdef ROUGHNESS_MAP
  rough *= TEXEL(ROUGHNESS_MAP).g;
#endif
#ifdef EMISSIVE_MAP
  emitted *= TEXEL(EMISSIVE_MAP).rgb;
#endif
  float grazing = pow(1.0 - clamp(dot(normal, toEye), 0.0, 1.0), 5.0);
  vec3 mirrored = mix(mix(vec3(0.04), base, metal), vec3(1.0), grazing * (1.0 - rough));
  float spread = max(rough * rough * rough * rough, 1e-4);
  float aligned = max(dot(normal, normalize(sun + toEye)), 0.0);
  float falloff = aligned * aligned * (spread - 1.0) + 1.0;
  vec3 glint = sunlight * spread / (4.0 * falloff * falloff);
  vec3 around = mix(surroundings(reflect(-toEye, normal)), ambientLight(normal), rough);
  return base * (1.0 - metal) * diffuseLight + mirrored * (glint + around) + toLinear(emitted);
}

vec3 phong(vec3 diffuse, float sunlit, vec3 normal, vec3 toEye) {
  vec3 tint = specular;
#ifdef SPECULAR_MAP
  tint *= TEXEL(SPECULAR_MAP).rgb;
#endif
  tint = toLinear(tint);
  vec3 mirroredEye = reflect(-toEye, normal);
  float glint = pow(max(dot(mirroredEye, sun), 1e-6), shininess) * sunlit;
#ifdef MIRROR
  diffuse = mix(diffuse, surroundings(mirroredEye), reflectivity * tint);
#endif
  return diffuse + 0.6 * glint * tint * SUNLIGHT;
}

vec4 shade() {
  vec3 toEye = perspective > 0.0 ? normalize(eye - position) : fromView(vec3(0.0, 0.0, 1.0));
  vec3 surfaceNormal = normalize(smoothNormal + 1e-6 * toEye) * (gl_FrontFacing ? 1.0 : -1.0);
#ifdef GHOST
  float relief = dot(surfaceNormal, sun);
  return vec4(horizonColor() + mix(-0.03, 0.16, darkness) + 0.1 * relief, GHOST_OPACITY);
#elif defined(UNLIT)
  // Walls are a little darker than level faces, or a house would melt into its ground.
  // Greys stand for no value, so they may be shaded more.
  float depth = abs(color.r - color.b) + abs(color.g - color.b) < 0.1 ? 0.3 : 0.1;
  return vec4(color.rgb * (1.0 - depth * (1.0 - abs(surfaceNormal.y) - 0.3 * surfaceNormal.x)), 0.0);
#else
  vec3 normal = mappedNormal(surfaceNormal);
  float sunlit = sunlitShare(position, surfaceNormal) * smoothstep(0.0, 0.1, dot(surfaceNormal, sun));
  vec3 sunlight = SUNLIGHT * sunlit * max(dot(normal, sun), 0.0);
  vec3 ambient = ambientLight(normal);
#ifdef OCCLUSION_MAP
  ambient *= TEXEL(OCCLUSION_MAP).r;
#endif
  vec3 base = baseColor();
#if defined(PHYSICAL)
  vec3 light = physical(base, ambient + sunlight, sunlight, normal, toEye);
#else
  vec3 light = base * (ambient + sunlight + 0.25 * toLinear(glow));
#endif
#ifdef PHONG
  light = phong(light, sunlit, normal, toEye);
#endif
  return vec4(toDisplay(light), 1.0 - 0.9 * sunlight.g);
#endif
}

float opacity() {
#ifdef CUT_OUT_MAP
  return color.a * dot(TEXEL(CUT_OUT_MAP), CUT_OUT_WEIGHTS);
#else
  return color.a;
#endif
}

// Whether this pass draws a fragment of this opacity.
bool isDrawn(float alpha) {
#if defined(MASKED)
  return alpha >= cutoff;
#elif defined(BLENDED) && (defined(CASTER) || defined(GHOST))
  return alpha > 0.5;
#elif defined(BLENDED) && defined(SOLID)
  return alpha >= ALL_BUT_SOLID;
#elif defined(BLENDED) && defined(CUT_OUT_MAP)
  return alpha < ALL_BUT_SOLID && alpha > 0.01;
#else
  return true;
#endif
}

void main() {
  float alpha = opacity();
#ifdef CASTER
  result = vec4(1.0);
#else
  result = shade();
#endif
#ifdef GLASS
  // Nearer glass counts for more.
  float nearness = 1.0 - (depthOf(gl_FragCoord.z) - depthRange.x) / (depthRange.y - depthRange.x);
  float weight = alpha * (0.01 + 100.0 * pow(max(nearness, 1e-3), 8.0));
  result = vec4(result.rgb * weight, alpha);
  weightSum = vec4(weight, 0.0, 0.0, alpha);
#endif
#if defined(MASKED) || defined(BLENDED)
  if (!isDrawn(alpha)) {
    discard;
  }
#endif
}
