/**
 * Draws models. A {@link org.cga.render.internal.Scene} and a {@link org.cga.render.internal.View}
 * of it are made on any thread; only the {@link org.cga.render.internal.Renderer} needs OpenGL.
 */
package org.cga.render.internal;
