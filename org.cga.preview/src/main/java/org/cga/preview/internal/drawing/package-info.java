/** The preview's tools that draw and edit the streets and shapes of a scene's district. */
package org.cga.preview.internal.drawing;
