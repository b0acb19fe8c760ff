/** Reads tables as people save them, and writes tables that are safe to open. */
@NullMarked
package org.ligament.table;

import org.jspecify.annotations.NullMarked;
