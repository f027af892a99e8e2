/**
 * The Java side of the Python package. Requests and answers cross as one JSON text each, and meshes
 * as whole arrays, since a call through JPype costs far more than one within Java.
 */
package org.cga.scene.python;
