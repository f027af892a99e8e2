// Darkens the solids by the occlusion, lays the glass over them, and averages a pixel's samples.

uniform sampler2D solids;
uniform sampler2D glassColors;
uniform sampler2D glassWeights;
uniform sampler2D occlusions;

out vec4 result;

float blurredOcclusion(ivec2 pixel) {
  float depth = texelFetch(occlusions, pixel, 0).y;
  float tolerance = 24.0 * abs(metresPerPixel(depth));
  vec2 sum = vec2(0.0);
  for (int index = 0; index < 16; index++) {
    ivec2 neighbour = clamp(pixel + ivec2(index % 4, index / 4) - 2, ivec2(0), ivec2(pictureSize) - 1);
    vec2 other = texelFetch(occlusions, neighbour, 0).xy;
    sum += vec2(other.x, 1.0) * max(1.0 - abs(other.y - depth) / tolerance, 1e-3);
  }
  return sum.x / sum.y;
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
#ifdef OCCLUSION
  float darkening = min(0.95 * blurredOcclusion(pixel), 0.45);
#else
  float darkening = 0.0;
#endif
  vec3 sum = vec3(0.0);
  for (int index = 0; index < SAMPLES_PER_SIDE * SAMPLES_PER_SIDE; index++) {
    ivec2 texel = pixel * SAMPLES_PER_SIDE + ivec2(index % SAMPLES_PER_SIDE, index / SAMPLES_PER_SIDE);
    vec4 solid = texelFetch(solids, texel, 0);
    vec3 color = solid.rgb * (1.0 - darkening * solid.a);
#ifdef GLASS
    vec4 glass = texelFetch(glassColors, texel, 0);
    color = mix(glass.rgb / max(texelFetch(glassWeights, texel, 0).r, 1e-5), color, glass.a);
#endif
    sum += color;
  }
  result = vec4(sum / float(SAMPLES_PER_SIDE * SAMPLES_PER_SIDE), 1.0);
}
