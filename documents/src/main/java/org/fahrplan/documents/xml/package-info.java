/** XML as a tree that remembers its lines. */
@NullMarked
package org.fahrplan.documents.xml;

import org.jspecify.annotations.NullMarked;
