/** A scene as immutable data, and its file. An edit gives a new value, so undoing is going back. */
package org.cga.scene.document;
