// The edge of a face. It is one sample wide, so it is stronger where a pixel has more samples.

flat in vec4 color;
flat in float faceWidthInPixels;

uniform float strength;

out vec4 result;

void main() {
#ifdef WIREFRAME
  vec3 ink = mix(vec3(0.13, 0.16, 0.22), vec3(0.85), darkness);
  float opacity = 0.12 + 0.2 * smoothstep(0.0, 8.0, faceWidthInPixels);
#ifdef RULE_COLORS
  ink = color.rgb * mix(0.7, 1.0, darkness);
#endif
#else
  vec3 ink = vec3(0.1, 0.11, 0.14);
  float opacity = 0.14 * smoothstep(0.5, 9.0, faceWidthInPixels);
#endif
#if defined(HIGHLIGHTED)
  ink = 0.8 * HIGHLIGHT_COLOR * HIGHLIGHT_COLOR;
  opacity *= 2.0;
#elif defined(GHOST)
  opacity *= 0.5;
#endif
  result = vec4(ink, min(opacity * strength * samplesPerSide, 1.0));
}
