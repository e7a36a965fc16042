/** Local search on distances that differ by direction. */
package patrol.ptas.search.directed;
