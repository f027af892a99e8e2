/** Keeps a scene's models between edits, and derives only what an edit changes. */
package org.cga.scene.live;
