/** The one reader of tables as spreadsheets, R, pandas and MATLAB save them. Begin with {@link dev.conjugo.internal.input.table.TableFile}. */
@NullMarked
package dev.conjugo.internal.input.table;

import org.jspecify.annotations.NullMarked;
