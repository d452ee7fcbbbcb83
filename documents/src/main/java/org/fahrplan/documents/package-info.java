/** Reads a definition from the two XML documents, and writes it back. */
@NullMarked
package org.fahrplan.documents;

import org.jspecify.annotations.NullMarked;
