/** What an author has chosen for a rule file, and the file beside it in which that is kept. */
package org.cga.scene.settings;
