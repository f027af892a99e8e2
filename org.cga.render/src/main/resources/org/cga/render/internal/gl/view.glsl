// The lens, for every stage. Positions are in the world's axes, measured from the lens's anchor.

uniform mat4x3 toView;
uniform vec3 eye;
uniform vec2 halfSize;
uniform vec2 depthRange;
uniform float perspective;
uniform vec2 pictureSize;
uniform float samplesPerSide;

const vec3 LUMINANCE = vec3(0.299, 0.587, 0.114);

vec4 toClip(vec3 inView) {
  float near = depthRange.x;
  float far = depthRange.y;
  float depth = -inView.z;
  float z = perspective > 0.0 ? depth * (far + near) - 2.0 * far * near : 2.0 * depth - far - near;
  return vec4(inView.xy / halfSize, z / (far - near), perspective > 0.0 ? depth : 1.0);
}

// The distance in front of the eye that a value of the depth buffer stands for.
float depthOf(float stored) {
  float near = depthRange.x;
  float far = depthRange.y;
  return perspective > 0.0 ? far * near / (far * (1.0 - stored) + near * stored) : mix(near, far, stored);
}

// The point at a depth behind a place of the picture, which runs from -1 to 1.
vec3 inViewAt(vec2 place, float depth) {
  return vec3(place * halfSize * (perspective > 0.0 ? depth : 1.0), -depth);
}

float metresPerPixel(float depth) {
  return 2.0 * halfSize.y * (perspective > 0.0 ? depth : 1.0) / pictureSize.y;
}

vec3 fromView(vec3 direction) {
  return direction * mat3(toView);
}
