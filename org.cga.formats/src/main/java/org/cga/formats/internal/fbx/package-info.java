/** Autodesk FBX, version 7. */
package org.cga.formats.internal.fbx;
