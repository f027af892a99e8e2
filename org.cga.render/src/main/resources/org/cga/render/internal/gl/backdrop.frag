// The sky, and the endless ground with its grid and the shadows on it.

in vec2 place;

uniform float gridSpacing;
uniform vec2 gridShift;
// About how far the ground is from the eye.
uniform float reach;

out vec4 result;

// Lines of about a pixel's width, which fade as they crowd.
float gridLines(vec2 onGround, float spacing) {
  vec2 cell = onGround / spacing;
  vec2 cellsPerPixel = max(fwidth(cell) * samplesPerSide, 1e-9);
  vec2 pixelsAway = abs(fract(cell + 0.5) - 0.5) / cellsPerPixel;
  vec2 lines = clamp(1.0 - pixelsAway, 0.0, 1.0) * (1.0 - smoothstep(0.02, 0.2, cellsPerPixel));
  return max(lines.x, lines.y);
}

void main() {
  vec3 direction = fromView(normalize(inViewAt(place, 1.0) - inViewAt(place, 0.0)));
  vec3 zenith = mix(vec3(0.62, 0.75, 0.92), vec3(0.09, 0.1, 0.13), darkness);
  float height = perspective > 0.0 ? direction.y : 0.04 + 0.04 * place.y;
  vec3 sky = mix(horizonColor(), zenith, sqrt(smoothstep(0.0, 0.7, height)));

  float depth = groundDepth(place);
  bool seesGround = depth < NO_GROUND;
  vec3 position = eye + fromView(inViewAt(place, seesGround ? depth : 0.0));
  float away = length(position.xz) / reach;
  float clearness = seesGround ? 1.0 / (1.0 + 0.35 * away * away) : 0.0;

  vec3 ground = mix(vec3(0.815, 0.83, 0.85), vec3(0.27, 0.28, 0.3), darkness);
  // A level view without perspective sees the ground as if cut open.
  bool isCut = perspective == 0.0 && abs(direction.y) < 1e-5 && position.y < groundLevel;
  sky = isCut && hasGround > 0.0 ? ground : sky;
  vec3 inShadow = ground * vec3(0.74, 0.76, 0.8);
  ground = mix(inShadow, ground, sunlitShare(position, vec3(0.0)));
  vec3 color = mix(sky, ground, clearness * hasGround);
#ifdef GRID
  vec2 onGround = position.xz + gridShift;
  float lines = 0.09 * gridLines(onGround, gridSpacing) + 0.1 * gridLines(onGround, 10.0 * gridSpacing);
  color = mix(color, vec3(mix(0.1, 0.8, darkness)), lines * clearness / (1.0 + 2.0 * away * away));
#endif
  result = vec4(color, 0.8 * clearness * hasGround);
}
