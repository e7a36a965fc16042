/** Evenly spaced portals on a shifted dissection, and the tours through them. */
package patrol.ptas.dp.portal;
