/** The 3D Preview: a canvas that shows what the renderer draws off screen, and its controls. */
package org.cga.preview.internal.view;
