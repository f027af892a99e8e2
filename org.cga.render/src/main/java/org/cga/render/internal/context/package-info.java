/** OpenGL contexts without a window, on each operating system. */
package org.cga.render.internal.context;
