/** What runs in Spark's processes. It sees none of Conjugo's classes, not even the API. */
@NullMarked
package dev.conjugo.internal.plugins.spark.submitted;

import org.jspecify.annotations.NullMarked;
