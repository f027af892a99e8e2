/** Guards the module boundaries and promises of docs/architecture.md. */
package org.cga.tests.architecture;
