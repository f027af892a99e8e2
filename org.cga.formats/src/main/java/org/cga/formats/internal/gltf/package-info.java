/** Khronos glTF 2.0, as JSON with files beside it or as one binary GLB. */
package org.cga.formats.internal.gltf;
