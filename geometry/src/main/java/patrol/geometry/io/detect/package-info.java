/** Unpacks a file, finds its format and hands it to that reader. */
package patrol.geometry.io.detect;
