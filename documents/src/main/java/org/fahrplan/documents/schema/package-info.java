/** The XML Schema and the reference, made from the components' declarations. */
@NullMarked
package org.fahrplan.documents.schema;

import org.jspecify.annotations.NullMarked;
