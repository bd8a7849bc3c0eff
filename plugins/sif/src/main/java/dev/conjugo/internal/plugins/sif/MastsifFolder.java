package dev.conjugo.internal.plugins.sif;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The folder in which CUTEst keeps its collection. */
final class MastsifFolder {
    static final String VARIABLE = "MASTSIF";

    private static final Pattern BARE_NAME = Pattern.compile("[\\w+-]+(\\.(?i:sif))?");

    private MastsifFolder() {}

    static Optional<String> folder() {
        return Optional.ofNullable(System.getenv(VARIABLE)).filter(folder -> !folder.isBlank());
    }

    static Optional<Path> find(String name) {
        String stem = name.replaceFirst("(?i)\\.sif$", "");
        return folder().filter(folder -> BARE_NAME.matcher(name).matches()).stream()
                .flatMap(folder -> Stream.of(stem + ".SIF", stem + ".sif", stem.toUpperCase(Locale.ROOT) + ".SIF")
                        .map(file -> Path.of(folder, file)))
                .filter(Files::isRegularFile)
                .findFirst();
    }
}
