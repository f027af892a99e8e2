/** Keeps paths right when files and folders are renamed or moved. */
package org.cga.lang.ide.move;
