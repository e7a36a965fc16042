/**
 * The list of steps, the places that they work on, and the runs of the loop that answer a question.
 */
package patrol.cyclic.solve;
