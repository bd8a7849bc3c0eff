/** The executor, in Conjugo's process. It sees none of Spark's classes, and starts a driver as a process of its own. */
@NullMarked
package dev.conjugo.internal.plugins.spark;

import org.jspecify.annotations.NullMarked;
