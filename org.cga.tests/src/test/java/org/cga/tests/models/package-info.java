/** 3D formats and textures, against other programs. */
package org.cga.tests.models;
