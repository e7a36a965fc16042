/** What the readers return: sites, shapes and columns, with all that is known of their file. */
package patrol.geometry.io.parsed;
