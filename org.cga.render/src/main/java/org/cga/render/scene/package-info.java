/** Turns shapes into arrays for the graphics card, and finds shapes by rays. It uses no OpenGL. */
package org.cga.render.scene;
