/** What bundles share to talk to files and people: safe writing, JSON, and failures in words. */
@NullMarked
package org.fahrplan.io;

import org.jspecify.annotations.NullMarked;
