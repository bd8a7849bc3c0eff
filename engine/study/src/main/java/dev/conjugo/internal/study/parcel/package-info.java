/** Carries a study, with the engine, plugins and files that it needs, to another Java process. */
@NullMarked
package dev.conjugo.internal.study.parcel;

import org.jspecify.annotations.NullMarked;
