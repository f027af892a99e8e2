/** Thin owners of OpenGL objects: programs, framebuffers, buffers and textures. */
package org.cga.render.internal.gl;
