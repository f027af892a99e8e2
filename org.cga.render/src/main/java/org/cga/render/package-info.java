/**
 * Draws models. A {@link org.cga.render.scene.Scene} and a {@link org.cga.render.view.View} of it
 * are made on any thread; only the {@link org.cga.render.Renderer} needs OpenGL.
 */
package org.cga.render;
