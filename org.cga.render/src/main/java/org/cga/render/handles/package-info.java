/**
 * Where the handles of attributes lie in a picture, what they look like, and which value a drag
 * gives. All is in pixels, for any window system to draw over the picture.
 */
package org.cga.render.handles;
