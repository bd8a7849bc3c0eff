/** What a study is to run: its methods, cases, starts and shards. */
@NullMarked
package dev.conjugo.internal.study.plan;

import org.jspecify.annotations.NullMarked;
